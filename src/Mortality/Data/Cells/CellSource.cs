namespace Mortality.Data;

/// <summary>
/// Rows of cells, with their place: from a text, a workbook's sheet or a database. It knows nothing of their meaning,
/// and the readers know nothing of where they come from.
/// </summary>
internal abstract class CellSource(string name, ReadingBudget budget)
{
    /// <summary>What messages call it: <c>tables.xlsx, sheet 'Males'</c>.</summary>
    public string Name => SheetName is null ? name : $"{name}, sheet {Quoted(SheetName)}";

    /// <summary>The file, stream or text, without any sheet.</summary>
    public string FileName => name;

    public SheetName? Sheet { get; init; }

    public string? SheetName => Sheet?.Own;

    /// <summary>What results call it: the file without its extension, and the sheet.</summary>
    public string ShortName => $"{Path.GetFileNameWithoutExtension(name)} {SheetName}".TrimEnd();

    public ReadingBudget Budget => budget;

    /// <summary>False for a table that is read in constant memory, and so may be of any size.</summary>
    public bool HasSizeLimit { get; init; } = true;

    /// <summary>The bytes of text that reading it will take in, where that is known.</summary>
    public virtual long TextLength => 0;

    /// <summary>Whether titles, totals and notes may stand among the data.</summary>
    public virtual bool IsDocument => true;

    public virtual string LineNoun => SheetName is null ? "line" : "row";

    /// <summary>The first lines that are not blank, among which the header is.</summary>
    public abstract IEnumerable<HeadLine> Head(TableOptions options);

    /// <summary>The rows below one of those lines. Several readers may be open at once.</summary>
    public abstract CellRows RowsBelow(HeadLine header, char separator);

    /// <summary>A line in words: <c>line 7</c> or <c>row 7</c>.</summary>
    public string Describe(long line) => Invariant($"{LineNoun} {line}");

    /// <summary>An error about the table as a whole.</summary>
    public DataFileException Error(Diagnosis problem) => new(name, line: null, Name, problem);

    /// <summary>An error about one line, and perhaps one of its cells.</summary>
    public DataFileException Error(long line, Diagnosis problem, int? column = null) =>
        new(name, line, $"{Name}, {PlaceOf(line, column)}", problem);

    protected virtual string PlaceOf(long line, int? column) => Describe(line);
}
