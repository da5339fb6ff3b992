using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mortality.Data;

/// <summary>Splits text into rows of cells. A line is searched for its end and its cells a block at a time.</summary>
internal abstract class TextRows : CellRows
{
    /// <summary>The bytes that one SIMD vector holds. A mask has a bit for each.</summary>
    protected const int Block = 32;

    private const int Capacity = 2 * InputLimits.LineBytes - 2 * Block;

    // The reader that follows takes its bytes a few buffers at a time, and all of those must have been kept.
    private const long ReachOfSpool = InputLimits.ReadAheadBytes - 8 * InputLimits.LineBytes;

    private readonly OpenText _text;
    private byte[] _buffer = ArrayPool<byte>.Shared.Rent(Capacity + 2 * Block);
    private int[] _edges = new int[4 * Block];

    // The part of the buffer that has been read from the text, and not yet split. A line feed stands after it, so every
    // search ends.
    private int _start;
    private int _end;
    private bool _hasEnded;

    protected TextRows(CellSource source, OpenText text, long linesBefore)
    {
        Source = source;
        Line = linesBefore;
        _text = text;
        _buffer[0] = (byte)'\n';
    }

    public override double ShareRead =>
        _text.RawLength is long length ? Math.Min(1, _text.Raw.Position / (double)length) : 0;

    public override bool IsNextRowKept => _text.RawLength is not null || _text.Raw.Position < ReachOfSpool;

    protected CellSource Source { get; }

    protected byte[] Buffer => _buffer;

    /// <summary>Where each cell of the row starts and ends in the buffer, in turn.</summary>
    protected int[] Edges => _edges;

    /// <summary>Where the next line starts in the buffer.</summary>
    protected int Start => _start;

    public sealed override ReadOnlySpan<byte> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int[] edges = _edges;
            int start = edges[2 * index];
            return new ReadOnlySpan<byte>(_buffer, start, edges[2 * index + 1] - start);
        }
    }

    /// <param name="linesBefore">How many lines of the source the text has left behind.</param>
    public static TextRows For(CellSource source, OpenText text, char separator, long linesBefore) =>
        separator == Spaces
            ? new SpacedRows(source, text, linesBefore)
            : new DelimitedRows(source, text, separator, linesBefore);

    public override void Dispose()
    {
        if (_buffer.Length > 0)
            ArrayPool<byte>.Shared.Return(_buffer);
        _buffer = [];
        _text.Text.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static uint Where(Vector256<byte> bytes, char wanted) =>
        Vector256.Equals(bytes, Vector256.Create((byte)wanted)).ExtractMostSignificantBits();

    /// <summary>The bits before the first that is set; all of them if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static uint Before(uint mask) => (mask - 1) & ~mask;

    /// <summary>Makes room for so many edges, and keeps those that there are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected int[] EdgesWithRoomFor(int count)
    {
        if (count > _edges.Length)
            Array.Resize(ref _edges, 2 * count);
        return _edges;
    }

    /// <summary>
    /// Reads more of the text if the next line may go on past its end so far. It must then be searched again.
    /// </summary>
    /// <remarks>A carriage return at the very end may yet be followed by a line feed.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool TryReadPast(int endOfLine) => endOfLine >= _end - 1 && Refill();

    /// <summary>Whether the line that ends here has no line break.</summary>
    protected bool IsEndOfText(int endOfLine) => endOfLine == _end;

    /// <summary>Counts the next line, and moves past its break.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void TakeLine(int endOfLine)
    {
        Line++;
        if (endOfLine - _start > InputLimits.LineBytes)
            throw CellErrors.LineTooLong(Source, Line);

        bool endsInPair = _buffer[endOfLine] == '\r' && _buffer[endOfLine + 1] == '\n';
        _start = Math.Min(_end, endOfLine + (endsInPair ? 2 : 1));
    }

    /// <summary>The text from the next line on, for another reader. The buffer is then free for other use.</summary>
    protected Stream Rest()
    {
        byte[] unsplit = _buffer[_start.._end];
        return new CursorStream(Read);

        int Read(long position, Span<byte> destination)
        {
            if (position >= unsplit.Length)
                return _text.Text.Read(destination);

            int count = Math.Min(destination.Length, unsplit.Length - (int)position);
            unsplit.AsSpan((int)position, count).CopyTo(destination);
            return count;
        }
    }

    /// <summary>Returns false if nothing in the buffer has changed.</summary>
    private bool Refill()
    {
        int unsplit = _end - _start;
        if (_hasEnded || unsplit > InputLimits.LineBytes + 1)
            return false;

        _buffer.AsSpan(_start, unsplit).CopyTo(_buffer);

        // A stream may give a few bytes at a time, and the line is searched again after each refill.
        int least = Math.Min(Math.Max(1, unsplit), Capacity - unsplit);
        int read = _text.Text.ReadAtLeast(_buffer.AsSpan(unsplit..Capacity), least, throwOnEndOfStream: false);
        _start = 0;
        _end = unsplit + read;
        _buffer[_end] = (byte)'\n';
        _hasEnded = read < least;
        return true;
    }
}

/// <summary>Text with ASCII as ASCII, and the raw bytes under it, which tell how far a source has been read.</summary>
internal sealed record OpenText(Stream Text, Stream Raw, long? RawLength);
