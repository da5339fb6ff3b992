using Mortality.Models;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>What the trend model found, and what it assumes.</summary>
internal static class TrendCharts
{
    public static Chart DrawImprovement(TrendModel model)
    {
        const string Title = "Improvement of mortality, by age";
        var canvas = new Canvas(Title, Subjects.Of(model), Captions.Age, "Fall of the rate (% a year)");
        string assumed = $"Long term, assumed ({Percent(model.Options.LongTermRate)} at 50-80)";
        canvas.Line(InPercent(model.LongTermImprovement), Colours.Red, assumed, LineStyle.Dash);
        canvas.Line(InPercent(model.Improvement), Colours.Blue, $"Recent, {model.Years}");
        canvas.HorizontalRule(0, LineStyle.Solid);

        // Where all ages improve, the axis would stop short of that rule.
        if (model.Improvement.Cells.Min() > 0)
            canvas.Y.Minimum = 0;
        return canvas.ToChart();
    }

    public static Chart DrawJumpOff(TrendModel model)
    {
        int year = model.Years.Last;
        string title = Invariant($"The jump-off: death rates in {year}");
        var canvas = new Canvas(title, Subjects.Of(model), Captions.Age, Captions.DeathRate, isLogY: true);
        IEnumerable<DataPoint> smoothed = model.JumpOffLogRates.ToPoints().Select(ToRate);
        canvas.Dots(model.Data.ObservedRates.Column(year).ToPoints(), Colours.Ink, "Observed", size: 1.8);
        canvas.Line(smoothed, Colours.Blue, "Jump-off");
        return canvas.ToChart();

        static DataPoint ToRate(DataPoint logRate) => new(logRate.X, Math.Exp(logRate.Y));
    }

    private static IEnumerable<DataPoint> InPercent(Curve fractions) =>
        fractions.ToPoints().Select(point => new DataPoint(point.X, 100 * point.Y));
}
