namespace Mortality.Data;

/// <summary>What had to be assumed about the columns of a file of records.</summary>
internal static class RecordsFileNotes
{
    // These head a count of lives in some files, and a serial number, an amount or a mode of payment in others.
    private static readonly string[] DoubtfulCounts =
        "n num number weight weights wt w policies policycount frequency freq".Split(' ');

    public static Note DurationFromEntry(string fileName, TableColumn lacking) =>
        new(
            NoteKind.InputAssumed,
            $"{fileName} has no column {ColumnNames.Usual(lacking)}, so duration counts from each life's entry."
        );

    /// <summary>In a file of policies, a status of 1 may as well mean in force.</summary>
    public static IEnumerable<Note> OnStatus(TableLayout layout)
    {
        bool isStatus =
            layout.Header.HeadingOf(TableColumn.Died) is string heading && ColumnNames.Plain(heading) == "status";
        if (!isStatus || layout.Options.DiedLabels.Count > 0)
            return [];

        string finding =
            $"In {layout.Form.Source.Name}, a status of 1, true or yes counts as a death. It may mean otherwise.";
        return [new Note(NoteKind.InputAssumed, new Diagnosis(finding, Remedy.ExplainDiedLabel))];
    }

    /// <summary>Says that a column weighted the rows, or that one which might have did not.</summary>
    public static IEnumerable<Note> OnCounts(TableLayout layout, long rows, double lives)
    {
        string fileName = layout.Form.Source.Name;
        if (layout.Header.HeadingOf(TableColumn.Count) is string heading)
            return [RowsWeighted(fileName, heading, rows, lives)];

        string? doubtful = layout.Header.Names.FirstOrDefault(MayBeCount);
        return doubtful is null ? [] : [RowsNotWeighted(fileName, doubtful)];
    }

    private static bool MayBeCount(string heading)
    {
        string plain = ColumnNames.Plain(heading);
        return DoubtfulCounts.Contains(plain) || plain.Contains("lives", StringComparison.Ordinal);
    }

    private static Note RowsWeighted(string fileName, string heading, long rows, double lives)
    {
        string finding = Invariant(
            $"In {fileName}, each row stands for as many lives as its column {TableLayout.Quoted(heading)} says: "
                + $"{lives:#,0.##} in {Counted(rows, "row")}. If that column means something else, rename it."
        );
        return new Note(NoteKind.InputAssumed, finding);
    }

    private static Note RowsNotWeighted(string fileName, string heading)
    {
        string finding =
            $"Each row of {fileName} is taken as one life, "
            + $"though its column {TableLayout.Quoted(heading)} may be the count.";
        return new Note(NoteKind.InputAssumed, new Diagnosis(finding, Remedy.NameColumn));
    }
}
