namespace Mortality.Data;

/// <summary>Finds the year of counts that have no column of years.</summary>
internal static class UndatedYear
{
    /// <summary>The caller's, or else the only one that the notes, the title or the name give; or else 0.</summary>
    public static int Settle(TableLayout table, Clutter clutter, List<Note> notes)
    {
        int? stated = StatedFor(table, clutter);
        notes.Add(PopulationNotes.YearAssumed(table, table.Options.Year, stated));
        return table.Options.Year ?? stated ?? 0;
    }

    /// <summary>
    /// The one year that a table speaks of, once its rows are read; null if there is none or several.
    /// </summary>
    public static int? StatedFor(TableLayout table, Clutter clutter)
    {
        if (clutter.Footnotes.Year is int noted)
            return noted;

        List<int> years = YearText.In($"{table.Title}\n{clutter.BlockTitles}");
        if (years.Count == 0)
            years = YearText.In(table.Source.ShortName);
        return years is [int only] ? only : null;
    }
}
