using OxyPlot;

namespace Mortality.Reporting;

/// <summary>Turns curves into the points that are drawn.</summary>
internal static class DataPoints
{
    // Beyond this many, points only make the file large.
    private const int MostPoints = 1_500;

    public static DataPoint[] ToPoints(this Curve curve) =>
        [.. curve.Axis.Labels.Zip(curve.Cells, (label, value) => new DataPoint(label, value))];

    /// <summary>All the points or, where they are too many, evenly spaced ones and the last.</summary>
    public static IEnumerable<DataPoint> Thinned(this IEnumerable<DataPoint> points)
    {
        DataPoint[] all = [.. points];
        int step = (all.Length + MostPoints - 1) / MostPoints;
        return all.Where((_, i) => i % step == 0 || i == all.Length - 1);
    }
}
