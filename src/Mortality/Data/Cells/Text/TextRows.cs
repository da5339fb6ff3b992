using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>Splits text into rows of cells.</summary>
internal abstract class TextRows : CellRows
{
    // The reader that follows takes its bytes a few buffers at a time, and all of those must have been kept.
    private const long ReachOfSpool = InputLimits.ReadAheadBytes - 8 * InputLimits.LineBytes;

    private readonly OpenText _text;

    protected TextRows(CellSource source, OpenText text, long linesBefore)
    {
        _text = text;
        Source = source;
        Buffer = new TextBuffer(text.Text);
        Line = linesBefore;
    }

    public override double ShareRead =>
        _text.RawLength is long length ? Math.Min(1, _text.Raw.Position / (double)length) : 0;

    public override bool IsNextRowKept => _text.RawLength is not null || _text.Raw.Position < ReachOfSpool;

    protected CellSource Source { get; }

    protected TextBuffer Buffer { get; }

    public sealed override ReadOnlySpan<byte> this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            int[] edges = Buffer.Edges;
            int start = edges[2 * index];
            return new ReadOnlySpan<byte>(Buffer.Bytes, start, edges[2 * index + 1] - start);
        }
    }

    /// <param name="linesBefore">How many lines of the source the text has left behind.</param>
    public static TextRows For(CellSource source, OpenText text, char separator, long linesBefore) =>
        separator == Spaces
            ? new SpacedRows(source, text, linesBefore)
            : new DelimitedRows(source, text, separator, linesBefore);

    /// <summary>Goes past the plain rows that come next, if any. There is then no current row.</summary>
    /// <inheritdoc cref="PlainRows.Read" path="/param[@name='decimalMark']"/>
    public abstract bool NextPlain(PlainRows rows, char? decimalMark);

    public override void Dispose() => Buffer.Dispose();

    protected bool NextPlain<TSplitter>(PlainRows rows, char? decimalMark, TSplitter splitter)
        where TSplitter : struct, ILineSplitter
    {
        rows.Read(Buffer, splitter, decimalMark, firstLine: Line + 1);
        Line += rows.Count;
        return rows.Count > 0;
    }

    /// <summary>Counts the next line, and moves past its break.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void TakeLine(SplitLine line)
    {
        Line++;
        if (line.End - Buffer.Start > InputLimits.LineBytes)
            throw CellErrors.LineTooLong(Source, Line);

        Buffer.MoveTo(TextBuffer.AfterBreak(ref Buffer.Bytes[0], line.End));
    }
}

/// <summary>Text with ASCII as ASCII, and the raw bytes under it, which tell how far a source has been read.</summary>
internal sealed record OpenText(Stream Text, Stream Raw, long? RawLength);
