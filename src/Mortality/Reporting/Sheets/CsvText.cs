using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using Mortality.Data;

namespace Mortality.Reporting;

/// <summary>Writes rows as CSV that reads back the same, and that is safe to open in a spreadsheet.</summary>
internal static partial class CsvText
{
    public static void Write(TextWriter writer, IEnumerable<object?[]> rows, CsvStyle style)
    {
        char separator = style == CsvStyle.Semicolon ? ';' : ',';
        var options = new CsvWriterOptions { Separator = separator, NewLine = "\n" };
        using var csv = CsvWriter.Create(writer, options, leaveOpen: true);
        foreach (object?[] row in rows)
        {
            foreach (object? cell in row)
                csv.WriteField(Field(cell, style));
            csv.EndRecord();
        }

        csv.Flush();
    }

    private static string Field(object? cell, CsvStyle style) =>
        cell switch
        {
            string text => NeverFormula(text),
            double number => Exact(number, style),
            _ => AlignedText.Readable(cell),
        };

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
        if (double.IsNaN(number))
            return "";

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
