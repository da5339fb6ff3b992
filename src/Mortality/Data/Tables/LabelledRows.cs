using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>
/// Rows that arrive in any order, each with one or two labels and up to two values, and the grid that they make.
/// </summary>
internal sealed class LabelledRows(TableLayout layout, string nameX, string? nameZ)
{
    // Small enough to stay off the large object heap, where a growing list would set off full collections.
    private const int Chunk = 2048;

    private readonly List<Row[]> _chunks = [];

    // The lines of labels such as 0-1, which are single ages only if the next age has a row of its own.
    private readonly Dictionary<int, long> _spans = [];
    private int _firstX = int.MaxValue;
    private int _lastX = int.MinValue;
    private int _firstZ = int.MaxValue;
    private int _lastZ = int.MinValue;

    public int Count { get; private set; }

    public Shape Shape =>
        new(new Axis(nameX, _firstX, _lastX), nameZ is null ? null : new Axis(nameZ, _firstZ, _lastZ));

    private IEnumerable<Row> Rows => _chunks.SelectMany(chunk => chunk).Take(Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long line, in Label x, int z, double first, double second = double.NaN)
    {
        _firstX = Math.Min(_firstX, x.Value);
        _lastX = Math.Max(_lastX, x.Value);
        _firstZ = Math.Min(_firstZ, z);
        _lastZ = Math.Max(_lastZ, z);
        long cells = (_lastX - (long)_firstX + 1) * (_lastZ - (long)_firstZ + 1);
        if (cells > InputLimits.Cells)
            throw TableErrors.TooManyCells(layout, line, Shape);
        if (x.Reach != 0)
            _spans.TryAdd(x.Value, line);

        if (Count % Chunk == 0)
            _chunks.Add(new Row[Chunk]);
        _chunks[^1][Count % Chunk] = new Row((int)line, x.Value, z, first, second);
        Count++;

        // More rows than cells means a repeat, which need not wait for the end of the file.
        if (Count > cells)
            ToGrid();
    }

    /// <summary>The two values and the line of each cell. A cell without a row has NaN and line 0.</summary>
    /// <param name="hasSecond">Whether the second values are wanted.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double[] First, double[] Second, int[] Lines) ToGrid(bool hasSecond = true)
    {
        Shape shape = Shape;
        int columns = shape.Columns;
        double[] first = Vectors.Filled(shape.Count, double.NaN);
        double[] second = hasSecond ? Vectors.Filled(shape.Count, double.NaN) : [];
        var lines = new int[shape.Count];
        for (int i = 0; i < Count; i++)
        {
            Row row = _chunks[i / Chunk][i % Chunk];
            int cell = (row.X - _firstX) * columns + row.Z - _firstZ;
            if (lines[cell] != 0)
                throw TableErrors.RepeatedRow(layout, row.Line, shape.Describe(cell), lines[cell]);

            first[cell] = row.First;
            lines[cell] = row.Line;
            if (hasSecond)
                second[cell] = row.Second;
        }

        return (first, second, lines);
    }

    /// <summary>
    /// Refuses labels that stand for groups: those that all skip, as 50, 55, 60 do, and a 0-1 before 2.
    /// </summary>
    public void RefuseGroups(int[] lines)
    {
        if (!lines.AsSpan().Contains(0))
            return;

        int[] xs = [.. Rows.Select(row => row.X).Distinct().Order()];
        RefuseSteps(nameX, xs);
        RefuseGroupsAcross();
        foreach ((int x, long line) in _spans)
        {
            if (x < _lastX && Array.BinarySearch(xs, x + 1) < 0)
                throw TableErrors.GroupOfTwo(layout, line, nameX, x);
        }
    }

    /// <summary>Refuses labels of the second axis that all skip.</summary>
    public void RefuseGroupsAcross() => RefuseSteps(nameZ ?? "", [.. Rows.Select(row => row.Z).Distinct().Order()]);

    private void RefuseSteps(string name, int[] labels)
    {
        // An abridged table starts 0, 1, 5.
        bool mayStartWithInfants = labels.Length > 4 && labels[0] == 0;
        IEnumerable<int> steps = labels.Zip(labels.Skip(1), (label, next) => next - label);
        if (labels.Length >= 3 && steps.Skip(mayStartWithInfants ? 1 : 0).All(step => step > 1))
            throw TableErrors.LabelsSkip(layout, name, labels);
    }

    private readonly record struct Row(int Line, int X, int Z, double First, double Second);
}
