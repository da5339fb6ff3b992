using System.Text;

namespace Mortality.Reporting;

/// <summary>A result as rows and columns, to write as CSV or to print.</summary>
/// <remarks>
/// Numbers are written with the digits that read back the same, and missing ones as empty cells. Text is never a
/// formula.
/// </remarks>
public sealed class Sheet
{
    private const int MostRowsPrinted = 30;

    private readonly int _printedColumns;

    /// <param name="csvOnlyColumns">
    /// How many of the last columns only let a reader rebuild the result, and are not shown to people.
    /// </param>
    internal Sheet(IEnumerable<string> columns, IEnumerable<object?[]> rows, int csvOnlyColumns = 0)
    {
        Columns = [.. columns];
        Rows = rows;
        _printedColumns = Columns.Count - csvOnlyColumns;
    }

    /// <summary>The headings.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Cells are text, whole numbers, doubles, flags, or null.</summary>
    internal IEnumerable<object?[]> Rows { get; }

    private IEnumerable<object?[]> HeadingsAndRows => Rows.Prepend([.. Columns]);

    /// <summary>Makes a sheet of <c>name,value</c> rows from your own numbers.</summary>
    public static Sheet FromValues(IEnumerable<KeyValuePair<string, double>> values)
    {
        ArgumentNullException.ThrowIfNull(values);

        KeyValuePair<string, double>[] copy = [.. values];
        return SheetBuilder.ByItem(copy).Column("name", pair => pair.Key).Column("value", pair => pair.Value).Build();
    }

    /// <summary>Writes a CSV file in UTF-8. If that fails, an existing file stays whole.</summary>
    public void SaveCsv(string path, CsvOptions? options = null)
    {
        // Excel needs the mark to read more than ASCII.
        bool isAscii = HeadingsAndRows.All(row => row.OfType<string>().All(text => Ascii.IsValid(text)));
        SafeFile.Write(path, writer => WriteCsv(writer, options), withByteOrderMark: !isAscii);
    }

    /// <summary>Writes CSV, and leaves the writer open.</summary>
    public void WriteCsv(TextWriter writer, CsvOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(writer);

        CsvText.Write(writer, HeadingsAndRows, options?.Style ?? CsvStyle.Comma);
    }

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
        int rowsLeftOut = Rows.Count() - MostRowsPrinted;
        if (rowsLeftOut <= 0)
            return firstRows;

        return $"{firstRows}\n... and {Counted(rowsLeftOut, "more row")}";
    }

    private IEnumerable<string> AlignedLines(IEnumerable<object?[]> rows) =>
        AlignedText.Lines([.. Columns.Take(_printedColumns)], rows);
}
