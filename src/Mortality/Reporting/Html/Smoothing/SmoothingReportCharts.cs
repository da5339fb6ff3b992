using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>Which charts the report on a Whittaker-Henderson fit shows, for a curve and for a surface.</summary>
internal static class SmoothingReportCharts
{
    private const int MostCellsProfiled = 100_000;

    public static List<Chart> OfFit(SmoothingFit fit, double level)
    {
        if (fit is SmoothedCurve curve)
            return [curve.PlotFit(level), curve.PlotResiduals()];

        var surface = (SmoothedSurface)fit;
        List<Chart> charts = [surface.PlotFit(), SliceChart.Draw(surface, level), surface.PlotStandardErrors()];
        bool spansYears = surface.Axes[1].Name == "year" && surface.Axes[1].Count > 1;
        if (surface.IsOfDeathRates() && spansYears)
            charts.Add(surface.PlotImprovement());
        return charts;
    }

    public static List<Chart> OfDiagnostics(SmoothingFit fit)
    {
        if (fit is SmoothedSurface surface)
            return [surface.PlotResiduals(), surface.PlotEdf()];

        var curve = (SmoothedCurve)fit;
        Chart edf = curve.PlotEdf();
        Chart? criterion = TryPlotCriterion(curve);
        return criterion is null ? [edf] : [edf, criterion];
    }

    /// <summary>
    /// The profile refits 41 times, and may stray to a lambda that has no fit. The report is whole without it.
    /// </summary>
    private static Chart? TryPlotCriterion(SmoothedCurve fit)
    {
        if (fit.Observations.Shape.Count > MostCellsProfiled || fit.Lambda == 0)
            return null;

        try
        {
            return fit.PlotCriterion();
        }
        catch (FitException)
        {
            return null;
        }
    }
}
