using Mortality.LeeCarter;
using Mortality.Models;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>Charts of fitted models.</summary>
public static class ModelCharts
{
    /// <summary>a by age.</summary>
    public static Chart PlotAx(this LeeCarterModel model) =>
        ParameterCharts.DrawAx(Guard.NotNull(model), model.Ax, interval: null);

    /// <summary>b by age.</summary>
    public static Chart PlotBx(this LeeCarterModel model) =>
        ParameterCharts.DrawBx(Guard.NotNull(model), model.Bx, interval: null);

    /// <summary>k by year, with gaps where years were left out.</summary>
    public static Chart PlotKt(this LeeCarterModel model) =>
        ParameterCharts.DrawKt(Guard.NotNull(model), model.Kt, interval: null);

    /// <summary>a by age, with its interval.</summary>
    public static Chart PlotAx(this LeeCarterBootstrap bootstrap, double level = 0.95) =>
        ParameterCharts.DrawAx(Guard.NotNull(bootstrap).Model, bootstrap.Model.Ax, bootstrap.AxInterval(level));

    /// <summary>b by age, with its interval.</summary>
    public static Chart PlotBx(this LeeCarterBootstrap bootstrap, double level = 0.95) =>
        ParameterCharts.DrawBx(Guard.NotNull(bootstrap).Model, bootstrap.Model.Bx, bootstrap.BxInterval(level));

    /// <summary>k by year, with its interval.</summary>
    public static Chart PlotKt(this LeeCarterBootstrap bootstrap, double level = 0.95) =>
        ParameterCharts.DrawKt(Guard.NotNull(bootstrap).Model, bootstrap.Model.Kt, bootstrap.KtInterval(level));

    /// <summary>One of the model's terms, by age, year or year of birth.</summary>
    public static Chart Plot(this AgePeriodCohortModel model, ModelTerm term) =>
        ParameterCharts.DrawTerm(Guard.NotNull(model), term, interval: null);

    /// <summary>One of the model's terms, with its interval.</summary>
    public static Chart Plot(this AgePeriodCohortBootstrap bootstrap, ModelTerm term, double level = 0.95) =>
        ParameterCharts.DrawTerm(Guard.NotNull(bootstrap).Model, term, bootstrap.TermInterval(term, level));

    /// <summary>The recent improvement of each age, and the long-term one that it fades into.</summary>
    public static Chart PlotImprovement(this TrendModel model) => TrendCharts.DrawImprovement(Guard.NotNull(model));

    /// <summary>The rates that the forecast starts from, against the observed ones of that year.</summary>
    public static Chart PlotJumpOff(this TrendModel model) => TrendCharts.DrawJumpOff(Guard.NotNull(model));

    /// <summary>The annuity that each model implies, with its error in the backtest.</summary>
    public static Chart Plot(this ModelComparison comparison) => ComparisonChart.Draw(Guard.NotNull(comparison));

    /// <summary>A heat map of the deviance residuals. Patches and diagonals are what the model misses.</summary>
    public static Chart PlotResiduals(this MortalityModel model)
    {
        ArgumentNullException.ThrowIfNull(model);

        var map = new HeatMap(model.DevianceResiduals, ColourScale.Centred)
        {
            Title = "Residuals: red is more deaths than fitted",
            Subject = Subjects.Of(model),
            Unit = Captions.DevianceResidual,
        };
        return map.ToChart();
    }
}
