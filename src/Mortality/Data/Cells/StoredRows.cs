namespace Mortality.Data;

/// <summary>One pass over a <see cref="CellStore"/>.</summary>
/// <param name="isRectangle">Whether short rows are filled up with empty cells, as those of a sheet are.</param>
internal sealed class StoredRows(CellStore store, int firstRow, bool isRectangle) : CellRows
{
    private int _row = firstRow - 1;

    public override double ShareRead => (_row + 1.0) / store.RowCount;

    public override bool IsNextRowKept => true;

    public bool HasNext => _row + 1 < store.RowCount;

    public override ReadOnlySpan<byte> this[int index] => store.TextAt(_row, index);

    public override bool IsNumber(int index) => store.FormAt(_row, index) != CellForm.Text;

    public override bool IsPercentage(int index) =>
        store.FormAt(_row, index) == CellForm.Percentage || base.IsPercentage(index);

    public override bool Next()
    {
        if (!HasNext)
            return false;

        _row++;
        Line = store.LineOf(_row);
        Count = isRectangle ? store.Width : store.CountIn(_row);
        return true;
    }

    public override void Dispose() { }
}
