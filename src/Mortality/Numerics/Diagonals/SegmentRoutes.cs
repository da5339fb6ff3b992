using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>The cells that each of a batch of <see cref="DiagonalSegments"/> crosses, and how far.</summary>
/// <remarks>
/// A segment meets the edges of rows and of columns in turn, a fixed distance apart. So between its first cell and its
/// last it is cut into units of length 1, each with a first part in one cell and a second part in the next. The first
/// parts make one run along a diagonal, and the second parts another.
/// </remarks>
internal sealed class SegmentRoutes(int columns, int firstColumn)
{
    private Batch _firstCell;
    private Batch _inFirstCell;
    private Batch _lastCell;
    private Batch _inLastCell;

    // Of each of the two runs: its first cell, its number of cells, and the weighted length in each.
    private Batch _cellOfFirstParts;
    private Batch _firstParts;
    private Batch _inFirstPart;
    private Batch _cellOfSecondParts;
    private Batch _secondParts;
    private Batch _inSecondPart;

    [MethodImpl(Kernel.CompiledAlone)]
    public void Find(in Batch from, in Batch to, in Batch leads, in Batch weights)
    {
        for (int i = 0; i < Batch.Vectors; i++)
            FindVector(i, from.Load(i), to.Load(i), leads.Load(i), weights.Load(i));
    }

    /// <summary>Adds each segment's part in its first cell and in its last, and its mark.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public void AddEnds(double[] lengths, in Batch marks, double[] sumsOfMarks)
    {
        for (int i = 0; i < Batch.Size; i++)
        {
            int lastCell = _lastCell.WholeAt(i);
            lengths[_firstCell.WholeAt(i)] += _inFirstCell[i];
            lengths[lastCell] += _inLastCell[i];
            sumsOfMarks[lastCell] += marks[i];
        }
    }

    /// <summary>Adds its parts in all the cells between.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public void AddMiddles(DiagonalRuns runs)
    {
        for (int i = 0; i < Batch.Size; i++)
        {
            runs.Add(_cellOfFirstParts.WholeAt(i), _firstParts.WholeAt(i), _inFirstPart[i]);
            runs.Add(_cellOfSecondParts.WholeAt(i), _secondParts.WholeAt(i), _inSecondPart[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FindVector(int i, Vector<double> from, Vector<double> to, Vector<double> lead, Vector<double> weight)
    {
        Vector<double> zero = Vector<double>.Zero;
        Vector<double> one = Vector<double>.One;
        Vector<double> slack = Vector.Create(DiagonalSegments.Slack);
        Vector<double> rowStep = Vector.Create<double>(columns);
        Vector<double> columnStep = columns == 1 ? zero : one;
        Vector<double> lowestColumn = Vector.Create<double>(firstColumn);

        // The first cell is that of a point just after the start. A segment of no length looks just before, so that
        // one on an edge counts in the cell that ends there.
        Vector<double> point = from + IfBelow(slack + slack, to - from, then: slack, otherwise: -slack);
        Vector<double> row = Vector.MaxNative(zero, Vector.Floor(point));
        Vector<double> column = Vector.MaxNative(lowestColumn, Vector.Floor(point + lead));
        Vector<double> firstCell = row * rowStep + (column - lowestColumn) * columnStep;

        // The units start at the nearer of the next two edges. In a single column every edge is that of a row.
        Vector<double> rowEdge = row + one;
        Vector<double> gap = (column + one - lead - rowEdge) * columnStep;
        gap = IfBelow(Vector.Abs(gap), slack, then: zero, otherwise: gap);
        Vector<double> startOfUnits = rowEdge + Vector.MinNative(gap, zero);
        Vector<double> toFirstPart = IfBelow(gap, zero, then: columnStep, otherwise: rowStep);
        Vector<double> toSecondPart = rowStep + columnStep - toFirstPart;
        Vector<double> firstPart = Vector.Abs(gap);

        // All the units but the last are whole. A segment may also end before the first.
        Vector<double> unitsBegun = Vector.Ceiling(to - slack - startOfUnits);
        Vector<double> hasUnits = IfBelow(zero, unitsBegun, then: one, otherwise: zero);
        Vector<double> wholeUnits = Vector.MaxNative(unitsBegun - one, zero);
        Vector<double> startOfLastUnit = startOfUnits + wholeUnits;
        Vector<double> endsInSecondPart = IfBelow(startOfLastUnit + firstPart, to - slack, then: one, otherwise: zero);

        Vector<double> endOfFirstCell = IfBelow(zero, unitsBegun, then: startOfUnits, otherwise: to);
        _firstCell.StoreWhole(i, firstCell);
        _inFirstCell.Store(i, weight * (endOfFirstCell - from));

        Vector<double> cellOfUnits = firstCell + hasUnits * toFirstPart;
        _cellOfFirstParts.StoreWhole(i, cellOfUnits);
        _firstParts.StoreWhole(i, wholeUnits + endsInSecondPart);
        _inFirstPart.Store(i, weight * firstPart);
        _cellOfSecondParts.StoreWhole(i, cellOfUnits + toSecondPart);
        _secondParts.StoreWhole(i, wholeUnits);
        _inSecondPart.Store(i, weight * (one - firstPart));

        Vector<double> cellOfLastUnit = cellOfUnits + wholeUnits * (rowStep + columnStep);
        Vector<double> startOfLastCell = startOfLastUnit + endsInSecondPart * firstPart;
        _lastCell.StoreWhole(i, cellOfLastUnit + endsInSecondPart * toSecondPart);
        _inLastCell.Store(i, hasUnits * weight * (to - startOfLastCell));
    }

    /// <summary><c>x &lt; limit ? then : otherwise</c>, in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> IfBelow(
        Vector<double> x,
        Vector<double> limit,
        Vector<double> then,
        Vector<double> otherwise
    ) => Vector.ConditionalSelect(Vector.LessThan(x, limit), then, otherwise);
}
