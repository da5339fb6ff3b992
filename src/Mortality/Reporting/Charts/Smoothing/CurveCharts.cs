using Mortality.Graduation;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>Charts of a smoothed curve, and of the choice of lambda.</summary>
public static class CurveCharts
{
    // 95% of a normal distribution lies within this many standard deviations.
    private const double Deviations95 = 1.96;

    /// <summary>
    /// The observations, the fit and its band, with any extension dashed. Death rates are on a log scale.
    /// </summary>
    public static Chart PlotFit(this SmoothedCurve fit, double level = 0.95) =>
        CurveFitChart.Draw(Guard.NotNull(fit), level);

    /// <summary>
    /// The residuals, on a scale centred on 0. With a known dispersion, about 95% should lie between the dashed lines.
    /// </summary>
    public static Chart PlotResiduals(this SmoothedCurve fit)
    {
        ArgumentNullException.ThrowIfNull(fit);

        Curve residuals = ObservedPart(fit, fit.ResidualCells);
        double limit = Deviations95 * Math.Sqrt(fit.Dispersion);
        string subtitle = limit > 0 ? Subjects.Of(fit) + ". Dashes: 95% limits" : Subjects.Of(fit);

        var canvas = new Canvas("Residuals", subtitle, Captions.Of(residuals.Axis), Captions.Residual(fit));
        CentreOnZero(canvas, [.. residuals.Cells, limit]);
        if (limit > 0)
        {
            canvas.HorizontalRule(limit);
            canvas.HorizontalRule(-limit);
        }

        canvas.HorizontalRule(0, LineStyle.Solid);
        canvas.Dots(residuals.ToPoints(), Colours.Blue, size: 3);
        return canvas.ToChart();
    }

    /// <summary>How much each fitted value rests on its own cell's data.</summary>
    public static Chart PlotEdf(this SmoothedCurve fit)
    {
        ArgumentNullException.ThrowIfNull(fit);

        DataPoint[] edf = ObservedPart(fit, fit.EdfCells).ToPoints();
        var canvas = new Canvas(Captions.TotalEdf(fit), Subjects.Of(fit), Captions.Of(fit.Axes[0]), Captions.CellEdf);
        canvas.Y.Minimum = 0;
        canvas.Line(edf, Colours.Blue, thickness: 1);
        canvas.Dots(edf, Colours.Blue);
        return canvas.ToChart();
    }

    /// <summary>
    /// The fit's criterion against lambda, over two and a half powers of ten each way, with the fit's own lambda
    /// marked.
    /// </summary>
    public static Chart PlotCriterion(this SmoothedCurve fit)
    {
        ArgumentNullException.ThrowIfNull(fit);

        return CriterionChart.Draw(fit.Profile(CriterionChart.LambdasAround(fit)));
    }

    /// <summary>
    /// The criterion against lambda: one line, or over two axes a line for each lambda of the second.
    /// </summary>
    public static Chart Plot(this CriterionProfile profile) => CriterionChart.Draw(Guard.NotNull(profile));

    private static Curve ObservedPart(SmoothedCurve fit, double[] cells) =>
        fit.Observations.Shape.ToCurve(fit.WhereObserved(cells));

    /// <summary>Makes the y axis reach equally far each way, and a tenth beyond the largest of the values.</summary>
    private static void CentreOnZero(Canvas canvas, double[] values)
    {
        // Even an exact fit needs an axis of some length.
        const double LeastReach = 1e-12;

        double largest = values.Where(double.IsFinite).Select(Math.Abs).Append(LeastReach).Max();
        canvas.Y.Maximum = 1.1 * largest;
        canvas.Y.Minimum = -canvas.Y.Maximum;
    }
}
