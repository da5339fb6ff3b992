using System.Collections;

namespace Mortality.Reporting;

/// <summary>The cells of a sheet, as a list whose rows are made when they are read.</summary>
internal sealed class SheetRows(IReadOnlyList<SheetColumn> columns, int count) : IReadOnlyList<IReadOnlyList<object?>>
{
    public IReadOnlyList<SheetColumn> Columns => columns;

    public int Count => count;

    public IReadOnlyList<object?> this[int index]
    {
        get
        {
            Guard.Between(index, 0, count - 1, nameof(index));

            var cells = new object?[columns.Count];
            for (int column = 0; column < cells.Length; column++)
                cells[column] = columns[column].CellAt(index);
            return cells;
        }
    }

    public IEnumerator<IReadOnlyList<object?>> GetEnumerator()
    {
        for (int row = 0; row < count; row++)
            yield return this[row];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
