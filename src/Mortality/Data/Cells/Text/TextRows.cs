namespace Mortality.Data;

/// <summary>Splits text into rows of cells.</summary>
internal abstract class TextRows(CellSource source, OpenText text) : CellRows
{
    // The reader that follows takes its bytes a few buffers at a time, and all of those must have been kept.
    private const long ReachOfSpool = InputLimits.ReadAheadBytes - 8 * InputLimits.LineBytes;

    public override double ShareRead =>
        text.RawLength is long length ? Math.Min(1, text.Raw.Position / (double)length) : 0;

    public override bool IsNextRowKept => text.RawLength is not null || text.Raw.Position < ReachOfSpool;

    protected CellSource Source => source;

    /// <param name="linesBefore">How many lines of the source the text has left behind.</param>
    public static TextRows For(CellSource source, OpenText text, char separator, long linesBefore) =>
        separator == Spaces
            ? new SpacedRows(source, text, linesBefore)
            : new DelimitedRows(source, text, separator, linesBefore);
}

/// <summary>Text with ASCII as ASCII, and the raw bytes under it, which tell how far a source has been read.</summary>
internal sealed record OpenText(Stream Text, Stream Raw, long? RawLength);
