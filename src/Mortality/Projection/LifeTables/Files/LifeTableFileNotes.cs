using Mortality.Data;

namespace Mortality.Projection;

/// <summary>What was chosen, assumed or left out in reading a life table.</summary>
internal static class LifeTableFileNotes
{
    /// <summary>How messages speak of a column: <c>the column 'qx'</c>.</summary>
    public static string NameOf(TableLayout layout, LifeColumn column)
    {
        Heading heading = layout.Header[column.Place];
        return heading.Number is not null && !column.IsInOnePlace
            ? "the row"
            : "the column " + Quoted(heading.Text, longest: 60);
    }

    public static string MeaningOf(TableColumn? kind) =>
        kind switch
        {
            TableColumn.Rate => "the central rate m",
            TableColumn.Survivors => "the survivors l",
            _ => "the probability q",
        };

    public static Note ColumnInterpreted(TableLayout layout, LifeColumn column, string reason) =>
        TableNotes.Assumed($"{Reading(layout, column)}, since {reason}.", Remedy.ChooseColumn);

    public static Note ColumnChosen(
        TableLayout layout,
        LifeColumn column,
        List<ColumnAgreement> agreeing,
        bool mayBeYearsLived
    )
    {
        string doubt = mayBeYearsLived ? ", not as the years lived L" : "";
        string others = QuotedList(agreeing.Select(check => layout.Header[check.Other.Place].Text));
        string agreement = agreeing.Count == 0 ? "" : $" It agrees with {others}.";
        return TableNotes.Assumed($"{Reading(layout, column)}{doubt}.{agreement}", Remedy.ChooseColumn);
    }

    public static Note FunctionChosen(TableLayout layout, FunctionRows rows)
    {
        string heading = Quoted(layout.Header[rows.Column].Text);
        string label = Quoted(rows.Label.Text, longest: 80);
        string meaning = rows.Kind is null ? "" : $" as {MeaningOf(rows.Kind)}";
        return TableNotes.Assumed($"In {layout.Name}, the rows whose {heading} is {label} are read{meaning}.");
    }

    public static Note ColumnsDisagree(TableLayout layout, LifeColumn column, ColumnAgreement check)
    {
        string finding =
            $"In {layout.Name}, {NameOf(layout, check.Other)} does not agree with {NameOf(layout, column)}, "
            + $"which is read, at {Labelled("age", check.AgesApart)}: they differ by more than their rounding.";
        return new Note(NoteKind.ColumnsDisagree, new Diagnosis(finding, Remedy.ChooseColumn));
    }

    public static Note StartsLater(TableLayout layout, int firstAge) =>
        new(
            NoteKind.MissingCells,
            Invariant($"{layout.Name} has no figures below age {firstAge}, so the table starts there.")
        );

    public static Note EndsEarlier(TableLayout layout, LifeColumn column, int lastAge)
    {
        string reason =
            column.Kind == TableColumn.Rate
                ? "Its later rates are missing or 0, and cannot be pooled without exposures"
                : "Its later ages have no figures";
        return new Note(NoteKind.TableEnd, Invariant($"{layout.Name} is read up to age {lastAge}. {reason}."));
    }

    public static Note OpenGroupEnded(TableLayout layout, int age)
    {
        string message = Invariant(
            $"In {layout.Name} the last age, {age}, is an open group, "
                + $"but q and l do not say how long its members live. "
                + $"Ending the table there understates life expectancy, most at the oldest ages."
        );
        return new Note(NoteKind.TableEnd, message);
    }

    public static Note OwnAssumptionKept(TableLayout layout) =>
        TableNotes.Assumed($"{layout.Name} says that it was made at a constant force, and is read so.");

    public static Note OtherSexRead(TableLayout layout, Sex read, Sex ofInfants)
    {
        string finding =
            $"The figures read from {layout.Name} are for the sex {Lower(read)}. "
            + $"The life table's option of {Lower(ofInfants)} sets only its infant rule.";
        return TableNotes.Assumed(finding, Remedy.ChooseSex);
    }

    /// <param name="stated">Another year, which its title or its name gives.</param>
    public static Note NoYears(TableLayout layout, int year, int? stated)
    {
        string doubt = stated is null ? "nothing shows that it is" : Invariant($"it speaks of {stated}, not");
        return TableNotes.Assumed(Invariant($"{layout.Name} holds one table, which is read, but {doubt} of {year}."));
    }

    public static Note PeriodChosen(TableLayout layout, int year, string period) =>
        TableNotes.Assumed(Invariant($"In {layout.Name}, {Quoted(period)} is read for the year {year}."));

    public static Note Implausible(TableLayout layout, string flaw) =>
        new(
            NoteKind.ImplausibleRates,
            $"The table of {layout.Name} is implausible: {flaw}. Check its column, and its unit."
        );

    private static string Reading(TableLayout layout, LifeColumn column) =>
        $"In {layout.Name}, {NameOf(layout, column)} is read as {MeaningOf(column.Kind)}";
}
