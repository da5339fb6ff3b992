using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>The cells that a line <c>z = x + lead</c> crosses from a point on, for a line in each SIMD lane.</summary>
/// <remarks>
/// After its first cell the line meets the edges of rows and of columns in turn, a fixed distance apart. So it goes by
/// steps of length 1, each with a tread in one cell and a riser in the next. From x = 60.2 and z = 0.5 it leaves its
/// first cell at x = 60.7, and then has treads of 0.3 and risers of 0.7. Cells are counted row after row.
/// </remarks>
internal readonly struct Staircase
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Staircase(Vector<double> x, Vector<double> lead, int columns, int firstColumn)
    {
        Vector<double> zero = Vector<double>.Zero;
        Vector<double> one = Vector<double>.One;
        Vector<double> toNextRow = Vector.Create<double>(columns);
        Vector<double> toNextColumn = columns == 1 ? zero : one;
        Vector<double> lowestColumn = Vector.Create<double>(firstColumn);

        Vector<double> row = Vector.MaxNative(zero, Vector.Floor(x));
        Vector<double> column = Vector.MaxNative(lowestColumn, Vector.Floor(x + lead));
        FirstCell = row * toNextRow + (column - lowestColumn) * toNextColumn;

        // How long after the row's edge the column's comes. A single column has none of its own.
        Vector<double> rowEdge = row + one;
        Vector<double> gap = (column + one - lead - rowEdge) * toNextColumn;
        gap = IfBelow(Vector.Abs(gap), Vector.Create(DiagonalSegments.Slack), then: zero, otherwise: gap);

        Start = rowEdge + Vector.MinNative(gap, zero);
        Tread = Vector.Abs(gap);
        CellsPerStep = toNextRow + toNextColumn;
        CellsToTread = IfBelow(gap, zero, then: toNextColumn, otherwise: toNextRow);
    }

    public Vector<double> FirstCell { get; }

    /// <summary>The x at which the first cell ends, and the steps start.</summary>
    public Vector<double> Start { get; }

    /// <summary>The length of a tread. That of a riser is the rest of 1.</summary>
    public Vector<double> Tread { get; }

    /// <summary>From one tread's cell to the next one's.</summary>
    public Vector<double> CellsPerStep { get; }

    /// <summary>To a tread's cell, from the cell before it.</summary>
    public Vector<double> CellsToTread { get; }

    /// <summary><c>x &lt; limit ? then : otherwise</c>, in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> IfBelow(
        Vector<double> x,
        Vector<double> limit,
        Vector<double> then,
        Vector<double> otherwise
    ) => Vector.ConditionalSelect(Vector.LessThan(x, limit), then, otherwise);
}
