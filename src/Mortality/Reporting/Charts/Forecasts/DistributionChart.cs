using Mortality.Projection;
using OxyPlot;
using OxyPlot.Series;

namespace Mortality.Reporting;

/// <summary>A histogram of a quantity over simulated paths, with its mean and its tail marked.</summary>
internal static class DistributionChart
{
    private const int Bins = 40;

    public static Chart Draw(PathDistribution distribution, string quantity)
    {
        var canvas = new Canvas(
            title: "Distribution over simulated futures",
            subtitle: Subjects.MarkedIfSimulated(Counted(distribution.Count, "path"), distribution.Notes),
            xTitle: quantity,
            yTitle: "Share of the paths (%)"
        );
        canvas.Y.Minimum = 0;
        canvas.X.MinimumMajorStep = 0; // Unlike ages and years, these values need ticks between whole numbers.

        RectangleBarSeries bars = Bars(distribution.ToArray());
        canvas.Model.Series.Add(bars);

        double aboveBars = 1.03 * bars.Items.Max(bar => bar.Y1);
        double mean = distribution.Mean;
        double tail = distribution.Quantile(0.995);
        canvas.Line(Upright(mean, aboveBars), Colours.Ink, Invariant($"Mean {mean:G4}"));
        canvas.Line(Upright(tail, aboveBars), Colours.Red, Invariant($"99.5% quantile {tail:G4}"), LineStyle.Dash);
        return canvas.ToChart();
    }

    private static RectangleBarSeries Bars(double[] values)
    {
        double lowest = values.Min();
        double width = BinWidth(lowest, values.Max());
        int BinOf(double value) => Math.Min(Bins - 1, (int)((value - lowest) / width));

        var bars = new RectangleBarSeries
        {
            FillColor = OxyColor.Interpolate(OxyColors.White, Colours.Blue, 0.45),
            StrokeColor = OxyColors.White,
            StrokeThickness = 0.5,
        };
        foreach ((int bin, int count) in values.CountBy(BinOf))
        {
            double left = lowest + bin * width;
            double right = lowest + (bin + 1) * width;
            double percent = 100.0 * count / values.Length;
            bars.Items.Add(new RectangleBarItem(x0: left, y0: 0, x1: right, y1: percent));
        }

        return bars;
    }

    /// <summary>Bins keep some width even where all paths give the same value.</summary>
    private static double BinWidth(double lowest, double highest)
    {
        double leastSpread = 1e-6 * Math.Max(1, Math.Abs(lowest));
        return Math.Max(highest - lowest, leastSpread) / Bins;
    }

    private static DataPoint[] Upright(double x, double height) => [new DataPoint(x, 0), new DataPoint(x, height)];
}
