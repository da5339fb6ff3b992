using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mortality.Data;

/// <summary>
/// Columns between runs of blanks, as HMD writes them. The edges of the cells are found 32 bytes at a time.
/// </summary>
internal sealed class SpacedRows : TextRows
{
    private const int Block = 32;
    private const int Capacity = 2 * InputLimits.LineBytes - Block;

    private readonly Stream _text;
    private byte[] _buffer = ArrayPool<byte>.Shared.Rent(Capacity + Block);

    // Where each cell of the row starts and ends in the buffer, in turn.
    private int[] _edges = new int[4 * Block];

    // The part of the buffer that has been read from the text, and not yet split.
    private int _start;
    private int _end;
    private bool _hasEnded;

    public SpacedRows(CellSource source, OpenText text, long linesBefore)
        : base(source, text)
    {
        _text = text.Text;
        Line = linesBefore;
    }

    public override ReadOnlySpan<byte> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int start = _edges[2 * index];
            return new ReadOnlySpan<byte>(_buffer, start, _edges[2 * index + 1] - start);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Next()
    {
        int length = FindLineBreak();
        if (_start == _end)
            return false;

        Line++;
        IsUnterminated = length < 0;
        int from = _start;
        int to = IsUnterminated ? _end : _start + length;
        if (to - from > InputLimits.LineBytes)
            throw CellErrors.LineTooLong(Source, Line);

        bool endsInPair = to + 1 < _end && _buffer[to] == '\r' && _buffer[to + 1] == '\n';
        _start = Math.Min(_end, to + (endsInPair ? 2 : 1));
        if (2 * (to - from + 1) > _edges.Length)
            _edges = new int[2 * (to - from + Block)];
        if (!TrySplitPlain(from, to))
            Count = QuotedSpacedLine.Split(_buffer.AsSpan(0, to), from, _edges);
        return true;
    }

    public override void Dispose()
    {
        if (_buffer.Length > 0)
            ArrayPool<byte>.Shared.Return(_buffer);
        _buffer = [];
        _text.Dispose();
    }

    /// <summary>The length of the next line, which is then in the buffer; -1 if no break follows it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindLineBreak()
    {
        while (true)
        {
            int length = _buffer.AsSpan(_start, _end - _start).IndexOfAny((byte)'\r', (byte)'\n');

            // A carriage return at the very end may yet be followed by a line feed.
            bool isWhole = length >= 0 && _start + length < _end - 1;
            if (isWhole || !Refill())
                return length;
        }
    }

    private bool Refill()
    {
        int unsplit = _end - _start;
        if (_hasEnded || unsplit > InputLimits.LineBytes + 1)
            return false;

        _buffer.AsSpan(_start, unsplit).CopyTo(_buffer);
        int read = _text.Read(_buffer, unsplit, Capacity - unsplit);
        _start = 0;
        _end = unsplit + read;
        _hasEnded = read == 0;
        return !_hasEnded;
    }

    /// <summary>
    /// An edge is where a byte above the space follows one that is not, or the reverse. Returns false on a quote or a
    /// byte beyond ASCII.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrySplitPlain(int from, int to)
    {
        byte[] buffer = _buffer;
        int[] found = _edges;
        int count = 0;
        uint wasFilled = 0;
        for (int at = from; at <= to; at += Block)
        {
            // Each mask has a bit for each of the block's bytes.
            Vector256<byte> bytes = Vector256.Create<byte>(buffer.AsSpan(at, Block));
            uint inLine = (uint)((1ul << Math.Min(to - at, Block)) - 1);
            Vector256<byte> quotes = Vector256.Equals(bytes, Vector256.Create((byte)'"'));
            uint unusual = (bytes | quotes).ExtractMostSignificantBits() & inLine;
            if (unusual != 0)
                return false;

            Vector256<byte> aboveSpace = Vector256.GreaterThan(bytes, Vector256.Create((byte)' '));
            uint filled = aboveSpace.ExtractMostSignificantBits() & inLine;
            uint followsFilled = filled << 1 | wasFilled;
            for (uint edges = filled ^ followsFilled; edges != 0; edges &= edges - 1)
                found[count++] = at + BitOperations.TrailingZeroCount(edges);
            wasFilled = filled >> (Block - 1);
        }

        Count = count / 2;
        return true;
    }
}
