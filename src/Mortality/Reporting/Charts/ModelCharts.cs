using Mortality.LeeCarter;

namespace Mortality.Reporting;

/// <summary>Charts of a Lee-Carter fit.</summary>
public static class ModelCharts
{
    internal const string IndexUnit = "k (lower means less mortality)";

    /// <summary>a by age.</summary>
    public static Chart PlotAx(this LeeCarterModel model) => Ax(Guard.NotNull(model), null);

    /// <summary>b by age.</summary>
    public static Chart PlotBx(this LeeCarterModel model) => Bx(Guard.NotNull(model), null);

    /// <summary>k by year, with gaps where years were left out.</summary>
    public static Chart PlotKt(this LeeCarterModel model) => Kt(Guard.NotNull(model), null);

    /// <summary>a by age, with its interval.</summary>
    public static Chart PlotAx(this LeeCarterBootstrap bootstrap, double level = 0.95) =>
        Ax(Guard.NotNull(bootstrap).Model, bootstrap.AxInterval(level));

    /// <summary>b by age, with its interval.</summary>
    public static Chart PlotBx(this LeeCarterBootstrap bootstrap, double level = 0.95) =>
        Bx(Guard.NotNull(bootstrap).Model, bootstrap.BxInterval(level));

    /// <summary>k by year, with its interval.</summary>
    public static Chart PlotKt(this LeeCarterBootstrap bootstrap, double level = 0.95) =>
        Kt(Guard.NotNull(bootstrap).Model, bootstrap.KtInterval(level));

    /// <summary>A heat map of the deviance residuals. Patches and diagonals are what the model misses.</summary>
    public static Chart PlotResiduals(this MortalityModel model) =>
        HeatMaps.Of(
            Guard.NotNull(model).DevianceResiduals,
            "Residuals: red is more deaths than fitted",
            RateCharts.SubjectOf(model.Data),
            "Deviance residual",
            ColourScale.Centred
        );

    private static Chart Ax(LeeCarterModel model, Interval<Curve>? interval) =>
        Parameter(model, model.Ax, interval, "a: the age pattern", "Mean log death rate").ToChart();

    private static Chart Bx(LeeCarterModel model, Interval<Curve>? interval)
    {
        Canvas canvas = Parameter(
            model,
            model.Bx,
            interval,
            "b: how each age follows the index",
            "Change of log rate per unit of k"
        );
        canvas.Y.Minimum = (interval?.Lower ?? model.Bx).Cells.Min() > 0 ? 0 : double.NaN;
        return canvas.Rule(0, isVertical: false).ToChart();
    }

    // The dots show a year that stands alone between gaps.
    private static Chart Kt(LeeCarterModel model, Interval<Curve>? interval) =>
        Parameter(model, model.Kt, interval, "k: the mortality index", IndexUnit)
            .Dots(Canvas.Points(model.Kt), Canvas.Blue, size: 1.8)
            .ToChart();

    private static Canvas Parameter(
        LeeCarterModel model,
        Curve values,
        Interval<Curve>? interval,
        string title,
        string unit
    )
    {
        var canvas = new Canvas(title, RateCharts.SubjectOf(model.Data), Canvas.TitleOf(values.Axis), unit);
        return (
            interval is null
                ? canvas
                : canvas.Band(interval, Canvas.Blue, Percent(interval.Level) + " bootstrap interval")
        ).Line(Canvas.Points(values), Canvas.Blue);
    }
}
