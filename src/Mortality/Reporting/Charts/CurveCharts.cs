using Mortality.Graduation;
using OxyPlot;
using static Mortality.Reporting.FitLabels;

namespace Mortality.Reporting;

/// <summary>Charts of a smoothed curve, and of the choice of lambda.</summary>
public static class CurveCharts
{
    /// <summary>The observations, the fit and its band, with any extension dashed. Death rates are on a log scale.</summary>
    public static Chart PlotFit(this SmoothedCurve fit, double level = 0.95)
    {
        Interval<Curve> band = Guard.NotNull(fit).FittedInterval(level);
        InclusiveRange data = fit.Observations.Axes[0].Labels;
        bool areRates = fit.Counts is not null;
        var canvas = new Canvas(
            areRates ? "Observed and smoothed death rates" : "Observed and smoothed values",
            SubjectOf(fit),
            Canvas.TitleOf(fit.Axes[0]),
            areRates ? RateCharts.RateUnit : "Value",
            areRates
        );
        canvas
            .Band(Shown(band.Lower), Shown(band.Upper), Canvas.Blue, Percent(level) + " band")
            .Dots(Shown(fit.Shape.ToCurve(fit.ObservedCells)), Canvas.Ink, "Observed");
        canvas.Line(Shown(fit.Fitted).Where(point => data.Contains((int)point.X)), Canvas.Blue, "Fit");
        if (fit.Axes[0].Labels != data)
        {
            canvas.Line(
                Shown(fit.Fitted)
                    .Select(point => point.X <= data.First || point.X >= data.Last ? point : new(point.X, double.NaN)),
                Canvas.Red,
                "Extension",
                LineStyle.Dash
            );
        }

        // A log scale has no place for a rate of 0, so such cells are marked along the bottom.
        double floor =
            Shown(band.Lower)
                .Concat(Shown(fit.Shape.ToCurve(fit.ObservedCells)))
                .Select(point => point.Y)
                .Where(y => y > 0)
                .DefaultIfEmpty(1)
                .Min() * 0.8;
        IEnumerable<int> bare = data.Where(
            (_, i) => fit.Observations.AreCounts && fit.Observations.Amounts[i] == 0 && fit.Observations.Bases[i] > 0
        );
        return canvas
            .Dots(bare.Select(label => new DataPoint(label, floor)), Canvas.Red, "No deaths", 3, MarkerType.Triangle)
            .ToChart();

        IEnumerable<DataPoint> Shown(Curve curve) =>
            Canvas.Points(curve).Select(point => new DataPoint(point.X, fit.Counts?.Rate(point.Y) ?? point.Y));
    }

    /// <summary>
    /// The residuals, on a scale centred on 0. With a known dispersion, about 95% should lie between the dashed lines.
    /// </summary>
    public static Chart PlotResiduals(this SmoothedCurve fit)
    {
        Curve residuals = Guard.NotNull(fit).Observations.Shape.ToCurve(OfData(fit, fit.ResidualCells));
        double usual = 1.96 * Math.Sqrt(fit.Dispersion),
            reach = 1.1 * residuals.Cells.Append(usual).Where(double.IsFinite).Select(Math.Abs).Append(1e-12).Max();
        var canvas = new Canvas(
            "Residuals",
            SubjectOf(fit) + (usual > 0 ? ". Dashes: 95% limits" : ""),
            Canvas.TitleOf(residuals.Axis),
            ResidualUnit(fit)
        );
        (canvas.Y.Minimum, canvas.Y.Maximum) = (-reach, reach);
        if (usual > 0)
            canvas.Rule(usual, isVertical: false).Rule(-usual, isVertical: false);
        return canvas
            .Rule(0, isVertical: false, LineStyle.Solid)
            .Dots(Canvas.Points(residuals), Canvas.Blue, size: 3)
            .ToChart();
    }

    /// <summary>How much each fitted value rests on its own cell's data.</summary>
    public static Chart PlotEdf(this SmoothedCurve fit)
    {
        var canvas = new Canvas(
            EdfTitle(Guard.NotNull(fit)),
            SubjectOf(fit),
            Canvas.TitleOf(fit.Axes[0]),
            "Degrees of freedom of the cell"
        );
        canvas.Y.Minimum = 0;
        Curve edf = fit.Observations.Shape.ToCurve(OfData(fit, fit.EdfCells));
        return canvas
            .Line(Canvas.Points(edf), Canvas.Blue, thickness: 1)
            .Dots(Canvas.Points(edf), Canvas.Blue)
            .ToChart();
    }

    /// <summary>
    /// The fit's criterion against lambda, over two and a half powers of ten each way, with the fit's own lambda marked.
    /// </summary>
    public static Chart PlotCriterion(this SmoothedCurve fit)
    {
        LambdaRange range = LambdaRange.For(Guard.NotNull(fit).Solution.Problem, 0);
        double centre = Math.Clamp(
            Math.Log(fit.Lambda),
            range.Lowest + 6,
            Math.Max(range.Lowest + 6, range.Highest - 9)
        );
        return fit.Profile(Enumerable.Range(-20, 41).Select(step => Math.Exp(centre + step * Math.Log(10) / 8))).Plot();
    }

    /// <summary>The criterion against lambda: one line, or over two axes a line for each lambda of the second.</summary>
    public static Chart Plot(this CriterionProfile profile)
    {
        SmoothingFit fit = Guard.NotNull(profile).Fit;
        string name = fit.Options.Criterion.ToString().ToUpperInvariant();
        var canvas = new Canvas(
            name + " against lambda",
            SubjectOf(fit),
            Invariant($"Lambda along {fit.Axes[0].Name} (log scale)"),
            name + " (lower is better)",
            isLogX: true
        );
        foreach (
            (int i, IGrouping<double?, CriterionPoint> line) in profile
                .Points.Where(point => double.IsFinite(point.LambdaX))
                .OrderBy(point => point.LambdaX)
                .GroupBy(point => point.LambdaZ)
                .Index()
        )
        {
            canvas.Line(
                line.Select(point => new DataPoint(point.LambdaX, point.Statistics.Score(fit.Options.Criterion))),
                Canvas.Colours[i % Canvas.Colours.Count],
                line.Key is null ? null : Invariant($"{Lambda.Describe(line.Key)} along {fit.Axes[1].Name}"),
                i < Canvas.Colours.Count ? LineStyle.Solid : LineStyle.Dash
            );
        }

        return canvas
            .Dots(
                [
                    new(
                        fit.Solution.LambdaX,
                        fit.Solution.LambdaX is > 0 and < 1e100
                            ? fit.Solution.Statistics.Score(fit.Options.Criterion)
                            : double.NaN
                    ),
                ],
                Canvas.Red,
                "The fit",
                5
            )
            .ToChart();
    }
}
