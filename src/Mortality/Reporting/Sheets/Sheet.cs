using System.Data.Common;
using System.Text;

namespace Mortality.Reporting;

/// <summary>A result as rows and columns: to read, to print, to save as CSV or a workbook, or for a database.</summary>
/// <remarks>
/// Numbers are written with the digits that read back the same, and missing ones as empty cells. Text is never a
/// formula.
/// </remarks>
public sealed class Sheet
{
    private const int MostRowsPrinted = 30;

    internal Sheet(SheetRows cells, SheetOrigin origin)
    {
        Cells = cells;
        Origin = origin;
        Columns = [.. cells.Columns.Select(column => column.Heading)];
    }

    /// <summary>What its tab in a workbook is called.</summary>
    public string Name => Origin.Name;

    /// <summary>The headings.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>
    /// The cells of each row, in the order of the <see cref="Columns"/>. All those of a column are <c>int</c>,
    /// <c>double</c>, <c>bool</c> or <c>string</c>, and a missing one is null.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<object?>> Rows => Cells;

    /// <summary>The data that the result was made from. It is empty for bare numbers, such as a curve.</summary>
    public string Source => Origin.Source;

    /// <summary>The notes of the result.</summary>
    public IReadOnlyList<Note> Notes => Origin.Notes;

    internal SheetRows Cells { get; }

    internal SheetOrigin Origin { get; }

    private IEnumerable<IReadOnlyList<object?>> HeadingsAndRows => Rows.Prepend(Columns);

    /// <summary>Makes a sheet of <c>name,value</c> rows from your own numbers.</summary>
    public static Sheet FromValues(IEnumerable<KeyValuePair<string, double>> values)
    {
        ArgumentNullException.ThrowIfNull(values);

        return SheetBuilder.ByName(values).Build(new SheetOrigin("Values"));
    }

    /// <summary>The same sheet under another name.</summary>
    public Sheet WithName(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);

        return new Sheet(Cells, Origin with { Name = name });
    }

    /// <summary>The same sheet with another source.</summary>
    public Sheet WithSource(string source) => new(Cells, Origin with { Source = Guard.NotNull(source) });

    /// <summary>The same sheet with other notes, such as those of the result that a curve was taken from.</summary>
    public Sheet WithNotes(IEnumerable<Note> notes)
    {
        ArgumentNullException.ThrowIfNull(notes);

        IReadOnlyList<Note> copy = [.. notes.Select(note => Guard.NotNull(note, nameof(notes)))];
        return new Sheet(Cells, Origin with { Notes = copy });
    }

    /// <summary>The rows, for a <c>DataTable</c>, a <c>DataFrame</c> or a bulk copy into a database.</summary>
    /// <remarks>
    /// Those ignore the case of names, so a life table's <c>lx</c> and <c>Lx</c> are <c>lx_survivors</c> and
    /// <c>Lx_years</c> here.
    /// </remarks>
    public DbDataReader ToDataReader() => new SheetDataReader(Cells);

    /// <summary>Writes a CSV file in UTF-8. If that fails, an existing file stays whole.</summary>
    public void SaveCsv(string path, CsvOptions? options = null)
    {
        // Excel needs the mark to read more than ASCII.
        bool isAscii = HeadingsAndRows.All(row => row.OfType<string>().All(text => Ascii.IsValid(text)));
        SafeFile.WriteText(path, writer => WriteCsv(writer, options), withByteOrderMark: !isAscii);
    }

    /// <summary>Writes CSV, and leaves the writer open.</summary>
    public void WriteCsv(TextWriter writer, CsvOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(writer);

        CsvText.Write(writer, HeadingsAndRows, options?.Style ?? CsvStyle.Comma);
    }

    /// <summary>
    /// Writes an Excel workbook, with the source and the notes on a second tab. If that fails, an existing file stays
    /// whole.
    /// </summary>
    public void SaveXlsx(string path, CancellationToken cancellationToken = default) =>
        XlsxFiles.SaveXlsx([this], path, cancellationToken);

    /// <summary>Writes such a workbook, and leaves the stream open.</summary>
    public void WriteXlsx(Stream stream, CancellationToken cancellationToken = default) =>
        XlsxFiles.WriteXlsx([this], stream, cancellationToken);

    /// <summary>Writes every row in aligned columns, rounded for reading.</summary>
    public void WriteText(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);

        foreach (string line in AlignedLines(Rows))
            writer.WriteLine(line);
    }

    /// <summary>The first rows, aligned and rounded.</summary>
    public override string ToString()
    {
        string firstRows = string.Join('\n', AlignedLines(Rows.Take(MostRowsPrinted)));
        int rowsLeftOut = Rows.Count - MostRowsPrinted;
        if (rowsLeftOut <= 0)
            return firstRows;

        return $"{firstRows}\n... and {Counted(rowsLeftOut, "more row")}";
    }

    private IEnumerable<string> AlignedLines(IEnumerable<IReadOnlyList<object?>> rows) =>
        AlignedText.Lines([.. Cells.Columns.TakeWhile(column => column.IsPrinted)], rows);
}
