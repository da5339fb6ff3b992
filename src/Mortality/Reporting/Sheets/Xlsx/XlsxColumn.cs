namespace Mortality.Reporting;

/// <summary>A column of a workbook, with the width and the number format that its cells need.</summary>
internal sealed class XlsxColumn
{
    private const int LongestText = 32_767;

    // In characters. Longer text wraps, since a column that is wider than the paper would be cut off in print.
    private const int Widest = 70;
    private const int Margin = 3;

    private readonly SheetColumn _column;
    private readonly XlsxNumberFormat _format;

    public XlsxColumn(SheetColumn column, Sheet sheet)
    {
        _column = column;
        IEnumerable<object?> cells = Enumerable.Range(0, sheet.Rows.Count).Select(column.CellAt);
        _format = XlsxNumberFormat.Suiting(cells.OfType<double>());

        int longest = cells.Prepend(Heading).Max(cell => LengthOf(cell, sheet));
        Width = Math.Min(longest + Margin, Widest);
    }

    public string Heading => _column.Heading;

    public CellKind Kind => _column.Kind;

    public int Width { get; }

    public object? CellAt(int row) => _column.CellAt(row);

    /// <summary>About how many lines a cell takes when it wraps.</summary>
    public int LinesAt(int row)
    {
        if (Kind != CellKind.Text || CellAt(row) is not string text)
            return 1;

        int lines = 0;
        foreach (Range paragraph in text.AsSpan().Split('\n'))
            lines += 1 + text.AsSpan(paragraph).Length / Width;
        return lines;
    }

    public XlsxNumberFormat FormatOf(double number)
    {
        XlsxNumberFormat usual = _column.IsMixed ? XlsxNumberFormat.Suiting([number]) : _format;
        return usual.Shows(number) ? usual : XlsxNumberFormat.Scientific;
    }

    private int LengthOf(object? cell, Sheet sheet) =>
        cell switch
        {
            string { Length: > LongestText } text => throw ReportingErrors.TextTooLong(sheet, text, LongestText),
            double number when double.IsFinite(number) => FormatOf(number).LengthOf(number),
            _ => AlignedText.Readable(cell).Length,
        };
}
