using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// The largest problems that are smoothed, by their cells, their work and their memory. Larger ones are refused before
/// any is spent on them. docs/limits.md lists the limits.
/// </summary>
internal static class SizeLimits
{
    public const int MostPointsOfCurve = 10_000_000;
    public const int MostCellsOfSurface = 200_000;
    public const int MostLabelsOfSurface = 1_000;

    // Beyond these sizes, a problem must have data in one of so many cells. Across wide gaps the equations are stiff
    // and the search is long, so a few stray labels would cost minutes. A curve at a given lambda is quick all the
    // same.
    public const int MostCellsPerDatum = 20;
    private const int MostCellsOfSparseSurface = 10_000;
    private const int MostPointsOfSparseCurve = 100_000;

    // Points times the cube of the order, and cells times the square of the bandwidth. They allow the longest curve at
    // order 6, and any surface at order 2.
    private const double MostWorkOfCurve = 2.5e9;
    private const double MostWorkOfSurface = 2e11;

    // For each cell: the data, a smoother's arrays and the columns of the result; for a surface, its solver's too.
    private const int ArraysOfCurve = 16;
    private const int ArraysOfSurface = 40;

    // What rounding a band up to whole tiles may add to each of its columns.
    private const int BandPadding = 32;

    /// <param name="weights">Or exposures.</param>
    public static void Check(Shape shape, SmoothingOptions options, ReadOnlySpan<double> weights)
    {
        CheckCellsAndWork(shape, options.Order);
        if (shape.Z is not null)
            CheckSparseness(shape, weights, MostCellsOfSparseSurface);
        else if (!options.Lambda.IsGiven)
            CheckSparseness(shape, weights, MostPointsOfSparseCurve);

        CheckMemory(shape, options.Order, DoublesToSmooth(shape, options.Order));
    }

    /// <summary>
    /// For a series that is only solved, by <see cref="BandSmoother"/>, whose buffer may be twice its need.
    /// </summary>
    public static void CheckValuesOnly(Shape shape, DifferenceOrder order)
    {
        CheckCellsAndWork(shape, order);
        CheckMemory(shape, order, doubles: shape.Count * (1 + 2.0 * order.X));
    }

    /// <summary>A surface holds the equations of both grids at once, and three batches of vectors.</summary>
    public static void CheckExtension(Shape fitted, Shape extended, DifferenceOrder order)
    {
        CheckCellsAndWork(extended, order);

        double doubles = DoublesToSmooth(extended, order);
        if (extended.Z is not null)
            doubles += DoublesToSmooth(fitted, order) + 3.0 * PenalisedSystem.BatchSize * extended.Count;
        CheckMemory(extended, order, doubles);
    }

    private static void CheckSparseness(Shape shape, ReadOnlySpan<double> weights, int mostCells)
    {
        if (shape.Count <= mostCells)
            return;

        int cellsWithData = weights.Length - weights.Count(0) - weights.Count(double.NaN);
        if (shape.Count > MostCellsPerDatum * cellsWithData)
            throw SmoothingErrors.TooSparse(shape, cellsWithData, mostCells);
    }

    private static void CheckCellsAndWork(Shape shape, DifferenceOrder order)
    {
        if (HasTooManyCells(shape))
            throw SmoothingErrors.TooLarge(shape);
        if (IsTooMuchWork(shape, order))
            throw SmoothingErrors.OrderTooHighForSize(shape, order);
    }

    private static void CheckMemory(Shape shape, DifferenceOrder order, double doubles)
    {
        if (!MemoryLimit.Allows(doubles))
            throw SmoothingErrors.NeedsTooMuchMemory(shape, order, doubles);
    }

    private static bool HasTooManyCells(Shape shape)
    {
        if (shape.Z is null)
            return shape.Rows > MostPointsOfCurve;
        return Math.Max(shape.Rows, shape.Columns) > MostLabelsOfSurface || shape.Count > MostCellsOfSurface;
    }

    private static bool IsTooMuchWork(Shape shape, DifferenceOrder order)
    {
        if (shape.Z is null)
            return shape.Count * Math.Pow(order.X, 3) > MostWorkOfCurve;
        return shape.Count * Math.Pow(Bandwidths(shape, order).Narrow, 2) > MostWorkOfSurface;
    }

    private static double DoublesToSmooth(Shape shape, DifferenceOrder order)
    {
        // A curve's factor has order + 3 numbers a point, and a search may need it in doubles and in double-doubles.
        double cells = shape.Count;
        if (shape.Z is null)
            return cells * (ArraysOfCurve + 3 * (order.X + 3));

        // A stiff axis is put in modes. That can take the wider band, and a part of the inverse as wide as that axis.
        (int narrow, int wide) = Bandwidths(shape, order);
        double bandInCells = cells * (narrow + BandPadding);
        double bandInModes = Math.Min(cells * wide, GridBasisChoice.MostBandEntries);
        double inverseInModes = bandInModes / Math.Min(order.X, order.Z);
        return cells * ArraysOfSurface + Math.Max(bandInCells, bandInModes) + inverseInModes;
    }

    /// <summary>A surface can be laid out with either axis running fastest.</summary>
    private static (int Narrow, int Wide) Bandwidths(Shape shape, DifferenceOrder order)
    {
        int byRows = Math.Min(order.X * shape.Columns, shape.Count);
        int byColumns = Math.Min(order.Z * shape.Rows, shape.Count);
        return (Math.Min(byRows, byColumns), Math.Max(byRows, byColumns));
    }
}
