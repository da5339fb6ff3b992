using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using Mortality.Data;

namespace Mortality.Reporting;

/// <summary>Writes rows as CSV that reads back the same, and that is safe to open in a spreadsheet.</summary>
internal static partial class CsvText
{
    public static void Write(TextWriter writer, IEnumerable<IReadOnlyList<object?>> rows, CsvStyle style)
    {
        char separator = style == CsvStyle.Semicolon ? ';' : ',';
        var options = new CsvWriterOptions { Separator = separator, NewLine = "\n" };
        using var csv = CsvWriter.Create(writer, options, leaveOpen: true);
        foreach (IReadOnlyList<object?> row in rows)
        {
            foreach (object? cell in row)
                csv.WriteField(Field(cell, style), QuotingOf(cell));
            csv.EndRecord();
        }

        csv.Flush();
    }

    private static string Field(object? cell, CsvStyle style) =>
        cell switch
        {
            string text => NeverFormula(WithoutCommands(text)),
            double number => Exact(number, style),
            _ => AlignedText.Readable(cell),
        };

    /// <summary>
    /// A spreadsheet may split at any usual separator, whichever was meant, and a formula could then start a cell.
    /// </summary>
    private static CsvQuoting QuotingOf(object? cell) =>
        cell is string text && text.AsSpan().ContainsAny(",;\t") ? CsvQuoting.Always : CsvQuoting.WhenNeeded;

    /// <summary>CSV is often piped to a terminal. Tabs and line breaks are harmless there, and read back.</summary>
    public static string WithoutCommands(string text)
    {
        return text.Any(IsHarmful) ? string.Concat(text.Select(letter => IsHarmful(letter) ? '?' : letter)) : text;

        static bool IsHarmful(char letter) => IsCommand(letter) && letter is not ('\t' or '\r' or '\n');
    }

    /// <summary>An apostrophe makes a spreadsheet show the rest as text.</summary>
    private static string NeverFormula(string text)
    {
        bool couldBeFormula = StartsWithAny(text, "\t\r\n") || StartsWithAny(NumberText.Tidy(text), "=+-@");
        return couldBeFormula ? "'" + text : text;
    }

    private static bool StartsWithAny(ReadOnlySpan<char> text, string marks) =>
        !text.IsEmpty && marks.Contains(text[0]);

    private static string Exact(double number, CsvStyle style)
    {
        string digits = number.ToString("R", CultureInfo.InvariantCulture);
        if (style == CsvStyle.Comma)
            return digits;

        // A fourth decimal keeps 1,234 from being read as thousands.
        if (LikeThousands().IsMatch(digits))
            digits += "0";
        return digits.Replace('.', ',');
    }

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}\.[0-9]{3}$")]
    private static partial Regex LikeThousands();
}
