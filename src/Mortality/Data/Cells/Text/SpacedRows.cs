using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mortality.Data;

/// <summary>Columns between runs of blanks, as HMD writes them.</summary>
internal sealed class SpacedRows(CellSource source, OpenText text, long linesBefore)
    : TextRows(source, text, linesBefore)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Next()
    {
        int end;
        bool isPlain;
        do
        {
            end = SplitLine(out isPlain);
        } while (TryReadPast(end));

        int start = Start;
        if (IsEndOfText(start))
            return false;

        IsUnterminated = IsEndOfText(end);
        TakeLine(end);
        if (!isPlain)
            Count = QuotedSpacedLine.Split(Buffer.AsSpan(0, end), start, EdgesWithRoomFor(2 * (end - start + 1)));
        return true;
    }

    /// <summary>
    /// Returns where the next line ends. An edge is where a byte above the space follows one that is not, or the
    /// reverse.
    /// </summary>
    /// <param name="isPlain">False if it has a quote or a byte beyond ASCII, and so needs splitting with more care.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SplitLine(out bool isPlain)
    {
        byte[] buffer = Buffer;
        int count = 0;
        uint wasFilled = 0;
        uint unusual = 0;
        for (int at = Start; ; at += Block)
        {
            Vector256<byte> bytes = Vector256.Create<byte>(buffer.AsSpan(at, Block));
            uint breaks = Where(bytes, '\n') | Where(bytes, '\r');
            uint inLine = Before(breaks);
            unusual |= (bytes.ExtractMostSignificantBits() | Where(bytes, '"')) & inLine;

            Vector256<sbyte> aboveSpace = Vector256.GreaterThan(bytes.AsSByte(), Vector256.Create((sbyte)' '));
            uint filled = aboveSpace.ExtractMostSignificantBits() & inLine;
            uint followsFilled = filled << 1 | wasFilled;
            int[] found = EdgesWithRoomFor(count + Block);
            for (uint edges = filled ^ followsFilled; edges != 0; edges &= edges - 1)
                found[count++] = at + BitOperations.TrailingZeroCount(edges);
            wasFilled = filled >> (Block - 1);
            if (breaks == 0)
                continue;

            Count = count >> 1;
            isPlain = unusual == 0;
            return at + BitOperations.TrailingZeroCount(breaks);
        }
    }
}
