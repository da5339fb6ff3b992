using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// Sums over segments of the lines <c>z = x + lead</c>, in a grid of unit cells with x down and z across. A cell takes
/// <c>weight * (how far x moves within it)</c> from each segment, and the mark of each that ends in it.
/// </summary>
/// <remarks>
/// Segments wait until there is a batch, whose routes are found with SIMD vectors. So the sums are whole only after
/// <see cref="Finish"/>. A grid of one column has no edges across.
/// </remarks>
/// <param name="sumsOfLengths">Row after row from x = 0, as the sums of marks are too.</param>
/// <param name="firstColumn">The z at which the grid starts.</param>
internal sealed class DiagonalSegments(double[] sumsOfLengths, double[] sumsOfMarks, int columns, int firstColumn)
{
    /// <summary>Sums miss a whole number by a rounding, which must not open a new cell.</summary>
    public const double Slack = 1e-9;

    private readonly DiagonalRuns _runs = new(sumsOfLengths, step: columns == 1 ? 1 : columns + 1);
    private readonly SegmentRoutes _routes = new(columns, firstColumn);

    private Batch _from;
    private Batch _to;
    private Batch _leads;
    private Batch _weights;
    private Batch _marks;
    private int _waiting;

    /// <summary>Adds a segment from one x to another. It must lie within the grid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double from, double to, double lead, double weight, double mark)
    {
        int i = _waiting;
        _from[i] = from;
        _to[i] = to;
        _leads[i] = lead;
        _weights[i] = weight;
        _marks[i] = mark;
        _waiting = i + 1;
        if (_waiting == Batch.Size)
            AddBatch();
    }

    public void Finish()
    {
        // Segments of no weight, at the grid's corner, fill up the last batch.
        for (int empty = Batch.Size - _waiting; empty > 0; empty--)
            Add(from: 0, to: 0, lead: firstColumn, weight: 0, mark: 0);
        _runs.Spread();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddBatch()
    {
        _routes.Find(_from, _to, _leads, _weights);
        _routes.AddEnds(sumsOfLengths, _marks, sumsOfMarks);
        _routes.AddMiddles(_runs);
        _waiting = 0;
    }
}
