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
            $"{fileName} has no column {Vocabulary.Usual(lacking)}, so duration counts from each life's entry."
        );

    public static Note AgeFromIssue(TableLayout layout, int age, int date)
    {
        string message =
            $"{layout.Name} has no dates of birth. Each life has the age in {Quoted(layout.Header[age].Text)} on its "
            + $"{Quoted(layout.Header[date].Text)}, and a year more on each anniversary. If that is the age last "
            + "birthday, the lives are half a year older on average than their ages say.";
        return new Note(NoteKind.InputAssumed, message);
    }

    /// <summary>
    /// Lives that left on a date that is not read would stay exposed, and every rate would be too low.
    /// </summary>
    public static IEnumerable<Note> OnUnreadExits(TableLayout layout, int exit)
    {
        TableHeader header = layout.Header;
        IEnumerable<int> unread = header.Candidates(TableColumn.ExitDate).Where(column => column != exit);
        if (exit == TableLayout.Absent)
            unread = header.UnknownColumns.Where(column => NamesDate(header[column]));

        string[] headings = [.. unread.Select(column => header[column].Text)];
        if (headings.Length == 0)
            return [];

        string finding =
            $"In {layout.Name}, the dates in {QuotedList(headings, most: 6)} are not read. "
            + "If lives left on them, they are still counted as exposed: put all exits in one column, exit_date.";
        return [new Note(NoteKind.InputAssumed, finding)];
    }

    /// <summary>In a file of policies, a status of 1 may as well mean in force.</summary>
    public static IEnumerable<Note> OnStatus(TableLayout layout)
    {
        bool isStatus =
            layout.Header.HeadingOf(TableColumn.Died) is Heading heading
            && Words.Plain(heading.Text).EndsWith("status", StringComparison.Ordinal);
        if (!isStatus || layout.Options.DiedLabels.Count > 0)
            return [];

        string finding = $"In {layout.Name}, a status of 1, true or yes counts as a death. It may mean otherwise.";
        return [new Note(NoteKind.InputAssumed, new Diagnosis(finding, Remedy.ExplainDiedLabel))];
    }

    /// <summary>Says that a column weighted the rows, or that one which might have did not.</summary>
    public static IEnumerable<Note> OnCounts(TableLayout layout, long rows, double lives)
    {
        string fileName = layout.Name;
        if (layout.Header.HeadingOf(TableColumn.Count) is Heading heading)
            return [RowsWeighted(fileName, heading.Text, rows, lives)];

        string? doubtful = layout.Header.Headings.Select(each => each.Text).FirstOrDefault(MayBeCount);
        return doubtful is null ? [] : [RowsNotWeighted(fileName, doubtful)];
    }

    private static bool NamesDate(Heading heading) => Words.In(heading.Text).Exists(word => word is "date" or "dt");

    private static bool MayBeCount(string heading)
    {
        string plain = Words.Plain(heading);
        return DoubtfulCounts.Contains(plain) || plain.Contains("lives", StringComparison.Ordinal);
    }

    private static Note RowsWeighted(string fileName, string heading, long rows, double lives)
    {
        string finding = Invariant(
            $"In {fileName}, each row stands for as many lives as its column {Quoted(heading)} says: "
                + $"{lives:#,0.##} in {Counted(rows, "row")}. If that column means something else, rename it."
        );
        return new Note(NoteKind.InputAssumed, finding);
    }

    private static Note RowsNotWeighted(string fileName, string heading)
    {
        string finding =
            $"Each row of {fileName} is taken as one life, though its column {Quoted(heading)} may be the count.";
        return new Note(NoteKind.InputAssumed, new Diagnosis(finding, Remedy.NameColumn));
    }
}
