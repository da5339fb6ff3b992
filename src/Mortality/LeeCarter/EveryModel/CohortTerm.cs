namespace Mortality.LeeCarter;

/// <summary>The uncertain part of a model's cohort index: a shock for each cohort after the last fitted one.</summary>
/// <param name="LastFittedCohort">A year of birth.</param>
/// <param name="Shocks">A process of one index, whose steps are years of birth.</param>
internal sealed record CohortTerm(int LastFittedCohort, ShockProcess Shocks)
{
    public double Variance(int born) => born > LastFittedCohort ? Shocks.Variance(0, born - LastFittedCohort) : 0;
}
