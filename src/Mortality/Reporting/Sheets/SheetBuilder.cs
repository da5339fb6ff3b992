namespace Mortality.Reporting;

/// <summary>Starts a sheet by saying what its rows are: the items of a list, or the cells of a grid.</summary>
/// <remarks>
/// A row of a grid is the position of its cell, so any curve or surface on the same grid can be added as a column.
/// </remarks>
internal static class SheetBuilder
{
    /// <summary>A list is kept as it is, and so must not change afterwards.</summary>
    public static SheetBuilder<T> ByItem<T>(IEnumerable<T> items) => new(items as IReadOnlyList<T> ?? [.. items]);

    /// <summary>The whole of a <c>name,value</c> sheet.</summary>
    public static SheetBuilder<KeyValuePair<string, double>> ByName(IEnumerable<KeyValuePair<string, double>> values) =>
        ByItem(values.ToArray()).Column("name", pair => pair.Key).Column("value", pair => pair.Value).Mixed();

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
/// <param name="rows">Nobody may change the list afterwards.</param>
internal sealed class SheetBuilder<TRow>(IReadOnlyList<TRow> rows)
{
    private readonly List<SheetColumn> _columns = [];

    public SheetBuilder<TRow> Column(string heading, Func<TRow, int> cellOf) =>
        Add(heading, CellKind.Whole, row => cellOf(row));

    public SheetBuilder<TRow> Column(string heading, Func<TRow, int?> cellOf) =>
        Add(heading, CellKind.Whole, row => cellOf(row));

    public SheetBuilder<TRow> Column(string heading, Func<TRow, double> cellOf) =>
        Add(heading, CellKind.Number, row => NullIfMissing(cellOf(row)));

    public SheetBuilder<TRow> Column(string heading, Func<TRow, bool?> cellOf) =>
        Add(heading, CellKind.Flag, row => cellOf(row));

    public SheetBuilder<TRow> Column(string heading, Func<TRow, string?> cellOf) => Add(heading, CellKind.Text, cellOf);

    /// <summary>The last column only lets a reader rebuild the result. None that is printed may follow it.</summary>
    public SheetBuilder<TRow> NotPrinted() => ChangeLast(column => column with { IsPrinted = false });

    /// <summary>The last column holds another quantity in each row.</summary>
    public SheetBuilder<TRow> Mixed() => ChangeLast(column => column with { IsMixed = true });

    /// <summary>The last column's heading differs from another only in case.</summary>
    public SheetBuilder<TRow> InDatabases(string name) => ChangeLast(column => column with { DatabaseName = name });

    public Sheet Build(SheetOrigin origin) => new(ToRows(), origin);

    public SheetRows ToRows() => new([.. _columns], rows.Count);

    private static double? NullIfMissing(double value) => double.IsNaN(value) ? null : value;

    private SheetBuilder<TRow> Add(string heading, CellKind kind, Func<TRow, object?> cellOf)
    {
        _columns.Add(new SheetColumn(heading, kind, row => cellOf(rows[row])));
        return this;
    }

    private SheetBuilder<TRow> ChangeLast(Func<SheetColumn, SheetColumn> change)
    {
        _columns[^1] = change(_columns[^1]);
        return this;
    }
}
