using Mortality.Graduation;
using OxyPlot;
using OxyPlot.Annotations;
using static Mortality.Reporting.FitLabels;

namespace Mortality.Reporting;

/// <summary>Charts of a smoothed surface.</summary>
public static class SurfaceCharts
{
    /// <summary>A heat map of the fit, with any extension outside a white frame. Death rates are on a log scale.</summary>
    public static Chart PlotFit(this SmoothedSurface fit) =>
        Framed(Guard.NotNull(fit), subject =>
            fit.Counts is null
                ? HeatMaps.Of(fit.Fitted, "Smoothed values", subject, "Value", ColourScale.Linear)
                : HeatMaps.Of(fit.Rates, "Smoothed death rates", subject, RateCharts.RateUnit, ColourScale.Logarithmic)
        );

    /// <summary>A heat map of the standard errors.</summary>
    public static Chart PlotStandardErrors(this SmoothedSurface fit) =>
        Framed(Guard.NotNull(fit), subject =>
            HeatMaps.Of(
                fit.StandardErrors,
                "Standard errors",
                subject,
                fit.Counts?.Scale == GraduationScale.Log ? "Of the log rate (log scale)" : "Standard error (log scale)",
                ColourScale.Logarithmic
            )
        );

    /// <summary>A heat map of the residuals, on a scale centred on 0.</summary>
    public static Chart PlotResiduals(this SmoothedSurface fit) =>
        HeatMaps.Of(
            Guard.NotNull(fit).Observations.Shape.ToSurface(OfData(fit, fit.ResidualCells)),
            "Residuals",
            SubjectOf(fit),
            ResidualUnit(fit),
            ColourScale.Centred
        );

    /// <summary>A heat map of how much each fitted value rests on its own cell's data.</summary>
    public static Chart PlotEdf(this SmoothedSurface fit) =>
        HeatMaps.Of(
            Guard.NotNull(fit).Observations.Shape.ToSurface(OfData(fit, fit.EdfCells)),
            EdfTitle(fit),
            SubjectOf(fit),
            "Degrees of freedom of the cell",
            ColourScale.Linear
        );

    /// <summary>
    /// A heat map of the fall of each smoothed death rate from one label of the second axis, usually the year, to the next.
    /// </summary>
    public static Chart PlotImprovement(this SmoothedSurface fit) =>
        RateCharts.Improvement(Guard.NotNull(fit).Rates, SubjectOf(fit));

    /// <summary>The fit and its band along the first axis, at a few labels of the second.</summary>
    internal static Chart PlotSlices(SmoothedSurface fit, double level)
    {
        InclusiveRange across = fit.Observations.Axes[1].Labels;
        Interval<Surface> band = fit.FittedInterval(level);
        bool areRates = fit.Counts is not null;
        string subject =
            SubjectOf(fit) + (fit.Axes[0] == fit.Observations.Axes[0] ? "" : ". Beyond the dashes: extrapolated");
        var canvas = new Canvas(
            Invariant($"Observations, fit and {Percent(level)} band, by {fit.Axes[1].Name}"),
            subject,
            Canvas.TitleOf(fit.Axes[0]),
            areRates ? RateCharts.RateUnit : "Value",
            areRates
        );
        (int Index, int Label)[] slices =
        [
            .. new[] { across.First, across.First + across.Count / 3 }.Distinct().Index(),
        ];
        foreach ((int i, int z) in slices)
            canvas.Band(Shown(band.Lower, z), Shown(band.Upper, z), Canvas.Colours[i]);
        foreach ((int i, int z) in slices)
        {
            canvas
                .Dots(
                    Shown(fit.Shape.ToSurface(fit.ObservedCells), z),
                    Canvas.Colours[i],
                    shape: i == 0 ? MarkerType.Circle : MarkerType.Square
                )
                .Line(Shown(fit.Fitted, z), Canvas.Colours[i], Invariant($"{fit.Axes[1].Name} {z}"));
        }

        InclusiveRange data = fit.Observations.Axes[0].Labels;
        foreach (
            double edge in new[] { data.First - 0.5, data.Last + 0.5 }.Where(edge =>
                edge > fit.Axes[0].Labels.First && edge < fit.Axes[0].Labels.Last
            )
        )
        {
            canvas.Rule(edge, isVertical: true);
        }

        return canvas.ToChart();

        IEnumerable<DataPoint> Shown(Surface surface, int z) =>
            Canvas
                .Points(surface.Column(z))
                .Select(point => new DataPoint(point.X, fit.Counts?.Rate(point.Y) ?? point.Y));
    }

    private static Chart Framed(SmoothedSurface fit, Func<string, Chart> draw)
    {
        if (fit.Shape == fit.Observations.Shape)
            return draw(SubjectOf(fit));
        Chart chart = draw(SubjectOf(fit) + ". Outside the frame: extrapolated");
        (InclusiveRange x, InclusiveRange z) = (fit.Observations.Axes[0].Labels, fit.Observations.Axes[1].Labels);
        chart.Model.Annotations.Add(
            new RectangleAnnotation
            {
                MinimumX = z.First - 0.5,
                MaximumX = z.Last + 0.5,
                MinimumY = x.First - 0.5,
                MaximumY = x.Last + 0.5,
                Fill = OxyColors.Transparent,
                Stroke = OxyColors.White,
                StrokeThickness = 2,
            }
        );
        return chart;
    }
}
