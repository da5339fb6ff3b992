namespace Mortality.Data;

/// <summary>Finds a unit in the prose around a table.</summary>
/// <remarks>Prose may speak of anything, such as a rate of interest, so it earns only a note.</remarks>
internal static class UnitRemarks
{
    // Before a unit of time, these show that it measures the figures, and is not the length of a study.
    private static readonly HashSet<string> Measuring = Words.Set("in en person life policy member unit units");

    public static IEnumerable<Note> Notes(TableLayout table, Footnotes footnotes)
    {
        if (table.Options.Unit is not null || table.Header.Meaning == TableMeaning.Records)
            yield break;

        if (UnitIn(table.Title) is UnitMention above)
            yield return NotApplied($"The title of {table.Name}", above);
        if (UnitIn(footnotes.Text) is UnitMention below)
            yield return NotApplied($"A line under the table of {table.Name}", below);
    }

    private static UnitMention? UnitIn(string prose)
    {
        foreach (string line in prose.Split('\n'))
        {
            if (UnitMention.In(line) is UnitMention unit && IsMeantAsUnit(unit, line))
                return unit;
        }

        return null;
    }

    /// <summary>Prose speaks of days and months for other reasons, and of the 100,000 lives of a life table.</summary>
    private static bool IsMeantAsUnit(UnitMention unit, string line)
    {
        if (!unit.IsTime)
            return !char.IsDigit(unit.Text[0]) || unit.OfCounts is not null;

        List<string> words = Words.In(line);
        int place = words.IndexOf(Words.Plain(unit.Text));
        return place > 0 && Measuring.Contains(words[place - 1]);
    }

    private static Note NotApplied(string place, UnitMention unit) =>
        TableNotes.Assumed($"{place} says '{unit.Text}', but its figures are read as they stand.", Remedy.StateUnit);
}
