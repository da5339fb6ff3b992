using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>Columns between runs of blanks, as HMD writes them.</summary>
internal sealed class SpacedRows(CellSource source, OpenText text, long linesBefore)
    : TextRows(source, text, linesBefore)
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Next()
    {
        SplitLine line = Buffer.SplitNext(new SpacedSplitter());
        int start = Buffer.Start;
        if (Buffer.IsEnd(start))
            return false;

        IsUnterminated = Buffer.IsEnd(line.End);
        TakeLine(line);
        Count = line.IsSure
            ? line.Cells
            : QuotedSpacedLine.Split(Buffer.Bytes.AsSpan(0, line.End), start, Buffer.Edges);
        return true;
    }

    public override bool NextPlain(PlainRows rows, char? decimalMark) =>
        NextPlain(rows, decimalMark, new SpacedSplitter());
}
