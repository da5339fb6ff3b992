using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mortality.Data;

/// <summary>Comma, semicolon or tab, with quotes as in RFC 4180.</summary>
/// <remarks>
/// Most files have no quotes, or only around whole cells. From the first line that has anything harder,
/// <see cref="QuotedRecords"/> splits the rest of the text.
/// </remarks>
internal sealed class DelimitedRows(CellSource source, OpenText text, char separator, long linesBefore)
    : TextRows(source, text, linesBefore)
{
    private QuotedRecords? _rest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Next()
    {
        if (_rest is not null)
            return NextOfRest(_rest);

        int end;
        bool isBare;
        do
        {
            end = SplitLine(out isBare);
        } while (TryReadPast(end));

        if (IsEndOfText(Start))
            return false;
        if (!isBare && !TryUnwrapCells())
        {
            _rest = new QuotedRecords(Source, Rest(), separator, linesBefore: Line);
            return NextOfRest(_rest);
        }

        TakeLine(end);
        return true;
    }

    public override void Dispose()
    {
        _rest?.Dispose();
        base.Dispose();
    }

    /// <summary>Returns where the next line ends. It is cut at every separator.</summary>
    /// <param name="isBare">False if it has a quote, a blank or a control character.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SplitLine(out bool isBare)
    {
        byte[] buffer = Buffer;
        Edges[0] = Start;
        int count = 1;
        uint unusual = 0;
        for (int at = Start; ; at += Block)
        {
            Vector256<byte> bytes = Vector256.Create<byte>(buffer.AsSpan(at, Block));
            uint breaks = Where(bytes, '\n') | Where(bytes, '\r');
            uint inLine = Before(breaks);
            uint separators = Where(bytes, separator) & inLine;
            uint blanks = Vector256.LessThanOrEqual(bytes, Vector256.Create((byte)' ')).ExtractMostSignificantBits();
            unusual |= (blanks | Where(bytes, '"')) & inLine & ~separators;

            int[] edges = EdgesWithRoomFor(count + 2 * Block + 1);
            for (; separators != 0; separators &= separators - 1)
            {
                int place = at + BitOperations.TrailingZeroCount(separators);
                edges[count++] = place;
                edges[count++] = place + 1;
            }

            if (breaks == 0)
                continue;

            edges[count] = at + BitOperations.TrailingZeroCount(breaks);
            Count = (count + 1) >> 1;
            isBare = unusual == 0;
            return edges[count];
        }
    }

    /// <summary>Takes the blanks and a pair of quotes off each cell. False if that leaves a cell in doubt.</summary>
    private bool TryUnwrapCells()
    {
        for (int i = 0; i < Count; i++)
        {
            ReadOnlySpan<byte> cell = this[i].Trim((byte)' ');
            if (cell is [(byte)'"', .. var within, (byte)'"'])
                cell = within.Trim((byte)' ');

            foreach (byte letter in cell)
            {
                if (letter is < (byte)' ' or (byte)'"')
                    return false;
            }

            Buffer.AsSpan().Overlaps(cell, out int start);
            Edges[2 * i] = start;
            Edges[2 * i + 1] = start + cell.Length;
        }

        return true;
    }

    private bool NextOfRest(QuotedRecords rest)
    {
        if (!rest.Next())
            return false;

        Line = rest.Line;
        Count = rest.Count;
        int[] edges = EdgesWithRoomFor(2 * Count);
        int length = 0;
        for (int i = 0; i < Count; i++)
        {
            ReadOnlySpan<byte> cell = rest[i];
            cell.CopyTo(Buffer.AsSpan(length));
            edges[2 * i] = length;
            length += cell.Length;
            edges[2 * i + 1] = length;
        }

        return true;
    }
}
