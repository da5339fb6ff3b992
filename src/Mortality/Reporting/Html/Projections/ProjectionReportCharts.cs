using Mortality.LeeCarter;
using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>The charts that the report on a projection shows, whatever the model.</summary>
internal static class ProjectionReportCharts
{
    // Rates are drawn at round ages, these shares of the way from the first age to the last, or to 100.
    private static readonly double[] SharesOfAgeRange = [0.25, 0.5, 0.7, 0.9];
    private const int OldestOfAgeRange = 100;
    private const int RoundAgeStep = 5;

    public static Chart[] OfForecast(ReportedForecast forecast, ReportOptions options)
    {
        MortalityProjection projection = forecast.Projection;
        CohortAnnuity annuity = forecast.Annuity;
        LifeTable firstPeriodTable = projection.PeriodLifeTable(projection.Years.First, options.LifeTable);
        string annuityCaption = Invariant($"Annuity of 1 a year from age {annuity.Age}, {annuity.Interest.InWords}");
        return
        [
            .. forecast.LifeExpectancies.Select(expectancy => expectancy.Plot()),
            projection.PlotKt(options.Level),
            projection.PlotRates(AgesToDraw(projection.Ages), options.Level),
            annuity.CentralTable.PlotSurvival(firstPeriodTable),
            annuity.Distribution.Plot(annuityCaption),
        ];
    }

    public static List<Chart> OfFit(MortalityModel model, CancellationToken cancellationToken)
    {
        List<Chart> charts = [model.PlotResiduals(), model.Data.PlotRates()];
        Chart? improvement = ImprovementChart.TryDrawSmoothed(model.History, model.SkipYears, cancellationToken);
        if (improvement is not null)
            charts.Add(improvement);
        return charts;
    }

    private static IEnumerable<int> AgesToDraw(InclusiveRange ages)
    {
        int span = Math.Min(OldestOfAgeRange, ages.Last) - ages.First;
        foreach (double share in SharesOfAgeRange)
        {
            double age = ages.First + share * span;
            int roundAge = RoundAgeStep * (int)Math.Round(age / RoundAgeStep);
            yield return Math.Clamp(roundAge, ages.First, ages.Last);
        }
    }
}
