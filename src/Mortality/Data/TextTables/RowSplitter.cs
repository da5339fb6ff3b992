namespace Mortality.Data;

/// <summary>Splits text into rows of cells, and knows nothing of their meaning.</summary>
internal abstract class RowSplitter : IDisposable
{
    /// <summary>The separator that stands for any run of blanks.</summary>
    public const char Spaces = ' ';

    /// <summary>The line on which the row starts.</summary>
    public long Line { get; protected set; }

    public int Count { get; protected set; }

    /// <summary>
    /// Whether the text ended in this row, with no line break. It may be false where that is not known.
    /// </summary>
    public bool IsUnterminated { get; protected set; }

    /// <summary>A cell without its quotes or padding, until the next row is read.</summary>
    public abstract ReadOnlySpan<byte> this[int index] { get; }

    /// <param name="linesBefore">How many lines of the source the stream has left behind.</param>
    public static RowSplitter For(Stream text, char separator, string name, long linesBefore) =>
        separator == Spaces
            ? new SpacedRows(text, name, linesBefore)
            : new DelimitedRows(text, separator, name, linesBefore);

    public static DataFileException LineTooLong(string name, long line) =>
        new(
            name,
            line,
            Invariant(
                $"the line is longer than the limit of {InputLimits.LineBytes >> 10} KB, or a quote is never closed. "
                    + $"Check that this is a table of text."
            )
        );

    public abstract bool Next();

    public abstract void Dispose();
}
