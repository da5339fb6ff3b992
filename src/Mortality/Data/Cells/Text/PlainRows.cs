using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>What a plain cell may hold.</summary>
internal enum PlainKind
{
    /// <summary>Digits, with at most one decimal mark after the first.</summary>
    Decimal,

    Whole,

    /// <summary>0 or 1.</summary>
    Flag,
}

internal readonly record struct PlainColumn(int Place, PlainKind Kind);

/// <summary>
/// The numbers of some consecutive lines whose wanted cells are all plain. Nearly all the lines of a large text are
/// such, and need none of the care that a row gets otherwise. Their other cells are only counted.
/// </summary>
/// <param name="width">How many cells a line must have.</param>
internal sealed class PlainRows(PlainColumn[] columns, int width)
{
    // Few enough for their numbers to stay in the nearest cache.
    public const int MostRows = 128;

    // Lines that were split after one that is not plain were split in vain. So a run starts with a few, and takes more
    // as it grows, unless the run before it was full.
    private const int LinesAtFirst = 4;
    private const int MostLinesInStep = 16;

    private const char InNoCell = '\n';

    private readonly int[] _places = Array.ConvertAll(columns, column => column.Place);
    private readonly double[] _numbers = new double[MostRows * columns.Length];

    // Where each of the lines at hand starts, and last where the next does.
    private readonly int[] _starts = new int[MostRows + 1];

    public int Count { get; private set; }

    public long FirstLine { get; private set; }

    /// <summary>The numbers of a column, by its place in the table; none if it is not wanted.</summary>
    public ReadOnlySpan<double> this[int place] => Has(place) ? _numbers.AsSpan(IndexOf(place) * MostRows, Count) : [];

    public bool Has(int place) => IndexOf(place) >= 0;

    /// <summary>Takes the lines of a buffer up to the first that is not plain, or not yet read to its end.</summary>
    /// <param name="decimalMark">Null while it is not known, and no cell with one is plain.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    public void Read<TSplitter>(TextBuffer buffer, TSplitter splitter, char? decimalMark, long firstLine)
        where TSplitter : struct, ILineSplitter
    {
        byte mark = (byte)(decimalMark ?? InNoCell);
        bool wasLastRunFull = Count == MostRows;
        int wanted = wasLastRunFull ? MostRows : LinesAtFirst;
        FirstLine = firstLine;
        Count = 0;
        while (wanted > 0)
        {
            // Each column may cut the lines short for those after it.
            int lines = SplitLines(buffer, splitter, wanted);
            for (int i = 0; i < columns.Length; i++)
                lines = ReadColumn(columns[i], buffer, mark, _numbers.AsSpan(i * MostRows + Count, lines));

            Count += lines;
            buffer.MoveTo(_starts[lines]);
            if (lines < wanted)
                return;

            int step = Math.Min(Count, MostLinesInStep);
            wanted = Math.Min(step, MostRows - Count);
        }
    }

    private int IndexOf(int place) => Array.IndexOf(_places, place);

    /// <summary>Leaves the edges of one line after another, and returns how many lines are whole and fit.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private int SplitLines<TSplitter>(TextBuffer buffer, TSplitter splitter, int wanted)
        where TSplitter : struct, ILineSplitter
    {
        ref byte text = ref buffer.Bytes[0];
        ref int edges = ref buffer.Edges[0];
        int start = buffer.Start;

        // This keeps every line within the limit of length too.
        int limit = Math.Min(buffer.EndOfWholeLines, start + InputLimits.LineBytes);
        int lines = 0;
        for (; lines < wanted; lines++)
        {
            _starts[lines] = start;
            SplitLine line = splitter.Split(ref text, start, ref edges);
            if (line.End >= limit || !line.IsSure || line.Cells != width)
                return lines;

            start = TextBuffer.AfterBreak(ref text, line.End);
            edges = ref Unsafe.Add(ref edges, 2 * width);
        }

        _starts[lines] = start;
        return lines;
    }

    /// <summary>Returns how many of the cells it read, before one that is not plain.</summary>
    private int ReadColumn(PlainColumn column, TextBuffer buffer, byte mark, Span<double> numbers)
    {
        ReadOnlySpan<int> edges = buffer.Edges.AsSpan(2 * column.Place);
        int stride = 2 * width;
        return column.Kind switch
        {
            PlainKind.Decimal => Digits.ReadDecimals(buffer.Bytes, edges, stride, mark, numbers),
            PlainKind.Whole => Digits.ReadWholes(buffer.Bytes, edges, stride, numbers),
            _ => Digits.ReadFlags(buffer.Bytes, edges, stride, numbers),
        };
    }
}
