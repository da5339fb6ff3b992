namespace Mortality.Data;

/// <summary>The cells of one sheet of a workbook. Errors name them as a spreadsheet does: <c>cell B7</c>.</summary>
internal sealed class SheetCells(string fileName, ReadingBudget budget, CellStore store) : CellSource(fileName, budget)
{
    private const int Letters = 26;

    public override IEnumerable<HeadLine> Head(TableOptions options)
    {
        for (int row = 0; row < store.RowCount; row++)
        {
            string[] cells = store.CellsIn(row);
            string text = string.Join(' ', cells).ReplaceLineEndings(" ");
            yield return new HeadLine((int)store.LineOf(row), row, text, [CellRows.NoSeparator], _ => cells);
        }
    }

    public override CellRows RowsBelow(HeadLine header, char separator) =>
        new StoredRows(store, firstRow: header.Start + 1, isRectangle: true);

    protected override string PlaceOf(long line, int? column) =>
        column is int index ? Invariant($"cell {LettersOf(index)}{line}") : Describe(line);

    private static string LettersOf(int column)
    {
        string last = char.ToString((char)('A' + column % Letters));
        return column < Letters ? last : LettersOf(column / Letters - 1) + last;
    }
}
