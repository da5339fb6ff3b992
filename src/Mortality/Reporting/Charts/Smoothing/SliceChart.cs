using Mortality.Graduation;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>A smoothed surface and its band along the first axis, at one or two labels of the second.</summary>
internal static class SliceChart
{
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square];

    public static Chart Draw(SmoothedSurface fit, double level)
    {
        string title = $"Observations, fit and {Percent(level)} band, by {fit.Axes[1].Name}";
        bool isExtendedAlongSlices = fit.Axes[0] != fit.Observations.Axes[0];
        string subtitle = Subjects.Of(fit) + (isExtendedAlongSlices ? ". Beyond the dashes: extrapolated" : "");
        Canvas canvas = FitPlotting.NewCanvas(fit, title, subtitle);

        int[] slices = ChooseSlices(fit.Observations.Axes[1].Labels);
        DrawBands(canvas, fit, slices, level);
        DrawObservationsAndFits(canvas, fit, slices);
        MarkEndsOfData(canvas, fit);
        return canvas.ToChart();
    }

    /// <summary>The first label, and the one a third of the way along if that is another.</summary>
    private static int[] ChooseSlices(InclusiveRange labels)
    {
        int later = labels.First + labels.Count / 3;
        return later == labels.First ? [labels.First] : [labels.First, later];
    }

    private static void DrawBands(Canvas canvas, SmoothedSurface fit, int[] slices, double level)
    {
        Interval<Surface> band = fit.FittedInterval(level);
        foreach ((int i, int z) in slices.Index())
            canvas.Band(fit.PointsOf(band.Lower.Column(z)), fit.PointsOf(band.Upper.Column(z)), Colours.Series[i]);
    }

    private static void DrawObservationsAndFits(Canvas canvas, SmoothedSurface fit, int[] slices)
    {
        Surface observed = fit.Shape.ToSurface(fit.ObservedCells);
        foreach ((int i, int z) in slices.Index())
        {
            string name = Invariant($"{fit.Axes[1].Name} {z}");
            canvas.Dots(fit.PointsOf(observed.Column(z)), Colours.Series[i], shape: Markers[i]);
            canvas.Line(fit.PointsOf(fit.Fitted.Column(z)), Colours.Series[i], name);
        }
    }

    /// <summary>A rule between the data and each extension.</summary>
    private static void MarkEndsOfData(Canvas canvas, SmoothedSurface fit)
    {
        InclusiveRange data = fit.Observations.Axes[0].Labels;
        InclusiveRange drawn = fit.Axes[0].Labels;
        if (drawn.First < data.First)
            canvas.VerticalRule(data.First - 0.5);
        if (drawn.Last > data.Last)
            canvas.VerticalRule(data.Last + 0.5);
    }
}
