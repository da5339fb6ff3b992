using Mortality.Data;
using Mortality.Graduation;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>A smoothed curve and its band, drawn through the observations.</summary>
internal static class CurveFitChart
{
    public static Chart Draw(SmoothedCurve fit, double level)
    {
        Interval<Curve> band = fit.FittedInterval(level);
        DataPoint[] lower = fit.PointsOf(band.Lower);
        DataPoint[] upper = fit.PointsOf(band.Upper);
        DataPoint[] observed = fit.PointsOf(fit.Shape.ToCurve(fit.ObservedCells));

        string title = fit.IsOfDeathRates() ? "Observed and smoothed death rates" : "Observed and smoothed values";
        Canvas canvas = FitPlotting.NewCanvas(fit, title, Subjects.Of(fit));
        canvas.Band(lower, upper, Colours.Blue, Percent(level) + " band");
        canvas.Dots(observed, Colours.Ink, "Observed");
        DrawFitAndExtension(canvas, fit);
        if (fit.Observations.AreCounts)
            MarkCellsWithoutDeaths(canvas, fit.Observations, height: JustBelow([.. lower, .. observed]));
        return canvas.ToChart();
    }

    private static void DrawFitAndExtension(Canvas canvas, SmoothedCurve fit)
    {
        InclusiveRange data = fit.Observations.Axes[0].Labels;
        DataPoint[] fitted = fit.PointsOf(fit.Fitted);
        canvas.Line(fitted.Where(point => data.Contains((int)point.X)), Colours.Blue, "Fit");
        if (fit.IsExtended())
            canvas.Line(fitted.Select(point => HiddenInside(data, point)), Colours.Red, "Extension", LineStyle.Dash);
    }

    /// <summary>The two ends of the data are kept, so that the extension joins the fit.</summary>
    private static DataPoint HiddenInside(InclusiveRange data, DataPoint point) =>
        point.X > data.First && point.X < data.Last ? DataPoint.Undefined : point;

    /// <summary>A log scale has no place for a rate of 0, so such cells are marked along the bottom.</summary>
    private static void MarkCellsWithoutDeaths(Canvas canvas, Observations counts, double height)
    {
        double[] deaths = counts.DeathsOrValues;
        double[] exposures = counts.ExposuresOrWeights;
        IEnumerable<int> labels = counts.Axes[0].Labels.Where((_, i) => deaths[i] == 0 && exposures[i] > 0);
        IEnumerable<DataPoint> marks = labels.Select(label => new DataPoint(label, height));
        canvas.Dots(marks, Colours.Red, "No deaths", size: 3, MarkerType.Triangle);
    }

    private static double JustBelow(DataPoint[] points)
    {
        double lowestPositive = points.Select(point => point.Y).Where(y => y > 0).DefaultIfEmpty(1).Min();
        return 0.8 * lowestPositive;
    }
}
