namespace Mortality.Data;

/// <summary>What had to be assumed, chosen or left out in reading any table.</summary>
internal static class TableNotes
{
    // No real group has more deaths than years lived, short of this age.
    private const int FirstOldAge = 80;

    /// <summary>On the title, on what a sheet was saved with, and on the choice of a sheet.</summary>
    public static IEnumerable<Note> OnLayout(TableLayout table)
    {
        foreach (Note simulated in SimulatedNote.IfStated(table.Title))
            yield return simulated;

        foreach (Note saved in table.Source.Sheet?.SavedNotes ?? [])
            yield return saved;

        if (table.WasChosen)
        {
            string finding = $"{table.Name} is read, as the only table that fits.";
            yield return table.Source.SheetName is null ? Assumed(finding) : Assumed(finding, Remedy.ChooseSheet);
        }

        if (table.Options.Sheet is string sheet && table.Source.SheetName is null)
            yield return Assumed($"{table.Name} is no workbook, so the sheet {Quoted(sheet)} is not looked for in it.");
    }

    public static IEnumerable<Note> OnCounts(Shape shape, double[] deaths, double[] exposures)
    {
        int youngAges = shape.X.Name == "age" ? Math.Clamp(FirstOldAge - shape.X.Labels.First, 0, shape.Rows) : 0;
        double excess = 0;
        for (int i = 0; i < youngAges * shape.Columns; i++)
            excess += deaths[i] >= 0 && exposures[i] >= 0 ? deaths[i] - exposures[i] : 0;
        if (excess <= 0)
            return [];

        string message = Invariant(
            $"The data are implausible: below age {FirstOldAge} there are more deaths than person-years. "
                + $"Check the units, and that the columns are not swapped."
        );
        return [new Note(NoteKind.ImplausibleRates, message)];
    }

    /// <summary>A column that was not recognised may hold the sex, and then all its sexes were taken for one.</summary>
    public static Note SexAssumed(TableLayout table, Sex sex)
    {
        string finding = $"{table.Name} does not say whose figures it holds: they are taken to be {Lower(sex)}.";
        IEnumerable<Heading> unread = table.Header.Headings.Where(heading => heading.Name.Length == 0);
        if (unread.FirstOrDefault(heading => Words.In(heading.Text).Exists(IsAboutSex)) is not Heading doubtful)
            return Assumed(finding);
        return Assumed($"{finding} Its column {Quoted(doubtful.Text)} is not read.", Remedy.NameColumn);

        static bool IsAboutSex(string word) =>
            Vocabulary.Names(TableColumn.Sex, word) || SexWords.OfWord(word) is not null;
    }

    public static Note ThousandsGuessed(TableLayout table, int column) =>
        Assumed(
            $"In {table.Name}, a mark before the last three digits of {Quoted(table.Header[column].Text)} "
                + "is taken to part thousands.",
            Remedy.SetDecimalMark
        );

    public static Note LetterTakenForMale(string name) =>
        Assumed($"In {name}, the sex M is read as male, but it may stand for mujeres.", Remedy.ExplainSexLabel);

    public static Note SexesCountedTogether(string name) =>
        Assumed($"{name} has a column of sexes, and all are counted together.", Remedy.ChooseSex);

    public static Note LinesLeftOut(CellSource source, List<int> lines, string what) =>
        Assumed($"{source.Name}: {Labelled(source.LineNoun, lines)} taken for {what}, and left out.");

    public static Note UnstatedAgesLeftOut(CellSource source, List<int> lines) =>
        Assumed($"{source.Name}: {Labelled(source.LineNoun, lines)} left out, since the age is not stated.");

    public static Note MarksAreMissing(CellSource source, SortedSet<string> marks)
    {
        bool hasDash = marks.Any(mark => mark is "-" or "--" or "—");
        string caveat = hasDash ? " Where a dash stands for none, write 0." : "";
        return new Note(
            NoteKind.MissingCells,
            $"In {source.Name}, cells with {QuotedList(marks)} count as missing.{caveat}"
        );
    }

    public static Note Assumed(string finding, params Remedy[] remedies) =>
        new(NoteKind.InputAssumed, new Diagnosis(finding, remedies));
}
