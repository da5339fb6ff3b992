using System.Numerics;
using System.Runtime.CompilerServices;
using static Mortality.Numerics.Staircase;

namespace Mortality.Numerics;

/// <summary>The cells that each of a batch of <see cref="DiagonalSegments"/> crosses, and how far.</summary>
/// <remarks>
/// Between its first cell and its last, a segment has whole treads and whole risers of a <see cref="Staircase"/>. The
/// treads make one run along a diagonal, and the risers another. Every length here is already weighted.
/// </remarks>
internal sealed class SegmentRoutes(int columns, int firstColumn)
{
    private End _first;
    private End _last;
    private Run _treads;
    private Run _risers;

    [MethodImpl(Kernel.CompiledAlone)]
    public void Find(in Batch from, in Batch to, in Batch leads, in Batch weights)
    {
        for (int i = 0; i < Batch.Vectors; i++)
            FindVector(i, from.Load(i), to.Load(i), leads.Load(i), weights.Load(i));
    }

    /// <summary>Adds each segment's length in its first cell and in its last, and its mark.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public void AddEnds(double[] sumsOfLengths, in Batch marks, double[] sumsOfMarks)
    {
        for (int i = 0; i < Batch.Size; i++)
        {
            int lastCell = _last.Cell[i];
            sumsOfLengths[_first.Cell[i]] += _first.Length[i];
            sumsOfLengths[lastCell] += _last.Length[i];
            sumsOfMarks[lastCell] += marks[i];
        }
    }

    /// <summary>Adds its lengths in all the cells between.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public void AddMiddles(DiagonalRuns runs)
    {
        for (int i = 0; i < Batch.Size; i++)
        {
            runs.Add(_treads.FirstCell[i], _treads.Cells[i], _treads.LengthInEach[i]);
            runs.Add(_risers.FirstCell[i], _risers.Cells[i], _risers.LengthInEach[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FindVector(int i, Vector<double> from, Vector<double> to, Vector<double> lead, Vector<double> weight)
    {
        Vector<double> zero = Vector<double>.Zero;
        Vector<double> one = Vector<double>.One;
        Vector<double> slack = Vector.Create(DiagonalSegments.Slack);

        // The first cell is that of a point just after the start. A segment of no length looks just before, so that
        // one on an edge counts in the cell that ends there.
        Vector<double> nudge = IfBelow(slack + slack, to - from, then: slack, otherwise: -slack);
        var stairs = new Staircase(from + nudge, lead, columns, firstColumn);

        // All the steps but the last are whole. A segment may also end before the first. Flags are 1 or 0.
        Vector<double> stepsBegun = Vector.Ceiling(to - slack - stairs.Start);
        Vector<double> hasSteps = IfBelow(zero, stepsBegun, then: one, otherwise: zero);
        Vector<double> wholeSteps = Vector.MaxNative(stepsBegun - one, zero);
        Vector<double> startOfLastStep = stairs.Start + wholeSteps;
        Vector<double> endsOnRiser = IfBelow(startOfLastStep + stairs.Tread, to - slack, then: one, otherwise: zero);

        Vector<double> endOfFirstCell = IfBelow(zero, stepsBegun, then: stairs.Start, otherwise: to);
        _first.Store(i, stairs.FirstCell, weight * (endOfFirstCell - from));

        Vector<double> firstTread = stairs.FirstCell + hasSteps * stairs.CellsToTread;
        Vector<double> toRiser = stairs.CellsPerStep - stairs.CellsToTread;
        _treads.Store(i, firstTread, cells: wholeSteps + endsOnRiser, weight * stairs.Tread);
        _risers.Store(i, firstTread + toRiser, cells: wholeSteps, weight * (one - stairs.Tread));

        Vector<double> lastCell = firstTread + wholeSteps * stairs.CellsPerStep + endsOnRiser * toRiser;
        Vector<double> startOfLastCell = startOfLastStep + endsOnRiser * stairs.Tread;
        _last.Store(i, lastCell, hasSteps * weight * (to - startOfLastCell));
    }

    private struct End
    {
        public WholeBatch Cell;
        public Batch Length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Store(int vector, Vector<double> cell, Vector<double> length)
        {
            Cell.Store(vector, cell);
            Length.Store(vector, length);
        }
    }

    private struct Run
    {
        public WholeBatch FirstCell;
        public WholeBatch Cells;
        public Batch LengthInEach;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Store(int vector, Vector<double> firstCell, Vector<double> cells, Vector<double> lengthInEach)
        {
            FirstCell.Store(vector, firstCell);
            Cells.Store(vector, cells);
            LengthInEach.Store(vector, lengthInEach);
        }
    }
}
