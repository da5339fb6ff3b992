using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>Charts of a smoothed surface.</summary>
public static class SurfaceCharts
{
    /// <summary>
    /// A heat map of the fit, with any extension outside a white frame. Death rates are on a log scale.
    /// </summary>
    public static Chart PlotFit(this SmoothedSurface fit)
    {
        ArgumentNullException.ThrowIfNull(fit);

        if (fit.IsOfDeathRates())
            return FramedMap(fit, fit.Rates, ColourScale.Logarithmic, "Smoothed death rates", Captions.DeathRate);

        return FramedMap(fit, fit.Fitted, ColourScale.Linear, "Smoothed values", unit: "Value");
    }

    /// <summary>A heat map of the standard errors.</summary>
    public static Chart PlotStandardErrors(this SmoothedSurface fit)
    {
        ArgumentNullException.ThrowIfNull(fit);

        bool isOfLogRates = fit.Counts?.Scale == GraduationScale.Log;
        string unit = isOfLogRates ? "Of the log rate (log scale)" : "Standard error (log scale)";
        return FramedMap(fit, fit.StandardErrors, ColourScale.Logarithmic, "Standard errors", unit);
    }

    /// <summary>A heat map of the residuals, on a scale centred on 0.</summary>
    public static Chart PlotResiduals(this SmoothedSurface fit)
    {
        ArgumentNullException.ThrowIfNull(fit);

        var map = new HeatMap(ObservedPart(fit, fit.ResidualCells), ColourScale.Centred)
        {
            Title = "Residuals",
            Subject = Subjects.Of(fit),
            Unit = Captions.Residual(fit),
        };
        return map.ToChart();
    }

    /// <summary>A heat map of how much each fitted value rests on its own cell's data.</summary>
    public static Chart PlotEdf(this SmoothedSurface fit)
    {
        ArgumentNullException.ThrowIfNull(fit);

        var map = new HeatMap(ObservedPart(fit, fit.EdfCells), ColourScale.Linear)
        {
            Title = Captions.TotalEdf(fit),
            Subject = Subjects.Of(fit),
            Unit = Captions.CellEdf,
        };
        return map.ToChart();
    }

    /// <summary>
    /// A heat map of the fall of each smoothed death rate from one label of the second axis, usually the year, to the
    /// next.
    /// </summary>
    public static Chart PlotImprovement(this SmoothedSurface fit)
    {
        ArgumentNullException.ThrowIfNull(fit);

        return ImprovementChart.Draw(fit.Rates, Subjects.Of(fit));
    }

    private static Surface ObservedPart(SmoothedSurface fit, double[] cells) =>
        fit.Observations.Shape.ToSurface(fit.WhereObserved(cells));

    /// <summary>A heat map of the fit's whole grid. If that was extended, the data's part of it is framed.</summary>
    private static Chart FramedMap(SmoothedSurface fit, Surface values, ColourScale scale, string title, string unit)
    {
        string subject = Subjects.Of(fit);
        var map = new HeatMap(values, scale)
        {
            Title = title,
            Subject = fit.IsExtended() ? subject + ". Outside the frame: extrapolated" : subject,
            Unit = unit,
            Frame = fit.IsExtended() ? fit.Observations.Shape : null,
        };
        return map.ToChart();
    }
}
