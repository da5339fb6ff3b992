using ExcelDataReader;

namespace Mortality.Data;

/// <summary>Copies the cells of one sheet. A cell that is merged down several rows stands in each of them.</summary>
internal sealed class SheetReader
{
    private readonly IExcelDataReader _reader;
    private readonly ReadingBudget _budget;
    private readonly CellStore _store = new();
    private readonly ILookup<int, CellRange> _mergesByFirstRow;

    // By column: the value of the latest merged cell, and the last row that it fills.
    private readonly (object? Value, int LastRow)[] _merged;

    private SheetReader(IExcelDataReader reader, ReadingBudget budget)
    {
        _reader = reader;
        _budget = budget;
        _merged = new (object?, int)[reader.FieldCount];

        IEnumerable<CellRange> inOneColumn = (reader.MergeCells ?? []).Where(range =>
            range.FromColumn == range.ToColumn
        );
        _mergesByFirstRow = inOneColumn
            .Where(range => range.FromColumn < reader.FieldCount)
            .ToLookup(range => range.FromRow);
    }

    /// <summary>Reads the sheet that the reader has come to.</summary>
    public static CellStore Read(IExcelDataReader reader, ReadingBudget budget, CancellationToken cancellationToken)
    {
        budget.CountSheet((long)reader.RowCount * Math.Max(1, reader.FieldCount));

        var sheet = new SheetReader(reader, budget);
        for (int row = 0; reader.Read(); row++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            sheet.AddRow(row);
        }

        return sheet._store;
    }

    private void AddRow(int row)
    {
        foreach (CellRange range in _mergesByFirstRow[row])
            _merged[range.FromColumn] = (_reader.GetValue(range.FromColumn), range.ToRow);

        int count = _reader.FieldCount;
        while (count > 0 && _reader.IsDBNull(count - 1))
            count--;
        if (count == 0)
            return;

        // One long string may be shared by every cell, so a small file can hold any amount of text.
        for (int column = 0; column < count; column++)
        {
            long before = _store.Bytes;
            AddCell(row, column);
            _budget.CountTableBytes(_store.Bytes - before);
        }

        _store.EndRow(line: row + 1);
    }

    private void AddCell(int row, int column)
    {
        object? value = _reader.GetValue(column);
        if (value is null && row <= _merged[column].LastRow)
            value = _merged[column].Value;

        bool isPercentage = value is double && CellFormat.IsPercentage(_reader.GetNumberFormatString(column));
        _store.AddValue(value, isPercentage);
    }
}
