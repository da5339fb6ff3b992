using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>Rows on consecutive lines, whose first label rises by 1 from X while the second stays at Z.</summary>
internal readonly record struct RunOfRows(long FirstLine, int X, int Z, int Count)
{
    public int LastX => X + Count - 1;
}

/// <summary>
/// Rows that arrive in any order, each with one or two labels and up to two values, and the grid that they make.
/// </summary>
internal sealed class LabelledRows(TableLayout layout, string nameX, string? nameZ)
{
    private readonly ChunkedList<RunOfRows> _runs = new();

    // The values of the rows in turn. The second ones end with the last row that has any.
    private readonly ChunkedList<double> _first = new();
    private readonly ChunkedList<double> _second = new();

    // The lines of labels such as 0-1, which are single ages only if the next age has a row of its own.
    private readonly Dictionary<int, long> _spans = [];
    private int _firstX = int.MaxValue;
    private int _lastX = int.MinValue;
    private int _firstZ = int.MaxValue;
    private int _lastZ = int.MinValue;

    public int Count => _first.Count;

    public Shape Shape =>
        new(new Axis(nameX, _firstX, _lastX), nameZ is null ? null : new Axis(nameZ, _firstZ, _lastZ));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long line, in Label x, int z, double first, double second = double.NaN)
    {
        var row = new RunOfRows(line, x.Value, z, Count: 1);
        Cover(row);
        if (CellsWith(row) > InputLimits.Cells)
            throw TableErrors.TooManyCells(layout, line, Shape);
        if (x.Reach != 0)
            _spans.TryAdd(x.Value, line);

        Store(row, [first], double.IsNaN(second) ? [] : [second]);
    }

    /// <summary>Returns false, and adds nothing, if the grid would grow too large.</summary>
    /// <param name="second">Empty if the rows have none.</param>
    public bool TryAddRun(RunOfRows run, ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        if (CellsWith(run) > InputLimits.Cells)
            return false;

        Cover(run);
        Store(run, first, second);
        return true;
    }

    /// <summary>The two values and the line of each cell. A cell without a row has NaN and line 0.</summary>
    /// <param name="hasSecond">Whether the second values are wanted.</param>
    public (double[] First, double[] Second, int[] Lines) ToGrid(bool hasSecond = true)
    {
        int[] lines = LinesOfCells();
        return (InCells(_first), hasSecond ? InCells(_second) : [], lines);
    }

    /// <summary>
    /// Refuses labels that stand for groups: those that all skip, as 50, 55, 60 do, and a 0-1 before 2.
    /// </summary>
    public void RefuseGroups(int[] lines)
    {
        if (!lines.AsSpan().Contains(0))
            return;

        int[] xs = [.. _runs.All().SelectMany(run => Enumerable.Range(run.X, run.Count)).Distinct().Order()];
        RefuseSteps(nameX, xs);
        RefuseGroupsAcross();
        foreach ((int x, long line) in _spans)
        {
            if (x < _lastX && Array.BinarySearch(xs, x + 1) < 0)
                throw TableErrors.GroupOfTwo(layout, line, nameX, x);
        }
    }

    /// <summary>Refuses labels of the second axis that all skip.</summary>
    public void RefuseGroupsAcross() =>
        RefuseSteps(nameZ ?? "", [.. _runs.All().Select(run => run.Z).Distinct().Order()]);

    private void RefuseSteps(string name, int[] labels)
    {
        // An abridged table starts 0, 1, 5.
        bool mayStartWithInfants = labels.Length > 4 && labels[0] == 0;
        IEnumerable<int> steps = labels.Zip(labels.Skip(1), (label, next) => next - label);
        if (labels.Length >= 3 && steps.Skip(mayStartWithInfants ? 1 : 0).All(step => step > 1))
            throw TableErrors.LabelsSkip(layout, name, labels);
    }

    /// <summary>How many cells the grid has, once it covers a run too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CellsWith(in RunOfRows run)
    {
        long rows = (long)Math.Max(_lastX, run.LastX) - Math.Min(_firstX, run.X) + 1;
        long columns = (long)Math.Max(_lastZ, run.Z) - Math.Min(_firstZ, run.Z) + 1;
        return rows * columns;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Cover(in RunOfRows run)
    {
        _firstX = Math.Min(_firstX, run.X);
        _lastX = Math.Max(_lastX, run.LastX);
        _firstZ = Math.Min(_firstZ, run.Z);
        _lastZ = Math.Max(_lastZ, run.Z);
    }

    private void Store(in RunOfRows run, ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        // Earlier rows that had no second value now need their places.
        while (!second.IsEmpty && _second.Count < _first.Count)
            _second.Add([double.NaN]);

        _runs.Add([run]);
        _first.Add(first);
        _second.Add(second);

        // More rows than cells means a repeat, which need not wait for the end of the file.
        if (Count > CellsWith(run))
            RefuseRepeats();
    }

    private void RefuseRepeats() => _ = LinesOfCells();

    /// <summary>Refuses a cell that has two rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] LinesOfCells()
    {
        Shape shape = Shape;
        int columns = shape.Columns;
        var lines = new int[shape.Count];
        for (int i = 0; i < _runs.Count; i++)
        {
            RunOfRows run = _runs[i];
            int cell = (run.X - _firstX) * columns + run.Z - _firstZ;
            for (int line = (int)run.FirstLine; line < run.FirstLine + run.Count; line++, cell += columns)
            {
                if (lines[cell] != 0)
                    throw TableErrors.RepeatedRow(layout, line, shape.Describe(cell), lines[cell]);
                lines[cell] = line;
            }
        }

        return lines;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] InCells(ChunkedList<double> values)
    {
        Shape shape = Shape;
        int columns = shape.Columns;
        double[] cells = Vectors.Filled(shape.Count, double.NaN);
        int row = 0;
        for (int i = 0; i < _runs.Count; i++)
        {
            RunOfRows run = _runs[i];
            int cell = (run.X - _firstX) * columns + run.Z - _firstZ;
            for (int end = Math.Min(row + run.Count, values.Count); row < end; row++, cell += columns)
                cells[cell] = values[row];
        }

        return cells;
    }
}
