using Mortality.LeeCarter;

namespace Mortality.Reporting;

/// <summary>Charts of a Lee-Carter fit.</summary>
public static class ModelCharts
{
    /// <summary>a by age.</summary>
    public static Chart PlotAx(this LeeCarterModel model) => DrawAx(Guard.NotNull(model), interval: null);

    /// <summary>b by age.</summary>
    public static Chart PlotBx(this LeeCarterModel model) => DrawBx(Guard.NotNull(model), interval: null);

    /// <summary>k by year, with gaps where years were left out.</summary>
    public static Chart PlotKt(this LeeCarterModel model) => DrawKt(Guard.NotNull(model), interval: null);

    /// <summary>a by age, with its interval.</summary>
    public static Chart PlotAx(this LeeCarterBootstrap bootstrap, double level = 0.95) =>
        DrawAx(Guard.NotNull(bootstrap).Model, bootstrap.AxInterval(level));

    /// <summary>b by age, with its interval.</summary>
    public static Chart PlotBx(this LeeCarterBootstrap bootstrap, double level = 0.95) =>
        DrawBx(Guard.NotNull(bootstrap).Model, bootstrap.BxInterval(level));

    /// <summary>k by year, with its interval.</summary>
    public static Chart PlotKt(this LeeCarterBootstrap bootstrap, double level = 0.95) =>
        DrawKt(Guard.NotNull(bootstrap).Model, bootstrap.KtInterval(level));

    /// <summary>A heat map of the deviance residuals. Patches and diagonals are what the model misses.</summary>
    public static Chart PlotResiduals(this MortalityModel model)
    {
        ArgumentNullException.ThrowIfNull(model);

        var map = new HeatMap(model.DevianceResiduals, ColourScale.Centred)
        {
            Title = "Residuals: red is more deaths than fitted",
            Subject = Subjects.Of(model.Data),
            Unit = Captions.DevianceResidual,
        };
        return map.ToChart();
    }

    private static Chart DrawAx(LeeCarterModel model, Interval<Curve>? interval)
    {
        var canvas = new Canvas("a: the age pattern", Subjects.Of(model.Data), Captions.Age, "Mean log death rate");
        DrawParameter(canvas, model.Ax, interval);
        return canvas.ToChart();
    }

    private static Chart DrawBx(LeeCarterModel model, Interval<Curve>? interval)
    {
        const string Title = "b: how each age follows the index";
        var canvas = new Canvas(Title, Subjects.Of(model.Data), Captions.Age, "Change of log rate per unit of k");
        DrawParameter(canvas, model.Bx, interval);
        canvas.HorizontalRule(0);

        // Where b is positive throughout, the axis would stop short of that rule.
        Curve lowestDrawn = interval?.Lower ?? model.Bx;
        if (lowestDrawn.Cells.Min() > 0)
            canvas.Y.Minimum = 0;
        return canvas.ToChart();
    }

    private static Chart DrawKt(LeeCarterModel model, Interval<Curve>? interval)
    {
        const string Title = "k: the mortality index";
        var canvas = new Canvas(Title, Subjects.Of(model.Data), Captions.Year, Captions.MortalityIndex);
        DrawParameter(canvas, model.Kt, interval);

        // The dots show a year that stands alone between gaps.
        canvas.Dots(model.Kt.ToPoints(), Colours.Blue, size: 1.8);
        return canvas.ToChart();
    }

    private static void DrawParameter(Canvas canvas, Curve values, Interval<Curve>? interval)
    {
        if (interval is not null)
        {
            string name = Percent(interval.Level) + " bootstrap interval";
            canvas.Band(interval.Lower.ToPoints(), interval.Upper.ToPoints(), Colours.Blue, name);
        }

        canvas.Line(values.ToPoints(), Colours.Blue);
    }
}
