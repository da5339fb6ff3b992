using Mortality.Data;

namespace Mortality.LeeCarter;

/// <summary>
/// The future of any model, in the one form that a projection knows:
/// <c>ln m(x, t) = central(x, t) + sum over i of loading_i(x) shock_i(t) + cohort shock(t - x)</c>.
/// </summary>
/// <remarks>
/// The shocks are Gaussian with mean 0, so the central rate is the median and the bounds of a rate are exact. They act
/// only after the jump-off year. Ages and calendar years are passed as themselves, not as positions, and callers keep
/// within the forecast's own. Many threads read one forecast at once, so it never changes.
/// </remarks>
internal abstract class LogRateForecast(MortalityRates data, int jumpOffYear, ForecastRequest honoured)
{
    /// <summary>
    /// The rates that were fitted. They give a life table its sex, its open last age and its exposures.
    /// </summary>
    public MortalityRates Data { get; } = data;

    public InclusiveRange Ages { get; } = data.Ages;

    /// <summary>The years of the data.</summary>
    public InclusiveRange DataYears { get; } = data.Years;

    /// <summary>The last fitted year. It comes before the end of the data if the last years were left out.</summary>
    public int JumpOffYear { get; } = jumpOffYear;

    public int LastYear { get; } = honoured.LastYear;

    /// <summary>
    /// The request as the model carried it out, without any choice that it ignored. Summaries and reports state this.
    /// </summary>
    public ForecastRequest Honoured { get; } = honoured;

    /// <summary>The years that users see projected: those after the data.</summary>
    public InclusiveRange ProjectedYears => new(DataYears.Last + 1, LastYear);

    /// <summary>From the first year of the data to the last of the forecast.</summary>
    public InclusiveRange AllYears => new(DataYears.First, LastYear);

    /// <summary>Whether its indexes are random walks, so that a drift and a jump-off can be chosen.</summary>
    public virtual bool IsRandomWalk => true;

    /// <summary>What makes such a forecast implausible, when it is: a sentence.</summary>
    public virtual string CauseOfImplausibility =>
        $"The model carries on each age's trend of {DataYears}, be it noise or a passing shock.";

    /// <summary>What to do where it is implausible, or its bounds run away: a sentence.</summary>
    public virtual string Advice
    {
        get
        {
            string graduate = Data is MortalityData ? " graduate first," : "";
            return $"Fit more years,{graduate} leave out thin ages or unusual years, or shorten the horizon.";
        }
    }

    /// <summary>What to do about a year before its data, as the end of a sentence.</summary>
    public virtual string AdviceOnEarlierYears => "fit earlier years";

    /// <summary>How the model is carried forward, in a few words for a report.</summary>
    public abstract string Method { get; }

    /// <summary>The data and the method. It is kept, since every simulated life table carries it.</summary>
    public string Source => field ??= $"{Data.SubjectAndSource} (projected by {Method})";

    /// <summary>The mean yearly change of the first index.</summary>
    public abstract double Drift { get; }

    /// <summary>The standard deviation of the first index's yearly change.</summary>
    public abstract double Sigma { get; }

    /// <summary>The shocks of the period indexes, whose steps are the years after the jump-off.</summary>
    public abstract ShockProcess PeriodShocks { get; }

    /// <summary>The shocks by year of birth, if the model has any. They are independent of the period's.</summary>
    public virtual CohortTerm? Cohorts => null;

    /// <summary>How much the log rate of each age moves with an index's shock, from the first age on.</summary>
    public abstract ReadOnlySpan<double> Loadings(int index);

    /// <summary>The first index without its shock, from a year (the jump-off or later) through the last.</summary>
    public abstract ReadOnlySpan<double> CentralIndexFrom(int year);

    /// <summary>The log rate that the forecast starts from in the jump-off year.</summary>
    /// <remarks>
    /// A jump-off from the given rates moves this, and the central rates of the years after. <see cref="Central"/> in
    /// the jump-off year itself stays fitted.
    /// </remarks>
    public abstract double JumpOffLogRate(int age);

    /// <summary>The central log rate. Up to the jump-off it is the fitted one, filled in for years left out.</summary>
    public abstract double Central(int age, int year);

    /// <summary>Writes the central log rates of every age in one year. Override it only for speed.</summary>
    public virtual void WriteCentralYear(int year, Span<double> logRates)
    {
        for (int x = 0; x < logRates.Length; x++)
            logRates[x] = Central(Ages.First + x, year);
    }

    /// <summary>Writes the central log rates that a cohort meets from an age on. Override it only for speed.</summary>
    public virtual void WriteCentralCohort(int born, int fromAge, Span<double> logRates)
    {
        for (int i = 0; i < logRates.Length; i++)
            logRates[i] = Central(fromAge + i, born + fromAge + i);
    }

    /// <summary>How many of a cohort's first years, from an age on, are fitted rather than forecast.</summary>
    public int FittedYearsAmong(int years, int born, int fromAge) =>
        Math.Clamp(JumpOffYear + 1 - (born + fromAge), 0, years);
}
