using static Mortality.Data.TableNotes;

namespace Mortality.Data;

/// <summary>Which column of a table was read as what, and in which unit.</summary>
internal static class ColumnNotes
{
    private const string PopulationCaveat =
        "That suits a mid-year or average population, but not one counted at the start or the end of the year.";

    /// <summary>Names the column that was read, if another could have been, or if its heading leaves a doubt.</summary>
    public static IEnumerable<Note> OnChoice(TableLayout table, int column, TableColumn kind)
    {
        if (table.Options.Columns.ContainsKey(kind) || DoubtAbout(table, column, kind) is not string doubt)
            return [];

        string heading = Quoted(table.Header[column].Text);
        string finding = $"In {table.Name}, the column {heading} is read as the {Vocabulary.Usual(kind)}{doubt}";
        return [Assumed(finding, Remedy.ChooseColumn)];
    }

    public static Note PopulationIsExposure(string name) =>
        Assumed($"The population in {name} is read as the exposure. {PopulationCaveat}");

    public static Note RowNamesAreAges(TableLayout table, InclusiveRange ages)
    {
        const string Caveat = "If it only numbers the rows, as R and pandas do, put the ages there.";
        return Assumed(Invariant($"The first column of {table.Name} is read as the ages {ages}. {Caveat}"));
    }

    public static Note UnitConverted(TableLayout table, int column, TableUnit unit)
    {
        Heading heading = table.Header[column];
        string figures = heading.Number is null ? $"the figures under {Quoted(heading.Text)}" : "the figures";
        string message = $"In {table.Name}, {figures} are converted from {ColumnUnits.InWords(unit)}.";
        return new Note(NoteKind.UnitConverted, message);
    }

    /// <summary>Says that a stated unit converted nothing, given the notes of all that was read.</summary>
    public static IEnumerable<Note> OnIdleUnit(TableOptions options, IEnumerable<Note> notes)
    {
        TableUnit unit = options.Unit ?? TableUnit.Plain;
        if (unit == TableUnit.Plain || notes.Any(note => note.Kind == NoteKind.UnitConverted))
            return [];

        string name = ColumnUnits.InWords(unit);
        return [Assumed($"No column that is read needs converting from {name}, so nothing is converted.")];
    }

    /// <summary>The end of the sentence that names a column; null if there is nothing to say.</summary>
    private static string? DoubtAbout(TableLayout table, int column, TableColumn kind)
    {
        Heading chosen = table.Header[column];
        if (kind == TableColumn.Exposure && chosen.IsPopulation)
            return $". {PopulationCaveat}";
        if (chosen.HasUnreadRemark && kind is TableColumn.Deaths or TableColumn.Exposure)
            return ", whatever the words in its brackets mean.";

        // The sex that was asked for is no guess.
        IEnumerable<Heading> others = table
            .Header.Candidates(kind)
            .Except([column])
            .Select(place => table.Header[place]);
        Heading[] rivals = [.. others.Where(other => other.Sex == chosen.Sex || table.Options.Sex is null)];
        return rivals.Length == 0 ? null : $", and not {QuotedList(rivals.Select(rival => rival.Text), most: 6)}.";
    }
}
