using System.Buffers;
using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>The part of a text that has been read and not yet split, with room for the edges of its cells.</summary>
/// <remarks>
/// Vectors reach a little before and after that part, so there is a margin on both sides. A line feed stands at its
/// end, so every search ends.
/// </remarks>
internal sealed class TextBuffer : IDisposable
{
    private const int Size = 2 * InputLimits.LineBytes;
    private const int Margin = 2 * ByteBlock.Size;

    private readonly Stream _text;
    private int _end = Margin;
    private bool _hasEnded;

    public TextBuffer(Stream text)
    {
        _text = text;
        Bytes[_end] = (byte)'\n';
    }

    public byte[] Bytes { get; private set; } = ArrayPool<byte>.Shared.Rent(Size);

    /// <summary>Where each cell that was last split starts and ends in the bytes, in turn.</summary>
    public int[] Edges { get; private set; } = ArrayPool<int>.Shared.Rent(2 * Size);

    /// <summary>Where the next line starts.</summary>
    public int Start { get; private set; } = Margin;

    /// <summary>A line that ends here or later may go on: even a carriage return may yet have its line feed.</summary>
    public int EndOfWholeLines => _end - 1;

    /// <summary>Where the line after a break starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AfterBreak(ref byte text, int endOfLine)
    {
        ref byte lineBreak = ref Unsafe.Add(ref text, (uint)endOfLine);
        bool isPair = lineBreak == '\r' && Unsafe.Add(ref lineBreak, 1) == '\n';
        return endOfLine + (isPair ? 2 : 1);
    }

    public bool IsEnd(int place) => place == _end;

    public void MoveTo(int start) => Start = Math.Min(start, _end);

    /// <summary>Splits the next line, and reads as much of the text as that takes. It does not move past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SplitLine SplitNext<TSplitter>(TSplitter splitter)
        where TSplitter : struct, ILineSplitter
    {
        while (true)
        {
            SplitLine line = splitter.Split(ref Bytes[0], Start, ref Edges[0]);
            if (line.End < EndOfWholeLines || !Refill())
                return line;
        }
    }

    /// <summary>The text from the next line on, for another reader. The bytes are then free for other use.</summary>
    public Stream Rest()
    {
        byte[] unsplit = Bytes[Start.._end];
        return new CursorStream(Read);

        int Read(long position, Span<byte> destination)
        {
            if (position >= unsplit.Length)
                return _text.Read(destination);

            int count = Math.Min(destination.Length, unsplit.Length - (int)position);
            unsplit.AsSpan((int)position, count).CopyTo(destination);
            return count;
        }
    }

    public void Dispose()
    {
        if (Bytes.Length == 0)
            return;

        ArrayPool<byte>.Shared.Return(Bytes);
        ArrayPool<int>.Shared.Return(Edges);
        Bytes = [];
        Edges = [];
        _text.Dispose();
    }

    /// <summary>Returns false if nothing has changed.</summary>
    private bool Refill()
    {
        int unsplit = _end - Start;
        if (_hasEnded || unsplit > InputLimits.LineBytes + 1)
            return false;

        Bytes.AsSpan(Start, unsplit).CopyTo(Bytes.AsSpan(Margin));
        Span<byte> room = Bytes.AsSpan((Margin + unsplit)..(Size - Margin));

        // A stream may give a few bytes at a time, and the line is searched again after each refill.
        int least = Math.Clamp(unsplit, 1, room.Length);
        int read = _text.ReadAtLeast(room, least, throwOnEndOfStream: false);
        Start = Margin;
        _end = Margin + unsplit + read;
        Bytes[_end] = (byte)'\n';
        _hasEnded = read < least;
        return true;
    }
}
