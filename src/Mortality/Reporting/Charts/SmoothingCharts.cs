using Mortality.Data;
using Mortality.Graduation;
using OxyPlot;
using OxyPlot.Annotations;

namespace Mortality.Reporting;

/// <summary>Charts of death rates and of their smoothing.</summary>
public static class SmoothingCharts
{
    internal const string RateUnit = "Deaths per person-year (log scale)";

    /// <summary>A heat map of the rates.</summary>
    public static Chart PlotRates(this MortalityRates rates) =>
        HeatMaps.Of(Guard.NotNull(rates).Rates, rates is MortalityData ? "Observed death rates" : "Graduated death rates", SubjectOf(rates), RateUnit, ColourScale.Logarithmic);

    /// <summary>A heat map of the yearly fall of each rate, where cohort effects show as diagonals. It is clearest for a graduated surface.</summary>
    public static Chart PlotImprovement(this MortalityRates rates) => Improvement(Guard.NotNull(rates).Rates, SubjectOf(rates));

    /// <summary>The observations, the fit and its band, with any extension dashed. Death rates are on a log scale.</summary>
    public static Chart PlotFit(this SmoothedCurve fit, double level = 0.95)
    {
        Interval<Curve> band = Guard.NotNull(fit).Band(level);
        InclusiveRange data = fit.Observations.Axes[0].Labels;
        bool areRates = fit.Counts is not null;
        var canvas = new Canvas(areRates ? "Observed and smoothed death rates" : "Observed and smoothed values", SubjectOf(fit), Canvas.TitleOf(fit.Axes[0]), areRates ? RateUnit : "Value", areRates);
        canvas.Band(Shown(band.Lower), Shown(band.Upper), Canvas.Blue, Percent(level) + " band").Dots(Shown(fit.Shape.ToCurve(fit.ObservedCells)), Canvas.Ink, "Observed");
        canvas.Line(Shown(fit.Fitted).Where(point => data.Contains((int)point.X)), Canvas.Blue, "Fit");
        if (fit.Axes[0].Labels != data)
            canvas.Line(Shown(fit.Fitted).Select(point => point.X <= data.First || point.X >= data.Last ? point : new(point.X, double.NaN)), Canvas.Red, "Extension", LineStyle.Dash);

        // A log scale has no place for a rate of 0, so such cells are marked along the bottom.
        double floor = Shown(band.Lower).Concat(Shown(fit.Shape.ToCurve(fit.ObservedCells))).Select(point => point.Y).Where(y => y > 0).DefaultIfEmpty(1).Min() * 0.8;
        IEnumerable<int> bare = data.Where((_, i) => fit.Observations.AreCounts && fit.Observations.Amounts[i] == 0 && fit.Observations.Bases[i] > 0);
        return canvas.Dots(bare.Select(label => new DataPoint(label, floor)), Canvas.Red, "No deaths", 3, MarkerType.Triangle).ToChart();

        IEnumerable<DataPoint> Shown(Curve curve) => Canvas.Points(curve).Select(point => new DataPoint(point.X, fit.Counts?.Rate(point.Y) ?? point.Y));
    }

    /// <summary>The residuals, on a scale centred on 0. With a known dispersion, about 95% should lie between the dashed lines.</summary>
    public static Chart PlotResiduals(this SmoothedCurve fit)
    {
        Curve residuals = Guard.NotNull(fit).Observations.Shape.ToCurve(OfData(fit, fit.ResidualCells));
        double usual = 1.96 * Math.Sqrt(fit.Dispersion), reach = 1.1 * residuals.Cells.Append(usual).Where(double.IsFinite).Select(Math.Abs).Append(1e-12).Max();
        var canvas = new Canvas("Residuals", SubjectOf(fit) + (usual > 0 ? ". Dashes: 95% limits" : ""), Canvas.TitleOf(residuals.Axis), ResidualUnit(fit));
        (canvas.Y.Minimum, canvas.Y.Maximum) = (-reach, reach);
        if (usual > 0)
            canvas.Rule(usual, isVertical: false).Rule(-usual, isVertical: false);
        return canvas.Rule(0, isVertical: false, LineStyle.Solid).Dots(Canvas.Points(residuals), Canvas.Blue, size: 3).ToChart();
    }

