using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Mortality.Data;

/// <summary>How a spreadsheet or a database holds a cell.</summary>
internal enum CellForm
{
    Text,
    Number,

    /// <summary>A number that is shown times 100.</summary>
    Percentage,
}

/// <summary>Rows of cells in memory, as UTF-8. Empty cells at the end of a row take no room.</summary>
internal sealed class CellStore
{
    // No number or date is longer.
    private const int LongestFormatted = 64;

    private readonly List<byte> _text = [];
    private readonly List<Cell> _cells = [];
    private readonly List<Row> _rows = [];
    private int _firstCellOfOpenRow;

    public int RowCount => _rows.Count;

    /// <summary>The number of cells in the longest row.</summary>
    public int Width { get; private set; }

    /// <summary>The memory that the cells take.</summary>
    public long Bytes => _text.Count + (long)_cells.Count * 2 * sizeof(int);

    public long LineOf(int row) => _rows[row].Line;

    public int CountIn(int row) => _rows[row].Count;

    public ReadOnlySpan<byte> TextAt(int row, int column)
    {
        if (column >= _rows[row].Count)
            return [];

        int cell = _rows[row].FirstCell + column;
        int start = cell == 0 ? 0 : _cells[cell - 1].End;
        return CollectionsMarshal.AsSpan(_text)[start.._cells[cell].End];
    }

    public CellForm FormAt(int row, int column) =>
        column < _rows[row].Count ? _cells[_rows[row].FirstCell + column].Form : CellForm.Text;

    /// <summary>Adds a cell to the open row.</summary>
    public void AddText(ReadOnlySpan<byte> text, CellForm form = CellForm.Text)
    {
        _text.AddRange(text);
        _cells.Add(new Cell(_text.Count, form));
    }

    /// <summary>
    /// Adds a spreadsheet's or a database's value. A number keeps all its digits; a date loses its time.
    /// </summary>
    public void AddValue(object? value, bool isPercentage = false)
    {
        const string Day = "yyyy-MM-dd";
        switch (value)
        {
            case null or DBNull:
                AddText([]);
                break;
            case DateTime or DateOnly or DateTimeOffset:
                AddFormatted((IUtf8SpanFormattable)value, Day, CellForm.Text);
                break;
            case double or float or decimal or long or int or short:
                AddFormatted(
                    (IUtf8SpanFormattable)value,
                    format: "",
                    isPercentage ? CellForm.Percentage : CellForm.Number
                );
                break;
            default:
                string text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
                AddText(Encoding.UTF8.GetBytes(text.Trim()));
                break;
        }
    }

    public void EndRow(long line)
    {
        int count = _cells.Count - _firstCellOfOpenRow;
        _rows.Add(new Row(line, _firstCellOfOpenRow, count));
        _firstCellOfOpenRow = _cells.Count;
        Width = Math.Max(Width, count);
    }

    public void Clear()
    {
        _text.Clear();
        _cells.Clear();
        _rows.Clear();
        _firstCellOfOpenRow = 0;
        Width = 0;
    }

    /// <summary>A row's cells as strings, with empty ones up to the store's width.</summary>
    public string[] CellsIn(int row) =>
        [.. Enumerable.Range(0, Width).Select(column => Encoding.UTF8.GetString(TextAt(row, column)))];

    private void AddFormatted(IUtf8SpanFormattable value, string format, CellForm form)
    {
        Span<byte> text = stackalloc byte[LongestFormatted];
        value.TryFormat(text, out int length, format, CultureInfo.InvariantCulture);
        AddText(text[..length], form);
    }

    /// <param name="End">Where its text ends. It starts where that of the cell before it ends.</param>
    private readonly record struct Cell(int End, CellForm Form);

    private readonly record struct Row(long Line, int FirstCell, int Count);
}
