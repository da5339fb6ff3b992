using Mortality.Projection;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>Past forecasts of life expectancy, against what happened.</summary>
internal static class BacktestChart
{
    // A long history would squeeze the comparison into a corner.
    private const int YearsOfHistory = 30;

    private const int MostThickLines = 3;

    public static Chart Draw(BacktestResult backtest)
    {
        var canvas = new Canvas(
            title: "Backtest: " + Captions.LifeExpectancyAt(backtest.Age).ToLowerInvariant(),
            subtitle: Subtitle(backtest),
            xTitle: Captions.Year,
            yTitle: Captions.PeriodLifeExpectancy
        );
        BacktestRow[][] forecasts = [.. backtest.Rows.GroupBy(row => row.Origin).Select(rows => rows.ToArray())];
        int firstOrigin = backtest.Rows[0].Origin;

        // Many bands would hide each other, so only the first origin's is drawn.
        DrawInterval(canvas, forecasts[0], backtest.Options.LifeExpectancy.Level);
        DrawForecasts(canvas, forecasts);
        canvas.VerticalRule(firstOrigin + 0.5);
        DrawObserved(canvas, backtest.Observed, fromYear: firstOrigin - YearsOfHistory);
        return canvas.ToChart();
    }

    private static string Subtitle(BacktestResult backtest) =>
        Invariant($"{Subjects.Of(backtest.Data)}. Mean absolute error {backtest.MeanAbsoluteError:F2} years");

    private static void DrawInterval(Canvas canvas, BacktestRow[] forecast, double level)
    {
        IEnumerable<DataPoint> lower = forecast.Select(row => new DataPoint(row.Year, row.Lower));
        IEnumerable<DataPoint> upper = forecast.Select(row => new DataPoint(row.Year, row.Upper));
        canvas.Band(lower, upper, Colours.Blue, Invariant($"{Percent(level)} interval from {forecast[0].Origin}"));
    }

    private static void DrawForecasts(Canvas canvas, BacktestRow[][] forecasts)
    {
        double thickness = forecasts.Length > MostThickLines ? 1 : 2;
        foreach ((int i, BacktestRow[] forecast) in forecasts.Index())
        {
            string? name = i == 0 ? "Forecast" : null;
            IEnumerable<DataPoint> points = forecast.Select(row => new DataPoint(row.Year, row.Forecast));
            canvas.Line(points, Colours.Blue, name, thickness: thickness);
        }
    }

    private static void DrawObserved(Canvas canvas, Curve observed, int fromYear)
    {
        DataPoint[] recent = [.. observed.ToPoints().Where(point => point.X >= fromYear)];
        canvas.Line(recent, Colours.Ink, thickness: 1);
        canvas.Dots(recent, Colours.Ink, "Observed");
    }
}
