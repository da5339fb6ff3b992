using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>Comma, semicolon or tab, with quotes as in RFC 4180.</summary>
/// <remarks>
/// Most files have no quotes, or only around whole cells. From the first line that has anything harder,
/// <see cref="QuotedRecords"/> splits the rest of the text.
/// </remarks>
internal sealed class DelimitedRows(CellSource source, OpenText text, char separator, long linesBefore)
    : TextRows(source, text, linesBefore)
{
    private readonly DelimitedSplitter _splitter = new(separator);
    private QuotedRecords? _rest;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Next()
    {
        if (_rest is not null)
            return NextOfRest(_rest);

        SplitLine line = Buffer.SplitNext(_splitter);
        if (Buffer.IsEnd(Buffer.Start))
            return false;

        Count = line.Cells;
        bool isBare = line.IsSure && !line.IsPadded;
        if (!isBare && !TryUnwrapCells())
        {
            _rest = new QuotedRecords(Source, Buffer.Rest(), separator, linesBefore: Line);
            return NextOfRest(_rest);
        }

        TakeLine(line);
        return true;
    }

    public override bool NextPlain(PlainRows rows, char? decimalMark) =>
        _rest is null && NextPlain(rows, decimalMark, _splitter);

    public override void Dispose()
    {
        _rest?.Dispose();
        base.Dispose();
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

            Buffer.Bytes.AsSpan().Overlaps(cell, out int start);
            Buffer.Edges[2 * i] = start;
            Buffer.Edges[2 * i + 1] = start + cell.Length;
        }

        return true;
    }

    private bool NextOfRest(QuotedRecords rest)
    {
        if (!rest.Next())
            return false;

        Line = rest.Line;
        Count = rest.Count;
        int[] edges = Buffer.Edges;
        int length = 0;
        for (int i = 0; i < Count; i++)
        {
            ReadOnlySpan<byte> cell = rest[i];
            cell.CopyTo(Buffer.Bytes.AsSpan(length));
            edges[2 * i] = length;
            length += cell.Length;
            edges[2 * i + 1] = length;
        }

        return true;
    }
}