    /// <summary>How much each fitted value rests on its own cell's data.</summary>
    public static Chart PlotEdf(this SmoothedCurve fit)
    {
        var canvas = new Canvas(EdfTitle(Guard.NotNull(fit)), SubjectOf(fit), Canvas.TitleOf(fit.Axes[0]), "Degrees of freedom of the cell");
        canvas.Y.Minimum = 0;
        Curve edf = fit.Observations.Shape.ToCurve(OfData(fit, fit.EdfCells));
        return canvas.Line(Canvas.Points(edf), Canvas.Blue, thickness: 1).Dots(Canvas.Points(edf), Canvas.Blue).ToChart();
    }

    /// <summary>The fit's criterion against lambda, over two and a half powers of ten each way, with the fit's own lambda marked.</summary>
    public static Chart PlotCriterion(this SmoothedCurve fit)
    {
        LambdaRange range = LambdaRange.For(Guard.NotNull(fit).Solution.Problem, 0);
        double centre = Math.Clamp(Math.Log(fit.Lambda), range.Lowest + 6, Math.Max(range.Lowest + 6, range.Highest - 9));
        return fit.Profile(Enumerable.Range(-20, 41).Select(step => Math.Exp(centre + step * Math.Log(10) / 8))).Plot();
    }

    /// <summary>The criterion against lambda: one line, or over two axes a line for each lambda of the second.</summary>
    public static Chart Plot(this CriterionProfile profile)
    {
        SmoothingFit fit = Guard.NotNull(profile).Fit;
        string name = fit.Options.Criterion.ToString().ToUpperInvariant();
        var canvas = new Canvas(name + " against lambda", SubjectOf(fit), Invariant($"Lambda along {fit.Axes[0].Name} (log scale)"), name + " (lower is better)", isLogX: true);
        foreach ((int i, IGrouping<double?, CriterionPoint> line) in profile.Points.Where(point => double.IsFinite(point.LambdaX)).OrderBy(point => point.LambdaX).GroupBy(point => point.LambdaZ).Index())
        {
            canvas.Line(
                line.Select(point => new DataPoint(point.LambdaX, point.Statistics.Score(fit.Options.Criterion))),
                Canvas.Colours[i % Canvas.Colours.Count],
                line.Key is null ? null : Invariant($"{Lambda.Describe(line.Key)} along {fit.Axes[1].Name}"),
                i < Canvas.Colours.Count ? LineStyle.Solid : LineStyle.Dash);
        }

        return canvas.Dots([new(fit.Solution.LambdaX, fit.Solution.LambdaX is > 0 and < 1e100 ? fit.Solution.Statistics.Score(fit.Options.Criterion) : double.NaN)], Canvas.Red, "The fit", 5).ToChart();
    }

    /// <summary>A heat map of the fit, with any extension outside a white frame. Death rates are on a log scale.</summary>
    public static Chart PlotFit(this SmoothedSurface fit) => Framed(Guard.NotNull(fit), subject => fit.Counts is null
        ? HeatMaps.Of(fit.Fitted, "Smoothed values", subject, "Value", ColourScale.Linear)
        : HeatMaps.Of(fit.Rates, "Smoothed death rates", subject, RateUnit, ColourScale.Logarithmic));

    /// <summary>A heat map of the standard errors.</summary>
    public static Chart PlotStandardErrors(this SmoothedSurface fit) => Framed(Guard.NotNull(fit), subject => HeatMaps.Of(
        fit.StandardErrors, "Standard errors", subject, fit.Counts?.Scale == GraduationScale.Log ? "Of the log rate (log scale)" : "Standard error (log scale)", ColourScale.Logarithmic));

    /// <summary>A heat map of the residuals, on a scale centred on 0.</summary>
    public static Chart PlotResiduals(this SmoothedSurface fit) =>
        HeatMaps.Of(Guard.NotNull(fit).Observations.Shape.ToSurface(OfData(fit, fit.ResidualCells)), "Residuals", SubjectOf(fit), ResidualUnit(fit), ColourScale.Centred);

    /// <summary>A heat map of how much each fitted value rests on its own cell's data.</summary>
    public static Chart PlotEdf(this SmoothedSurface fit) =>
        HeatMaps.Of(Guard.NotNull(fit).Observations.Shape.ToSurface(OfData(fit, fit.EdfCells)), EdfTitle(fit), SubjectOf(fit), "Degrees of freedom of the cell", ColourScale.Linear);

    /// <summary>A heat map of the fall of each smoothed death rate from one label of the second axis, usually the year, to the next.</summary>
    public static Chart PlotImprovement(this SmoothedSurface fit) => Improvement(Guard.NotNull(fit).Rates, SubjectOf(fit));

