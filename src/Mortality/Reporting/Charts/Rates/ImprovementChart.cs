using Mortality.Data;

namespace Mortality.Reporting;

/// <summary>A heat map of how much each death rate has fallen since the year before.</summary>
internal static class ImprovementChart
{
    /// <summary>Null where the data are too few to smooth.</summary>
    /// <param name="skipYears">They have no part in the smoothing, and are grey.</param>
    public static Chart? TryDrawSmoothed(
        MortalityRates data,
        IReadOnlyCollection<int> skipYears,
        CancellationToken cancellationToken
    )
    {
        try
        {
            Surface smooth = new ErasAndCohorts(data, skipYears).Smooth(cancellationToken);
            return Draw(smooth, Subjects.Of(data) + ". Smoothed");
        }
        catch (Exception error) when (error is FitException or ArgumentException)
        {
            return null;
        }
    }

    public static Chart Draw(Surface rates, string subject)
    {
        if (rates.Z.Count < 2)
            throw ReportingErrors.TooShortForImprovement(rates.Z);

        var map = new HeatMap(YearlyFalls(rates), ColourScale.CentredReversed)
        {
            Title = "Yearly improvement of mortality",
            Subject = subject,
            Unit = "Fall of the rate (% a year)",
        };
        return map.ToChart();
    }

    private static Surface YearlyFalls(Surface rates)
    {
        InclusiveRange ages = rates.X.Labels;
        InclusiveRange years = rates.Z.Labels;
        Surface earlier = rates.Slice(ages, new InclusiveRange(years.First, years.Last - 1));
        Surface later = rates.Slice(ages, new InclusiveRange(years.First + 1, years.Last));
        return later.With([.. earlier.Cells.Zip(later.Cells, FallInPercent)]);
    }

    private static double FallInPercent(double before, double now) =>
        before > 0 && now > 0 ? 100 * (1 - now / before) : double.NaN;
}
