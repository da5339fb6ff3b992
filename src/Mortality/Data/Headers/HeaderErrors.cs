namespace Mortality.Data;

/// <summary>Why a table, or one of its columns, cannot be found or settled.</summary>
internal static class HeaderErrors
{
    private const int LongestHeaderQuoted = 100;

    public static DataFileException OnlyBlanks(CellSource source) =>
        source.Error("it holds nothing but blanks. Download or export it again.");

    public static DataFileException NoTables(string sourceName) =>
        new(sourceName, line: null, "it holds no file that could be a table. Check the path.");

    /// <param name="header">The line that is most like a header.</param>
    public static DataFileException NoHeader(CellSource source, int line, TableHeader header, TableKind kind)
    {
        IEnumerable<string> texts = header.Headings.Where(each => !each.IsBlank).Select(each => each.Text);
        string needed = $"a header with the columns {kind.Columns} is needed";
        string nearest = Quoted(string.Join(", ", texts), LongestHeaderQuoted);
        string finding = $"{needed}, but the nearest to one is {nearest}.{Recognition(header)}";

        if (kind.Meaning == TableMeaning.Records && header.Has(TableColumn.Age) && !header.Has(TableColumn.BirthDate))
            finding += " If its age is that at issue, and not today's, head it issue_age.";

        TableMeaning other = header.Meaning == kind.Meaning ? TableMeaning.Unknown : header.Meaning;
        Diagnosis diagnosis = other switch
        {
            TableMeaning.Unknown => new Diagnosis(finding, Remedy.NameColumn),
            TableMeaning.LifeTable => new Diagnosis(
                $"{finding} That is a life table, which has no observed deaths and exposures.",
                Remedy.ReadAsLifeTable,
                Remedy.NameColumn
            ),
            _ => new Diagnosis($"{finding} {Explained(other)}", Remedy.NameColumn),
        };
        return source.Error(line, diagnosis).With(recognisedColumns: RecognisedIn(header).Length);
    }

    public static DataFileException NamedColumnAbsent(TableLayout table, TableColumn column, string given) =>
        table.Error(
            $"there is no column {Quoted(given)}, which was named as the heading of {Vocabulary.Usual(column)}. "
                + "Check its spelling."
        );

    public static DataFileException SeveralColumns(TableLayout table, List<int> places)
    {
        Heading[] headings = [.. places.Select(place => table.Header[place])];
        string listed = QuotedList(headings.Select(heading => heading.Text));
        Sex[] sexes = [.. headings.Select(heading => heading.Sex).OfType<Sex>().Distinct()];
        if (sexes.Length < 2)
        {
            string finding = $"the columns {listed} hold the same thing. Keep one, or rename the others.";
            return table.Error(new Diagnosis(finding, Remedy.ChooseColumn));
        }

        string lacking = table.Options.Sex is Sex wanted ? $", and none is for {Lower(wanted)}" : "";
        return table.Error(new Diagnosis($"the columns {listed} are of different sexes{lacking}.", Remedy.ChooseSex));
    }

    public static DataFileException SexesDiffer(TableLayout table, int deaths, int exposure)
    {
        string listed = QuotedList([table.Header[deaths].Text, table.Header[exposure].Text]);
        string finding = $"the columns {listed} are not of the same sex. Each sex needs its own deaths and exposure.";
        return table.Error(new Diagnosis(finding, Remedy.NameColumn));
    }

    public static DataFileException RowNamesAreNumbers(TableLayout table)
    {
        const string Finding =
            "no column is headed as the age, and the first only numbers the rows from 1. If those are the ages, "
            + "head them 'age'.";
        return table.Error(Finding);
    }

    /// <summary>The error of the sheet or file that came nearest, and the names of all.</summary>
    public static DataFileException NoneFits(List<CellSource> sources, List<DataFileException> failures)
    {
        DataFileException nearest = failures.MaxBy(failure => failure.RecognisedColumns ?? int.MaxValue)!;
        return nearest.With(opening: $"None of {ListOf(sources)} has the table that is needed. ");
    }

    public static DataFileException SeveralFit(string sourceName, List<CellSource> sources)
    {
        string finding = $"several tables would do: {ListOf(sources)}.";
        Diagnosis diagnosis = AreSheets(sources)
            ? new Diagnosis(finding, Remedy.ChooseSheet)
            : $"{finding} Pass one of them.";
        return new DataFileException(sourceName, line: null, diagnosis);
    }

    /// <summary>A sentence, after a blank, that lists the unknown headings; empty if there are none.</summary>
    public static string Unrecognised(TableHeader header)
    {
        string[] unknown = [.. header.UnknownColumns.Select(place => header[place].Text)];
        return unknown.Length == 0 ? "" : $" Not recognised: {QuotedList(unknown, most: 12)}.";
    }

    private static bool AreSheets(List<CellSource> sources) =>
        sources.TrueForAll(source => source.SheetName is not null && source.FileName == sources[0].FileName);

    private static string ListOf(List<CellSource> sources) =>
        AreSheets(sources)
            ? "the sheets " + QuotedList(sources.Select(source => source.SheetName!))
            : "the files " + QuotedList(sources.Select(source => source.Name));

    private static TableColumn[] RecognisedIn(TableHeader header) =>
        Array.FindAll(Enum.GetValues<TableColumn>(), header.Has);

    private static string Recognition(TableHeader header)
    {
        string known = string.Join(", ", RecognisedIn(header).Select(Vocabulary.Usual));
        if (known.Length == 0)
            return "";

        return $" Recognised: {known}.{Unrecognised(header)}";
    }

    private static string Explained(TableMeaning meaning) =>
        meaning switch
        {
            TableMeaning.Counts => "Those are deaths and exposures: make a life table of them, or smooth them.",
            TableMeaning.Records => "Those are individual records: tally them into deaths and exposures first.",
            _ => "Those are commutation columns, which hold a rate of interest too: add qx or lx.",
        };
}
