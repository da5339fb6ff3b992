using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Mortality.Numerics;

namespace Mortality.Data;

/// <param name="End">Where its line break is.</param>
/// <param name="IsSure">False if it has a quote, or anything else that could make its cells other than these.</param>
/// <param name="IsPadded">Whether a cell may have blanks or control characters, and so may need trimming.</param>
internal readonly record struct SplitLine(int End, int Cells, bool IsSure, bool IsPadded);

/// <summary>Searches a line for its end and its cells, a block of bytes at a time.</summary>
internal interface ILineSplitter
{
    /// <summary>Nothing is checked: a line break must come, with a whole block of memory after it.</summary>
    /// <param name="edges">It takes where each cell starts and ends, in turn, and needs room for two a byte.</param>
    SplitLine Split(ref byte text, int start, ref int edges);
}

/// <summary>An edge is where a byte above the space follows one that is not, or the reverse.</summary>
internal readonly struct SpacedSplitter : ILineSplitter
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SplitLine Split(ref byte text, int start, ref int edges)
    {
        nint count = 0;
        uint wasFilled = 0;
        uint unusual = 0;
        for (int at = start; ; at += ByteBlock.Size)
        {
            var block = new ByteBlock(ref text, at);
            uint breaks = block.LineBreaks;
            uint inLine = ByteBlock.BeforeFirst(breaks);
            unusual |= block.QuotesAndBeyondAscii & inLine;

            uint filled = block.AsciiAboveSpace & inLine;
            uint followsFilled = filled << 1 | wasFilled;
            for (uint found = filled ^ followsFilled; found != 0; found &= found - 1)
                Unsafe.Add(ref edges, count++) = at + BitOperations.TrailingZeroCount(found);

            wasFilled = filled >> (ByteBlock.Size - 1);
            if (breaks == 0)
                continue;

            int end = at + BitOperations.TrailingZeroCount(breaks);
            return new SplitLine(end, Cells: (int)(count >> 1), IsSure: unusual == 0, IsPadded: false);
        }
    }
}

/// <summary>Cuts a line at every separator, even within quotes.</summary>
internal readonly struct DelimitedSplitter(char separator) : ILineSplitter
{
    private readonly Vector256<byte> _separator = Vector256.Create((byte)separator);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SplitLine Split(ref byte text, int start, ref int edges)
    {
        edges = start;
        nint count = 1;
        uint quotes = 0;
        uint blanks = 0;
        for (int at = start; ; at += ByteBlock.Size)
        {
            var block = new ByteBlock(ref text, at);
            uint breaks = block.LineBreaks;
            uint inLine = ByteBlock.BeforeFirst(breaks);
            uint separators = block.Where(_separator) & inLine;
            quotes |= block.Quotes & inLine;
            blanks |= block.UpToSpace & inLine & ~separators;

            for (; separators != 0; separators &= separators - 1)
            {
                int place = at + BitOperations.TrailingZeroCount(separators);
                Unsafe.Add(ref edges, count) = place;
                Unsafe.Add(ref edges, count + 1) = place + 1;
                count += 2;
            }

            if (breaks == 0)
                continue;

            int end = at + BitOperations.TrailingZeroCount(breaks);
            Unsafe.Add(ref edges, count) = end;
            return new SplitLine(end, Cells: (int)((count + 1) >> 1), IsSure: quotes == 0, IsPadded: blanks != 0);
        }
    }
}
