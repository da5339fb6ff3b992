using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using Mortality.Data;

namespace Mortality.Reporting;

/// <summary>The marks that a CSV file is written with.</summary>
public enum CsvStyle
{
    /// <summary>Commas between cells, and decimal points.</summary>
    Comma = 0,

    /// <summary>Semicolons between cells, and decimal commas, as spreadsheets expect in much of Europe.</summary>
    Semicolon = 1,
}

/// <summary>The choices of writing CSV.</summary>
public sealed record CsvOptions
{
    /// <summary>Commas and decimal points by default.</summary>
    public CsvStyle Style
    {
        get;
        init => field = Guard.Defined(value, nameof(Style));
    }
}

/// <summary>A result as rows and columns, to write as CSV or to print.</summary>
/// <remarks>
/// Numbers are written with the digits that read back the same, and missing ones as empty cells. Text is never a formula.
/// </remarks>
public sealed partial class Sheet
{
    private const int MostRowsPrinted = 30;

    /// <param name="rows">Cells are text, whole numbers, doubles, flags, or null.</param>
    internal Sheet(IEnumerable<string> columns, IEnumerable<object?[]> rows, int details = 0)
    {
        (Columns, Rows) = ([.. columns], rows);
        MainColumns = Columns.Count - details;
    }

    /// <summary>The headings.</summary>
    public IReadOnlyList<string> Columns { get; }

    internal IEnumerable<object?[]> Rows { get; }

    /// <summary>The columns after these only let a reader rebuild the result, and are not shown to people.</summary>
    internal int MainColumns { get; }

    /// <summary>Makes a sheet of <c>name,value</c> rows from your own numbers.</summary>
    public static Sheet FromValues(IEnumerable<KeyValuePair<string, double>> values) =>
        new(["name", "value"], Guard.NotNull(values).Select(pair => new object?[] { pair.Key, pair.Value }).ToArray());

    /// <summary>Writes a CSV file in UTF-8. If that fails, an existing file stays whole.</summary>
    public void SaveCsv(string path, CsvOptions? options = null) =>
        SafeFile.Write(
            path,
            writer => WriteCsv(writer, options),
            withByteOrderMark: Rows.Prepend([.. Columns])
                .Any(row => row.OfType<string>().Any(text => !Ascii.IsValid(text)))
        );

    /// <summary>Writes CSV, and leaves the writer open.</summary>
    public void WriteCsv(TextWriter writer, CsvOptions? options = null)
    {
        bool isSemicolon = options?.Style == CsvStyle.Semicolon;
        using var csv = CsvWriter.Create(
            Guard.NotNull(writer),
            new CsvWriterOptions { Separator = isSemicolon ? ';' : ',', NewLine = "\n" },
            leaveOpen: true
        );
        foreach (object?[] row in Rows.Prepend([.. Columns]))
        {
            foreach (object? cell in row)
            {
                csv.WriteField(
                    cell is string text ? Guarded(text)
                    : cell is double number ? Exact(number, isSemicolon)
                    : Rounded(cell)
                );
            }

            csv.EndRecord();
        }

        csv.Flush();
    }

    /// <summary>Writes every row in aligned columns, rounded for reading.</summary>
    public void WriteText(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        foreach (string line in Aligned(Rows))
            writer.WriteLine(line);
    }

    /// <summary>The first rows, aligned and rounded.</summary>
    public override string ToString()
    {
        int more = Rows.Count() - MostRowsPrinted;
        return string.Join('\n', Aligned(Rows.Take(MostRowsPrinted)))
            + (more > 0 ? Invariant($"\n... and {Counted(more, "more row")}") : "");
    }

    internal static string Rounded(object? cell) =>
        cell switch
        {
            null or double.NaN => "",
            bool flag => flag ? "true" : "false",
            double number => Math.Abs(number) is >= 1e5 and < 1e15 ? Invariant($"{number:F0}")
            : Math.Abs(number) is >= 1e-7 and < 1e-4 ? Invariant($"{number:0.##########}")
            : Invariant($"{number:G6}"),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
        };

    // An apostrophe makes a spreadsheet show the rest as text.
    private static string Guarded(string text) =>
        text is ['\t' or '\r' or '\n', ..] || NumberText.Tidy(text) is ['=' or '+' or '-' or '@', ..]
            ? "'" + text
            : text;

    // A fourth decimal keeps 1,234 from being read as thousands.
    private static string Exact(double number, bool withComma)
    {
        string text = double.IsNaN(number) ? "" : number.ToString("R", CultureInfo.InvariantCulture);
        return withComma ? text.Replace('.', ',') + (LikeThousands().IsMatch(text) ? "0" : "") : text;
    }

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex LikeThousands();

    private IEnumerable<string> Aligned(IEnumerable<object?[]> rows)
    {
        string[][] cells =
        [
            [.. Columns.Take(MainColumns)],
            .. rows.Select(row => row.Take(MainColumns).Select(Rounded).ToArray()),
        ];
        int[] widths = [.. Enumerable.Range(0, MainColumns).Select(j => cells.Max(row => row[j].Length))];
        bool[] isText = [.. Enumerable.Range(0, MainColumns).Select(j => rows.FirstOrDefault()?[j] is string)];
        return cells.Select(row =>
            string.Join("  ", row.Select((cell, j) => isText[j] ? cell.PadRight(widths[j]) : cell.PadLeft(widths[j])))
                .TrimEnd()
        );
    }
}
