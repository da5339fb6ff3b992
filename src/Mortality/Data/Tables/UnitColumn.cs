namespace Mortality.Data;

/// <summary>Finds a unit in a column such as "Unit", where statistical offices put it in every row.</summary>
internal static class UnitColumn
{
    private static readonly HashSet<string> Names = Words.Set(
        "unit units uom unitofmeasure unitmeasure scalarfactor einheit unite unidad"
    );

    /// <param name="key">A column that has a figure in every row of data.</param>
    /// <param name="isRead">Tells the rows that are read; null if all are.</param>
    public static UnitMention? UnitIn(TableLayout layout, int key, Func<TableRows, bool>? isRead = null)
    {
        if (layout.Options.Unit == TableUnit.Plain)
            return null;

        foreach (int column in layout.Header.UnknownColumns)
        {
            bool holdsUnits = Names.Contains(Words.Plain(layout.Header[column].Text));
            if (holdsUnits && CommonUnit(layout, key, column, isRead) is UnitMention unit)
                return unit;
        }

        return null;
    }

    private static UnitMention? CommonUnit(TableLayout layout, int key, int column, Func<TableRows, bool>? isRead)
    {
        using var rows = new TableRows(layout, key, used: []) { IsReadingAhead = true };
        string? firstLabel = null;
        UnitMention? common = null;
        while (rows.Next())
        {
            if (!rows.HasRightWidth || rows[column].IsEmpty || isRead?.Invoke(rows) == false)
                continue;

            string label = rows.Tidy(column);
            if (label == firstLabel)
                continue;

            UnitMention? unit = UnitOf(label);
            bool isSame = unit?.OfRates == common?.OfRates && unit?.OfCounts == common?.OfCounts;
            if (firstLabel is not null && !isSame)
                throw TableErrors.UnitsDiffer(rows, column, firstLabel);

            firstLabel ??= label;
            common = unit;
        }

        return common is null ? null : common with { Column = column };
    }

    /// <summary>A bare number is a code, such as that of a business unit.</summary>
    private static UnitMention? UnitOf(string label) => label.All(char.IsAsciiDigit) ? null : UnitMention.In(label);
}
