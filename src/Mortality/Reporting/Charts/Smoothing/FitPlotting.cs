using Mortality.Graduation;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>What the charts and reports of smoothed curves and surfaces share.</summary>
internal static class FitPlotting
{
    /// <summary>Whether the fit is of death rates, rather than of any values.</summary>
    public static bool IsOfDeathRates(this SmoothingFit fit) => fit.Counts is not null;

    public static bool IsExtended(this SmoothingFit fit) => fit.Shape != fit.Observations.Shape;

    /// <summary>A canvas along the fit's first axis. Death rates are on a log scale.</summary>
    public static Canvas NewCanvas(SmoothingFit fit, string title, string subtitle)
    {
        string yTitle = fit.IsOfDeathRates() ? Captions.DeathRate : "Value";
        return new Canvas(title, subtitle, Captions.Of(fit.Axes[0]), yTitle, isLogY: fit.IsOfDeathRates());
    }

    /// <summary>Values on the scale of the fit as points on that canvas, where log rates are drawn as rates.</summary>
    public static DataPoint[] PointsOf(this SmoothingFit fit, Curve values)
    {
        DataPoint[] points = values.ToPoints();
        if (fit.Counts is null)
            return points;

        return Array.ConvertAll(points, point => new DataPoint(point.X, fit.Counts.Rate(point.Y)));
    }

    /// <summary>Cells of the fit, cut to the data's own grid, and missing where the data have no weight.</summary>
    public static double[] WhereObserved(this SmoothingFit fit, double[] cells)
    {
        Shape data = fit.Observations.Shape;
        Likelihood likelihood = fit.Solution.Problem.Likelihood;
        var observed = new double[data.Count];
        for (int i = 0; i < observed.Length; i++)
            observed[i] = likelihood.HasData(i) ? cells[fit.Shape.PositionOf(data, i)] : double.NaN;
        return observed;
    }
}
