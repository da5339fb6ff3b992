using Mortality.Projection;
using Mortality.Valuation;
using OxyPlot;
using OxyPlot.Series;

namespace Mortality.Reporting;

/// <summary>Charts of the value of a book.</summary>
internal static class BookCharts
{
    // Later payments are under a pixel high, and would only stretch the axis.
    private const double LeastShareOfPeak = 0.002;

    public static Chart DrawCashFlows(BookValuation valuation)
    {
        double peak = valuation.CashFlows.Cells.Max();
        var unit = MoneyUnit.Suiting(peak);
        int shown = 1 + Array.FindLastIndex(valuation.CashFlows.Cells, flow => flow >= LeastShareOfPeak * peak);
        DataPoint[] flows = [.. valuation.CashFlows.ToPoints().Take(shown)];

        var canvas = new Canvas("Expected payments", Subjects.Of(valuation), Captions.Year, unit.Caption("Payments"));
        canvas.Y.Minimum = 0;
        canvas.Bars(flows.Select(BarOf), Colours.PaleBlue, "As paid");
        canvas.Line(flows.Select(Discounted), Colours.Ink, "Discounted to today");
        return canvas.ToChart();

        RectangleBarItem BarOf(DataPoint flow) =>
            new(x0: flow.X - 0.5, y0: 0, x1: flow.X + 0.5, y1: flow.Y / unit.Size);

        DataPoint Discounted(DataPoint flow)
        {
            double factor = valuation.Options.Interest.DiscountFactor(flow.X - valuation.Options.Year);
            return new DataPoint(flow.X, factor * flow.Y / unit.Size);
        }
    }

    public static Chart DrawValueByAge(BookValuation valuation, IReadOnlyList<BookBand> bands)
    {
        var unit = MoneyUnit.Suiting(bands.Max(band => band.Value));
        string title = "Value by the member's age, with spouses";
        var canvas = new Canvas(title, Subjects.Of(valuation), Captions.Age, unit.Caption("Value"));
        canvas.Y.Minimum = 0;
        canvas.Bars(bands.Select(band => BarOf(band, bottom: 0, top: band.ValueOfMen)), Colours.Blue, "Men");
        canvas.Bars(bands.Select(band => BarOf(band, band.ValueOfMen, band.Value)), Colours.Orange, "Women");
        return canvas.ToChart();

        RectangleBarItem BarOf(BookBand band, double bottom, double top) =>
            new(x0: band.Ages.First, y0: bottom / unit.Size, x1: band.Ages.Last + 1, y1: top / unit.Size);
    }

    public static Chart DrawDistribution(PathDistribution distribution)
    {
        var unit = MoneyUnit.Suiting(distribution.Mean);
        return DistributionChart.Draw(distribution, unit.Caption("Value of the book"), unit.Size);
    }
}
