using System.Globalization;

namespace Mortality.Reporting;

/// <summary>Lays out rows for people to read: rounded, with text to the left and numbers to the right.</summary>
internal static class AlignedText
{
    private const string ColumnGap = "  ";

    /// <summary>A line for the headings, and one for each row. Cells beyond the last column are left out.</summary>
    public static IEnumerable<string> Lines(SheetColumn[] columns, IEnumerable<IReadOnlyList<object?>> rows)
    {
        List<string[]> lines = [Array.ConvertAll(columns, column => Printable(column.Heading))];
        foreach (IReadOnlyList<object?> row in rows)
            lines.Add([.. row.Take(columns.Length).Select(Readable)]);

        for (int column = 0; column < columns.Length; column++)
            PadColumn(lines, column, isText: columns[column].Kind == CellKind.Text);

        return lines.Select(cells => string.Join(ColumnGap, cells).TrimEnd());
    }

    /// <summary>A cell as people read it. A missing one is empty.</summary>
    public static string Readable(object? cell) =>
        cell switch
        {
            null => "",
            true => "true",
            false => "false",
            double number => Rounded(number),
            string text => Printable(text),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
        };

    /// <summary>Six digits, except that large counts and small rates are written out, without an exponent.</summary>
    private static string Rounded(double number) =>
        Math.Abs(number) switch
        {
            >= 1e5 and < 1e15 => Invariant($"{number:F0}"),
            >= 1e-7 and < 1e-4 => Invariant($"{number:0.##########}"),
            _ => Invariant($"{number:G6}"),
        };

    private static void PadColumn(List<string[]> lines, int column, bool isText)
    {
        int width = lines.Max(cells => cells[column].Length);
        foreach (string[] cells in lines)
            cells[column] = isText ? cells[column].PadRight(width) : cells[column].PadLeft(width);
    }
}
