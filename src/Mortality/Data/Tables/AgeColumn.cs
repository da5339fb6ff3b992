namespace Mortality.Data;

/// <summary>Finds the ages of a table: under a heading for them, or else in the names of its rows.</summary>
internal static class AgeColumn
{
    public static bool IsIn(TableHeader header) =>
        header.HasAny(TableColumn.Age, TableColumn.X) || header.RowNames != TableLayout.Absent;

    /// <param name="figures">A column whose ages are wanted.</param>
    public static int Find(TableLayout layout, int figures)
    {
        // R's row numbers come back as a column X, so that name gives way to age.
        int headed = layout.FindKey(figures, TableColumn.Age, TableColumn.X);
        ColumnUnits.RequireYears(layout, headed);
        return headed == TableLayout.Absent ? layout.Header.RowNames : headed;
    }

    /// <summary>
    /// Says that the names of the rows were read as ages, and refuses those that only number the rows.
    /// </summary>
    public static IEnumerable<Note> Check(TableLayout layout, int column, InclusiveRange ages)
    {
        if (!layout.Header[column].IsBlank)
            return [];
        if (ages.First == 1)
            throw HeaderErrors.RowNamesAreNumbers(layout);
        return [ColumnNotes.RowNamesAreAges(layout, ages)];
    }
}
