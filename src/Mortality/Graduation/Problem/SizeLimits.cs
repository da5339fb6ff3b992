namespace Mortality.Graduation;

/// <summary>The largest grids that are smoothed. Larger ones are refused before memory is taken for them.</summary>
internal static class SizeLimits
{
    public const int MostPointsOfCurve = 10_000_000;
    public const int MostCellsOfSurface = 200_000;
    public const int MostLabelsOfSurface = 1_000;

    // 2 GB of doubles.
    private const double MostBandEntries = 2.5e8;

    public static void Check(Shape shape, DifferenceOrder order)
    {
        long cells = (long)shape.Rows * shape.Columns;
        if (IsTooLarge(shape, cells))
            throw SmoothingErrors.TooLarge(shape);
        if (cells * BandEntriesPerCell(shape, order) > MostBandEntries)
            throw SmoothingErrors.NeedsTooMuchMemory(shape, order);
    }

    private static bool IsTooLarge(Shape shape, long cells)
    {
        if (shape.Z is null)
            return cells > MostPointsOfCurve;
        return cells > MostCellsOfSurface || Math.Max(shape.Rows, shape.Columns) > MostLabelsOfSurface;
    }

    private static int BandEntriesPerCell(Shape shape, DifferenceOrder order)
    {
        // A curve's factor has order + 2 numbers a point, which may be double-doubles.
        if (shape.Z is null)
            return 2 * (order.X + 2);

        // A surface is laid out for the narrower of its two possible bands.
        return Math.Min(order.X * shape.Columns, order.Z * shape.Rows);
    }
}
