using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>
/// Where each shock of one future lies in a flat array: the years after the jump-off for the first index, the same for
/// each further index, and then the cohorts after the last fitted one.
/// </summary>
internal readonly struct ShockLayout
{
    private readonly int _firstYear;
    private readonly int _firstCohort;
    private readonly int _cohorts;

    /// <summary>For the whole of a forecast.</summary>
    public ShockLayout(LogRateForecast forecast)
        : this(forecast, forecast.LastYear) { }

    /// <summary>For the shocks that act up to a year, and on those born up to another.</summary>
    public ShockLayout(LogRateForecast forecast, int lastYear, int lastBorn = int.MaxValue)
    {
        Indexes = forecast.PeriodShocks.IndexCount;
        Years = Math.Max(0, lastYear - forecast.JumpOffYear);
        _firstYear = forecast.JumpOffYear + 1;
        if (forecast.Cohorts is null)
            return;

        int youngestCohort = Math.Min(lastBorn, lastYear - forecast.Ages.First);
        _firstCohort = forecast.Cohorts.LastFittedCohort + 1;
        _cohorts = Math.Max(0, youngestCohort - forecast.Cohorts.LastFittedCohort);
    }

    public int Indexes { get; }

    public int Years { get; }

    /// <summary>How many of the shocks belong to period indexes.</summary>
    public int PeriodCount => Indexes * Years;

    public int Count => PeriodCount + _cohorts;

    public int PositionOf(int index, int year) => index * Years + (year - _firstYear);

    public bool HasCohortShock(int born) => _cohorts > 0 && born >= _firstCohort;

    public int PositionOfCohort(int born) => PeriodCount + (born - _firstCohort);
}
