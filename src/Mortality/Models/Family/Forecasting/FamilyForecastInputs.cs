namespace Mortality.Models;

/// <summary>What a forecast takes from one fit: the model's own, or a bootstrap replicate's.</summary>
/// <param name="LastLogRates">
/// The log rates that the fit was given in its last year, and fitted ones where those are missing.
/// </param>
/// <param name="WalkFactor">The factor of the indexes' <see cref="CorrelatedWalks"/>.</param>
/// <param name="CohortWalk">All 0 in a model without cohorts.</param>
internal sealed record FamilyForecastInputs(
    FamilyParameters Parameters,
    double[] LastLogRates,
    double[] WalkFactor,
    CohortWalk CohortWalk
)
{
    public static FamilyForecastInputs Of(FamilyCells cells, FamilyParameters parameters)
    {
        bool hasCohorts = cells.Definition.HasCohorts;
        CohortWalk cohortWalk = hasCohorts
            ? CohortWalk.Estimate(CohortEffects.OldestFirst(cells, parameters.G))
            : default;

        var born = new InclusiveRange(cells.BornAt(cells.CohortCount - 1), cells.BornAt(0));
        FamilyParameters filled = parameters with
        {
            G = CohortEffects.YoungestFirst(cells, parameters.G, cohortWalk, born),
        };
        var lastFitted = new double[cells.AgeCount];
        filled.WriteLogRates(t: cells.YearCount - 1, firstCohort: 0, lastFitted);

        double[] lastLogRates = cells.Selected.LastLogRates(x => lastFitted[x]);
        double[] walkFactor = CorrelatedWalks.EstimateFactor(cells.Selected.Years, parameters.K);
        return new FamilyForecastInputs(parameters, lastLogRates, walkFactor, cohortWalk);
    }
}
