using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mortality.Data;

/// <summary>
/// Columns between runs of blanks, as HMD writes them. The edges of the cells are found sixteen bytes at a time.
/// </summary>
internal sealed class SpacedRows : RowSplitter
{
    private const int Block = 16,
        Capacity = 2 * InputLimits.LineBytes - Block;

    private readonly Stream _text;
    private readonly string _name;
    private byte[] _buffer = ArrayPool<byte>.Shared.Rent(Capacity + Block);
    private int[] _edges = new int[4 * Block];
    private int _start,
        _end;
    private bool _hasEnded;

    public SpacedRows(Stream text, string name, long linesBefore) => (_text, _name, Line) = (text, name, linesBefore);

    public override ReadOnlySpan<byte> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _buffer.AsSpan(_edges[2 * index].._edges[2 * index + 1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Next()
    {
        // A carriage return at the very end may yet be followed by a line feed.
        int length;
        while (
            (length = _buffer.AsSpan(_start, _end - _start).IndexOfAny((byte)'\r', (byte)'\n')) < 0
            || _start + length == _end - 1
        )
        {
            if (!Refill())
                break;
        }

        if (_start == _end)
            return false;
        Line++;
        IsUnterminated = length < 0;
        int from = _start,
            to = IsUnterminated ? _end : _start + length;
        if (to - from > InputLimits.LineBytes)
            throw LineTooLong(_name, Line);
        _start = Math.Min(_end, to + (to + 1 < _end && _buffer[to] == '\r' && _buffer[to + 1] == '\n' ? 2 : 1));
        if (!SplitPlain(from, to))
            SplitWithCare(from, to);
        return true;
    }

    public override void Dispose()
    {
        if (_buffer.Length > 0)
            ArrayPool<byte>.Shared.Return(_buffer);
        _buffer = [];
        _text.Dispose();
    }

    private bool Refill()
    {
        if (_hasEnded || _end - _start > InputLimits.LineBytes + 1)
            return false;
        _buffer.AsSpan(_start, _end - _start).CopyTo(_buffer);
        (_start, _end) = (0, _end - _start);
        int read = _text.Read(_buffer, _end, Capacity - _end);
        _end += read;
        return !(_hasEnded = read == 0);
    }

    // An edge is where a byte above the space follows one that is not, or the reverse. Returns false on a quote or a
    // byte beyond ASCII.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SplitPlain(int from, int to)
    {
        if (2 * (to - from + 1) > _edges.Length)
            _edges = new int[2 * (to - from + Block)];
        (byte[] buffer, int[] found, int count) = (_buffer, _edges, 0);
        uint previous = 0;
        for (int at = from; at <= to; at += Block)
        {
            Vector128<byte> bytes = Vector128.Create<byte>(buffer.AsSpan(at, Block));
            uint inside = (1u << Math.Min(to - at, Block)) - 1;
            if (
                ((bytes | Vector128.Equals(bytes, Vector128.Create((byte)'"'))).ExtractMostSignificantBits() & inside)
                != 0
            )
            {
                return false;
            }

            uint filled =
                Vector128.GreaterThan(bytes, Vector128.Create((byte)' ')).ExtractMostSignificantBits() & inside;
            for (uint edges = (filled ^ (filled << 1 | previous)) & 0xFFFF; edges != 0; edges &= edges - 1)
                found[count++] = at + BitOperations.TrailingZeroCount(edges);
            previous = filled >> (Block - 1);
        }

        Count = count / 2;
        return true;
    }

    // Quotes hold a cell together, as R writes them, unless a spreadsheet put them around the whole line.
    private void SplitWithCare(int from, int to)
    {
        Span<byte> line = _buffer.AsSpan(from, to - from);
        if (line is [(byte)'"', .. var within, (byte)'"'] && !within.Contains((byte)'"'))
            line[0] = line[^1] = (byte)' ';
        List<int> edges = [];
        for (int i = 0; i < line.Length; i++)
        {
            int start = i,
                closing = line[i] == '"' ? line[(i + 1)..].IndexOf((byte)'"') : -1;
            while (closing < 0 && i < line.Length && !IsBlank(line, i))
                i++;
            if (closing >= 0)
                edges.AddRange(from + start + 1, from + (i += closing + 1));
            else if (i > start)
                edges.AddRange(from + start, from + i);
        }

        edges.CopyTo(_edges);
        Count = edges.Count / 2;
    }

    // A no-break space, in UTF-8 or in a code page, is a blank unless it stands alone between digits.
    private static bool IsBlank(ReadOnlySpan<byte> line, int i)
    {
        (int first, int last) =
            line[i..] is [0xC2, 0xA0, ..] ? (i, i + 1)
            : line[i] != 0xA0 ? (-1, -1)
            : i > 0 && line[i - 1] == 0xC2 ? (i - 1, i)
            : (i, i);
        if (first < 0)
            return line[i] <= ' ';
        bool isInsideLetter = first == last && first > 0 && line[first - 1] is >= 0x80 and not 0xA0;
        return !isInsideLetter
            && !(
                first > 0
                && last + 1 < line.Length
                && char.IsAsciiDigit((char)line[first - 1])
                && char.IsAsciiDigit((char)line[last + 1])
            );
    }
}
