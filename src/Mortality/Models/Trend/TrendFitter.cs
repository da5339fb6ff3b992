using Mortality.Data;

namespace Mortality.Models;

/// <summary>The way into the trend model, from observed deaths.</summary>
public static class TrendFitter
{
    internal const int YearsUsed = 20;

    /// <summary>
    /// Fits the level and the recent improvement of each age to the last 20 years, or to as many as there are. It
    /// smooths for itself, so from graduated rates it takes the observed deaths.
    /// </summary>
    public static TrendModel FitTrend(this MortalityRates rates, TrendOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(rates);
        options ??= new TrendOptions();

        MortalityData recent = rates.AsObserved.ForLastYears(Math.Min(YearsUsed, rates.Years.Count));
        var counts = new RecentCounts(recent, options.SkipYears);
        RequireDeathsAtTwoAges(counts);

        var estimates = TrendEstimates.Fit(counts, options.LongTermRate);
        IReadOnlyList<Note> notes = [.. recent.Notes, .. TrendMessages.NotesOnFit(rates, counts, options)];
        return new TrendModel(rates.AsObserved, counts, estimates, options, notes);
    }

    /// <summary>The smoothing leaves a straight line over the ages free, and only two points can fix that.</summary>
    private static void RequireDeathsAtTwoAges(RecentCounts counts)
    {
        int firstSmoothed = counts.Ages.First == 0 ? 1 : 0;
        ReadOnlySpan<double> deaths = counts.WeightedDeaths.AsSpan(firstSmoothed);
        int agesWithDeaths = deaths.Length - deaths.Count(0);
        if (agesWithDeaths < 2)
            throw TrendMessages.TooFewDeaths(counts, agesWithDeaths);
    }
}
