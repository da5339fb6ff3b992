using Mortality.Data;

namespace Mortality.Valuation;

/// <summary>The errors and the notes of books.</summary>
internal static class BookMessages
{
    public static DataFileException SpouseColumnLacking(TableLayout layout)
    {
        string finding = "spouses need both spouse_born and spouse_percent, but only one is there.";
        return layout.Error(new Diagnosis(finding + HeaderErrors.Unrecognised(layout.Header), Remedy.NameColumn));
    }

    public static DataFileException AmountNotYearly(TableLayout layout, int column) =>
        layout.Error(
            $"{Quoted(layout.Header[column].Text)} may name a unit, but plain amounts for a whole year are needed. "
                + "Convert them if need be, and head them annual_amount.",
            column
        );

    public static DataFileException CellNeeded(TableReader table, int column, string who) =>
        table.Error($"{table.Describe(column)}, but {who} needs it.", column);

    public static DataFileException NotWhole(TableReader table, int column) =>
        table.Error($"{table.Describe(column)}, but must be a whole number, or a date if it is a birth.", column);

    public static DataFileException AllFaulty(TableLayout layout, Diagnosis first) =>
        layout.Source.Error(first.After("every member is faulty. The first: "));

    public static MortalityException TooManyFaults(Diagnosis first) =>
        new(
            first.After(
                Invariant($"More than the limit of {InputLimits.FaultyMembers:N0} members are faulty. The first: ")
            )
        );

    /// <param name="who">"the member" or "the spouse".</param>
    public static Diagnosis ImpossibleAge(string who, int born, int year) =>
        Invariant(
            $"{who} was born in {born}, and so would be {year - born} in {year}. "
                + $"Ages run from 0 to {MemberFaults.OldestAge}: check both years."
        );

    /// <param name="who">"the member" or "the spouse".</param>
    public static Diagnosis NoTable(string who, int age, string basis, Exception cause)
    {
        string opening = Invariant($"{who} is {age}, and {basis} gives no life table from there: ");
        if (cause is MortalityException ours)
            return ours.Diagnosis.After(opening);

        // .NET ends the message with the parameter's name.
        return opening + cause.Message.Split(" (Parameter '")[0];
    }

    public static ArgumentException SexesLacking(string parameter) =>
        new("A book needs the joint paths of one projection of males and one of females.", parameter);

    public static ArgumentException NotOfBook(string parameter) =>
        new("The distribution is not that of a book. Make it with PensionBook.Distribution.", parameter);

    public static ArgumentException NotOfValuation(string difference, string parameter) =>
        new(
            $"The distribution and the valuation differ in their {difference}, which would pass for longevity capital. "
                + "Make the distribution from the valuation's Book and Options.",
            parameter
        );

    public static Note EstimateOffCentre(double value, double median)
    {
        string finding = Invariant(
            $"The longevity capital is implausible: the best estimate, {value:N0}, is off the middle of the "
                + $"paths, {median:N0}, and that gap is counted in it. The two may not rest on the same mortality."
        );
        return new Note(NoteKind.ImplausibleRates, finding);
    }

    public static Note ColumnsNotRead(TableLayout layout, List<int> columns)
    {
        string headings = QuotedList(columns.Select(column => layout.Header[column].Text), most: 12);
        return TableNotes.Assumed(
            $"In {layout.Name}, nothing under {headings} is read. Every member is taken to be alive.",
            Remedy.NameColumn
        );
    }

    public static Note NoStartAges(TableLayout layout) =>
        TableNotes.Assumed($"{layout.Name} has no column start_age, so every pension is taken to be in payment.");

    public static Note StartAgesMissing(CellSource source, List<int> lines) =>
        TableNotes.Assumed(
            $"{source.Name} has no start age in {Labelled(source.LineNoun, lines)}: "
                + "those pensions are taken to be in payment."
        );

    public static Note AmountTakenAsYearly(TableLayout layout, int column) =>
        TableNotes.Assumed(
            $"In {layout.Name}, {Quoted(layout.Header[column].Text)} is read as the pension for a whole year."
        );

    public static Note OnlyYearsCount(TableLayout layout) =>
        TableNotes.Assumed(
            $"Of the dates of birth in {layout.Name}, only the year counts: "
                + "each age is the one reached in the year of the valuation, as it is on average at mid-year."
        );

    public static Note IdsRepeated(string first, string places) =>
        TableNotes.Assumed(
            $"An earlier id comes again in {places}, starting with {Quoted(first)}. Every row is valued."
        );

    /// <summary>A note that both sexes have is given once. Any other names its sex.</summary>
    public static IEnumerable<Note> OnBothSexes(Note[] ofMales, Note[] ofFemales)
    {
        return
        [
            .. ofMales.Intersect(ofFemales),
            .. Only("Males", ofMales.Except(ofFemales)),
            .. Only("Females", ofFemales.Except(ofMales)),
        ];

        static IEnumerable<Note> Only(string whose, IEnumerable<Note> notes) =>
            notes.Select(note => new Note(note.Kind, note.Diagnosis.After(whose + ": ")));
    }
}
