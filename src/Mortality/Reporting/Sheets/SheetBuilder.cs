namespace Mortality.Reporting;

/// <summary>Starts a sheet by saying what its rows are: the items of a list, or the cells of a grid.</summary>
/// <remarks>
/// A row of a grid is the position of its cell, so any curve or surface on the same grid can be added as a column.
/// </remarks>
internal static class SheetBuilder
{
    public static SheetBuilder<T> ByItem<T>(IEnumerable<T> items) => new(items);

    /// <summary>A row for each label, which is the first column.</summary>
    public static SheetBuilder<int> ByLabel(Axis axis) => ByCell(new Shape(axis));

    /// <summary>A row for each cell, by x and then by z. Its labels come first, under the names of the axes.</summary>
    public static SheetBuilder<int> ByCell(Shape shape) => ByCell(shape, [.. shape.Axes.Select(axis => axis.Name)]);

    /// <summary>The same, with the labels under <c>x</c> and <c>z</c>.</summary>
    public static SheetBuilder<int> ByXAndZ(Shape shape) => ByCell(shape, ["x", "z"]);

    /// <summary>A row for each cell, by year and then by age, which are the first columns.</summary>
    public static SheetBuilder<int> ByYearAndAge(Surface agesByYears)
    {
        Shape shape = Shape.Of(agesByYears);
        return ByItem(CellsByColumn(shape))
            .Column("year", cell => shape.ZAt(cell))
            .Column("age", cell => shape.XAt(cell));
    }

    public static SheetBuilder<int> Column(this SheetBuilder<int> sheet, string heading, double[] cells) =>
        sheet.Column(heading, cell => cells[cell]);

    public static SheetBuilder<int> Column(this SheetBuilder<int> sheet, string heading, Curve values) =>
        sheet.Column(heading, values.Cells);

    public static SheetBuilder<int> Column(this SheetBuilder<int> sheet, string heading, Surface values) =>
        sheet.Column(heading, values.Cells);

    private static SheetBuilder<int> ByCell(Shape shape, string[] axisHeadings)
    {
        SheetBuilder<int> sheet = ByItem(Enumerable.Range(0, shape.Count));
        sheet.Column(axisHeadings[0], cell => shape.XAt(cell));
        if (shape.Z is not null)
            sheet.Column(axisHeadings[1], cell => shape.ZAt(cell));
        return sheet;
    }

    private static IEnumerable<int> CellsByColumn(Shape shape)
    {
        for (int column = 0; column < shape.Columns; column++)
        {
            for (int row = 0; row < shape.Rows; row++)
                yield return row * shape.Columns + column;
        }
    }
}

/// <summary>Describes a sheet column by column, so that each heading stands beside what it heads.</summary>
/// <remarks>The cells are not kept: they are worked out from the rows whenever the sheet is written.</remarks>
internal sealed class SheetBuilder<TRow>(IEnumerable<TRow> rows)
{
    private readonly List<ColumnDefinition> _mainColumns = [];
    private readonly List<ColumnDefinition> _csvOnlyColumns = [];

    public SheetBuilder<TRow> Column(string heading, Func<TRow, object?> cellOf)
    {
        _mainColumns.Add(new ColumnDefinition(heading, cellOf));
        return this;
    }

    /// <summary>A column after the main ones, which lets a reader rebuild the result and is not printed.</summary>
    public SheetBuilder<TRow> CsvOnlyColumn(string heading, Func<TRow, object?> cellOf)
    {
        _csvOnlyColumns.Add(new ColumnDefinition(heading, cellOf));
        return this;
    }

    public Sheet Build()
    {
        ColumnDefinition[] columns = [.. _mainColumns, .. _csvOnlyColumns];
        IEnumerable<string> headings = columns.Select(column => column.Heading);
        IEnumerable<object?[]> cells = rows.Select(row => Array.ConvertAll(columns, column => column.CellOf(row)));
        return new Sheet(headings, cells, _csvOnlyColumns.Count);
    }

    private sealed record ColumnDefinition(string Heading, Func<TRow, object?> CellOf);
}
