using Mortality.Projection;
using OxyPlot;
using OxyPlot.Series;

namespace Mortality.Reporting;

/// <summary>A histogram of a quantity over simulated paths, with its mean and its tail marked.</summary>
internal static class DistributionChart
{
    private const int Bins = 40;

    /// <param name="unit">What the values are divided by, such as a million.</param>
    public static Chart Draw(PathDistribution distribution, string quantity, double unit = 1)
    {
        var canvas = new Canvas(
            title: "Distribution over simulated futures",
            subtitle: Subjects.MarkedIfSimulated(Counted(distribution.Count, "path"), distribution.Notes),
            xTitle: quantity,
            yTitle: "Share of the paths (%)"
        );
        canvas.Y.Minimum = 0;
        canvas.X.MinimumMajorStep = 0; // Unlike ages and years, these values need ticks between whole numbers.

        List<RectangleBarItem> bars = Bars(Array.ConvertAll(distribution.ToArray(), value => value / unit));
        canvas.Bars(bars, Colours.PaleBlue);

        double aboveBars = 1.03 * bars.Max(bar => bar.Y1);
        double mean = distribution.Mean / unit;
        double tail = distribution.Quantile(0.995) / unit;
        canvas.Line(Upright(mean, aboveBars), Colours.Ink, "Mean " + Rounded(mean));
        canvas.Line(Upright(tail, aboveBars), Colours.Red, "99.5% quantile " + Rounded(tail), LineStyle.Dash);
        return canvas.ToChart();
    }

    private static List<RectangleBarItem> Bars(double[] values)
    {
        double lowest = values.Min();
        double width = BinWidth(lowest, values.Max());
        int BinOf(double value) => Math.Min(Bins - 1, (int)((value - lowest) / width));

        List<RectangleBarItem> bars = [];
        foreach ((int bin, int count) in values.CountBy(BinOf))
        {
            double left = lowest + bin * width;
            double right = lowest + (bin + 1) * width;
            double percent = 100.0 * count / values.Length;
            bars.Add(new RectangleBarItem(x0: left, y0: 0, x1: right, y1: percent));
        }

        return bars;
    }

    /// <summary>Bins keep some width even where all paths give the same value.</summary>
    private static double BinWidth(double lowest, double highest)
    {
        double leastSpread = 1e-6 * Math.Max(1, Math.Abs(lowest));
        return Math.Max(highest - lowest, leastSpread) / Bins;
    }

    /// <summary>Four digits, or a sum of money in full.</summary>
    private static string Rounded(double value) =>
        Math.Abs(value) is >= 1e4 and < 1e15 ? Invariant($"{value:N0}") : Invariant($"{value:G4}");

    private static DataPoint[] Upright(double x, double height) => [new DataPoint(x, 0), new DataPoint(x, height)];
}
