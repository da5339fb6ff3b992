namespace Mortality.Data;

/// <summary>The notes on a tally of records.</summary>
internal static class TallyNotes
{
    public static Note RecordsLeftOut(long leftOut, long records, Diagnosis firstFault)
    {
        string opening = Invariant($"Left out as faulty: {leftOut:N0} of {Counted(records, "record")}. The first: ");
        return new Note(NoteKind.RecordsLeftOut, firstFault.After(opening));
    }

    public static Note RowsAddedUp(string fileName, long rows, int cells) =>
        TableNotes.Assumed($"The {Counted(rows, "row")} of {fileName} are added up into {Counted(cells, "cell")}.");

    public static Note RowsMissing(CellSource source, List<int> lines) =>
        new(
            NoteKind.MissingCells,
            $"{source.Name}: {Labelled(source.LineNoun, lines)} left out, since deaths or exposure are missing."
        );

    public static Note ExposedBeyond(int age, bool hasEnd)
    {
        string finding = Invariant($"Some lives are exposed beyond age {age}, which is implausible.");
        Diagnosis diagnosis = hasEnd
            ? new Diagnosis($"{finding} An early date of birth may stand for an unknown one.")
            : new Diagnosis($"{finding} A far date may stand for no exit yet.", Remedy.EndStudy);
        return new Note(NoteKind.ImplausibleRates, diagnosis);
    }

    public static Note SurvivorsLeftOut(double share)
    {
        string finding = Invariant(
            $"The rates are implausible: {share:0%} of the lives were left out because they have no exit yet, and "
                + $"without those survivors every rate is too high."
        );
        return new Note(NoteKind.ImplausibleRates, new Diagnosis(finding, Remedy.EndStudy));
    }

    public static Note NoDeathsBefore(DateOnly month, double share)
    {
        string finding = Invariant(
            $"The rates are implausible: nobody dies before {month:MMMM yyyy}, in {share:0%} of the exposure. If the "
                + $"records hold no earlier deaths, every rate is too low."
        );
        return new Note(NoteKind.ImplausibleRates, new Diagnosis(finding, Remedy.StartStudy));
    }

    public static Note NoDeathsAfter(DateOnly month, double share)
    {
        string finding = Invariant(
            $"The rates are implausible: nobody dies after {month:MMMM yyyy}, in {share:0%} of the exposure. If the "
                + $"records stop there, every rate is too low."
        );
        return new Note(NoteKind.ImplausibleRates, new Diagnosis(finding, Remedy.EndStudy));
    }
}
