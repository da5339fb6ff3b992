namespace Mortality.Data;

/// <summary>One pass over the rows of a <see cref="CellSource"/>. A cell is text, as bytes.</summary>
internal abstract class CellRows : IDisposable
{
    /// <summary>The separator that stands for any run of blanks.</summary>
    public const char Spaces = ' ';

    /// <summary>The separator of rows that come as cells already.</summary>
    public const char NoSeparator = '\0';

    /// <summary>The line on which the row starts.</summary>
    public long Line { get; protected set; }

    public int Count { get; protected set; }

    /// <summary>
    /// Whether the text ended in this row, with no line break. It may be false where that is not known.
    /// </summary>
    public bool IsUnterminated { get; protected set; }

    /// <summary>The share that has been read, or 0 where the length is not known.</summary>
    public abstract double ShareRead { get; }

    /// <summary>Whether the next row will still be there for another reader, after this one has taken it.</summary>
    public abstract bool IsNextRowKept { get; }

    /// <summary>A cell without its quotes or padding, until the next row is read.</summary>
    public abstract ReadOnlySpan<byte> this[int index] { get; }

    /// <summary>Whether the source holds a cell as a number. Its text then has a point, and no other marks.</summary>
    public virtual bool IsNumber(int index) => false;

    /// <summary>Whether a cell is written or shown as a percentage. It is read as the fraction.</summary>
    public virtual bool IsPercentage(int index) => this[index].EndsWith("%"u8);

    public abstract bool Next();

    public abstract void Dispose();
}
