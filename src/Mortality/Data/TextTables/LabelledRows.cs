using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>
/// Rows that arrive in any order, each with one or two labels and up to two values, and the grid that they make.
/// </summary>
internal sealed class LabelledRows(string fileName, string nameX, string? nameZ)
{
    // Small enough to stay off the large object heap, where a growing list would set off full collections.
    private const int Chunk = 2048;

    private readonly List<Row[]> _chunks = [];
    private int _firstX = int.MaxValue,
        _lastX = int.MinValue,
        _firstZ = int.MaxValue,
        _lastZ = int.MinValue;

    public int Count { get; private set; }

    public Shape Shape =>
        new(new Axis(nameX, _firstX, _lastX), nameZ is null ? null : new Axis(nameZ, _firstZ, _lastZ));

    private IEnumerable<Row> Rows => _chunks.SelectMany(chunk => chunk).Take(Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(long line, int x, int z, double first, double second = double.NaN)
    {
        (_firstX, _lastX, _firstZ, _lastZ) = (
            Math.Min(_firstX, x),
            Math.Max(_lastX, x),
            Math.Min(_firstZ, z),
            Math.Max(_lastZ, z)
        );
        long cells = (_lastX - (long)_firstX + 1) * (_lastZ - (long)_firstZ + 1);
        if (cells > InputLimits.Cells)
            throw TooWide(line);
        if (Count % Chunk == 0)
            _chunks.Add(new Row[Chunk]);
        _chunks[^1][Count++ % Chunk] = new((int)line, x, z, first, second);

        // More rows than cells means a repeat, which need not wait for the end of the file.
        if (Count > cells)
            ToGrid();
    }

    /// <summary>The two values and the line of each cell. A cell without a row has NaN and line 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double[] First, double[] Second, int[] Lines) ToGrid()
    {
        Shape shape = Shape;
        int columns = shape.Columns;
        double[] first = Vectors.Filled(shape.Count, double.NaN),
            second = Vectors.Filled(shape.Count, double.NaN);
        var lines = new int[shape.Count];
        for (int i = 0; i < Count; i++)
        {
            Row row = _chunks[i / Chunk][i % Chunk];
            int cell = (row.X - _firstX) * columns + row.Z - _firstZ;
            if (lines[cell] != 0)
                throw Repeated(row.Line, shape.Describe(cell), lines[cell]);
            (first[cell], second[cell], lines[cell]) = (row.First, row.Second, row.Line);
        }

        return (first, second, lines);
    }

    /// <summary>Refuses labels that all skip, as 50, 55, 60 do: they stand for groups.</summary>
    public void RefuseGroups(int[] lines)
    {
        if (!lines.AsSpan().Contains(0))
            return;
        foreach (
            (string name, IEnumerable<int> labels) in new[]
            {
                (nameX, Rows.Select(row => row.X)),
                (nameZ!, Rows.Select(row => row.Z)),
            }
        )
        {
            // An abridged table starts 0, 1, 5.
            int[] sorted = [.. labels.Distinct().Order()];
            if (
                sorted.Length >= 3
                && sorted
                    .Zip(sorted.Skip(1))
                    .All(pair => pair.Second - pair.First > 1 || (pair.First == 0 && sorted.Length > 4))
            )
            {
                throw new DataFileException(
                    fileName,
                    null,
                    Invariant(
                        $"{name} runs {sorted[0]}, {sorted[1]}, {sorted[2]}, ..., which looks like groups, but steps of "
                            + $"1 are needed: from HMD, the 1x1 files."
                    )
                );
            }
        }
    }

    private DataFileException TooWide(long line) =>
        new(
            fileName,
            line,
            Invariant(
                $"with this row the labels span {Shape}, past the limit of {InputLimits.Cells:N0} cells. Check its labels."
            )
        );

    private DataFileException Repeated(int line, string place, int earlier) =>
        new(
            fileName,
            line,
            Invariant(
                $"{place} is already in line {earlier}. Remove one of the two; if the rows are of different groups or "
                    + $"years, give each its own file."
            )
        );

    private readonly record struct Row(int Line, int X, int Z, double First, double Second);
}