    /// <summary>The fit and its band along the first axis, at a few labels of the second.</summary>
    internal static Chart PlotSlices(SmoothedSurface fit, double level)
    {
        InclusiveRange across = fit.Observations.Axes[1].Labels;
        Interval<Surface> band = fit.Band(level);
        bool areRates = fit.Counts is not null;
        string subject = SubjectOf(fit) + (fit.Axes[0] == fit.Observations.Axes[0] ? "" : ". Beyond the dashes: extrapolated");
        var canvas = new Canvas(Invariant($"Observations, fit and {Percent(level)} band, by {fit.Axes[1].Name}"), subject, Canvas.TitleOf(fit.Axes[0]), areRates ? RateUnit : "Value", areRates);
        (int Index, int Label)[] slices = [.. new[] { across.First, across.First + across.Count / 3 }.Distinct().Index()];
        foreach ((int i, int z) in slices)
            canvas.Band(Shown(band.Lower, z), Shown(band.Upper, z), Canvas.Colours[i]);
        foreach ((int i, int z) in slices)
        {
            canvas.Dots(Shown(fit.Shape.ToSurface(fit.ObservedCells), z), Canvas.Colours[i], shape: i == 0 ? MarkerType.Circle : MarkerType.Square)
                .Line(Shown(fit.Fitted, z), Canvas.Colours[i], Invariant($"{fit.Axes[1].Name} {z}"));
        }

        InclusiveRange data = fit.Observations.Axes[0].Labels;
        foreach (double edge in new[] { data.First - 0.5, data.Last + 0.5 }.Where(edge => edge > fit.Axes[0].Labels.First && edge < fit.Axes[0].Labels.Last))
            canvas.Rule(edge, isVertical: true);
        return canvas.ToChart();

        IEnumerable<DataPoint> Shown(Surface surface, int z) => Canvas.Points(surface.Column(z)).Select(point => new DataPoint(point.X, fit.Counts?.Rate(point.Y) ?? point.Y));
    }

    internal static string SubjectOf(MortalityRates rates) => Canvas.Subject(Invariant($"{rates.Population}, {(rates.Sex == Sex.Total ? "both sexes" : Lower(rates.Sex) + "s")}"), rates.Notes);

    private static string SubjectOf(SmoothingFit fit) => Canvas.Subject(fit.Observations.Name, fit.Notes);

    private static string ResidualUnit(SmoothingFit fit) => fit.Observations.AreCounts ? "Deviance residual" : "Weighted residual";

    private static string EdfTitle(SmoothingFit fit) => Invariant($"Effective degrees of freedom: {fit.Edf:F1} in all");

    // On the data's own grid, and missing where they have no weight.
    private static double[] OfData(SmoothingFit fit, double[] cells) =>
        [.. fit.Solution.Problem.Bases.Select((weight, i) => weight > 0 ? cells[fit.Shape.PositionOf(fit.Observations.Shape, i)] : double.NaN)];

    private static Chart Framed(SmoothedSurface fit, Func<string, Chart> draw)
    {
        if (fit.Shape == fit.Observations.Shape)
            return draw(SubjectOf(fit));
        Chart chart = draw(SubjectOf(fit) + ". Outside the frame: extrapolated");
        (InclusiveRange x, InclusiveRange z) = (fit.Observations.Axes[0].Labels, fit.Observations.Axes[1].Labels);
        chart.Model.Annotations.Add(new RectangleAnnotation
        {
            MinimumX = z.First - 0.5,
            MaximumX = z.Last + 0.5,
            MinimumY = x.First - 0.5,
            MaximumY = x.Last + 0.5,
            Fill = OxyColors.Transparent,
            Stroke = OxyColors.White,
            StrokeThickness = 2,
        });
        return chart;
    }

    internal static Chart Improvement(Surface rates, string subject)
    {
        InclusiveRange years = rates.Z.Labels;
        if (years.Count < 2)
            throw new InvalidOperationException(Invariant($"Improvement compares one {rates.Z.Name} with the next, but there is only {rates.Z}."));
        Surface later = rates.Slice(rates.X.Labels, new(years.First + 1, years.Last)), earlier = rates.Slice(rates.X.Labels, new(years.First, years.Last - 1));
        Surface fall = later.With([.. later.Cells.Zip(earlier.Cells, (now, before) => now > 0 && before > 0 ? 100 * (1 - now / before) : double.NaN)]);
        return HeatMaps.Of(fall, "Yearly improvement of mortality", subject, "Fall of the rate (% a year)", ColourScale.CentredReversed);
    }
}
