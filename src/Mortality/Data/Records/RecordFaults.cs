namespace Mortality.Data;

/// <summary>What can be wrong with one life, as clauses that follow the number or the line of its record.</summary>
internal static class RecordFaults
{
    /// <summary>One of the clauses below, as a sentence on a record that has no line in a file.</summary>
    public static Diagnosis InRecord(long number, Diagnosis problem) => problem.After(Invariant($"Record {number}: "));

    public static Diagnosis EntryBeforeBirth(in DatedLife life) =>
        Invariant($"entry on {life.EntryDate:O} comes before birth on {life.BirthDate:O}.");

    /// <param name="life">Its date of issue stands for that of its birth.</param>
    public static Diagnosis EntryBeforeIssue(in DatedLife life) =>
        Invariant($"entry on {life.EntryDate:O} comes before the issue on {life.BirthDate:O}.");

    /// <param name="cell">As <see cref="TableReader.Describe"/> gives it.</param>
    public static Diagnosis NoIssueAge(string cell) =>
        Invariant($"{cell}, but must be a whole age from 0 to {MortalityData.MaxAge}.");

    public static Diagnosis ExitBeforeEntry(in DatedLife life) =>
        Invariant($"exit on {life.ExitDate:O} comes before entry on {life.EntryDate:O}.");

    public static Diagnosis StartOutOfOrder(in DatedLife life, DateOnly start) =>
        Invariant(
            $"the start on {start:O} does not lie between birth on {life.BirthDate:O} and entry on {life.EntryDate:O}."
        );

    public static Diagnosis BirthTooEarly(in DatedLife life) =>
        Invariant($"birth on {life.BirthDate:O} is before the limit of {TallyGrid.FirstYear}.");

    public static Diagnosis ExitTooLate(in DatedLife life)
    {
        string finding = Invariant(
            $"exit on {life.ExitDate:O} is past the limits of age {MortalityData.MaxAge} and year "
                + $"{TallyGrid.LastYear}. It may stand for no exit yet."
        );
        return new Diagnosis(finding, Remedy.EndStudy);
    }

    /// <param name="cell">The empty cell, as <see cref="TableReader.Describe"/> gives it.</param>
    public static Diagnosis NoExit(string cell) =>
        new($"{cell}, but a life without an exit needs an end to the study.", Remedy.EndStudy);

    public static Diagnosis AgesOutOfRange(in AgedLife life) =>
        Invariant(
            $"ages must be from 0 to {MortalityData.MaxAge}, "
                + $"but are {life.EntryAge} at entry and {life.ExitAge} at exit."
        );

    public static Diagnosis ExitBeforeEntry(in AgedLife life) =>
        Invariant($"exit at age {life.ExitAge} comes before entry at {life.EntryAge}.");

    public static Diagnosis EntryYearOutOfRange(AgedLife life) =>
        Invariant(
            $"a tally by year or in a window needs the calendar time at entry, "
                + $"in {TallyGrid.FirstYear}-{TallyGrid.LastYear}, but it is {life.EntryYear}."
        );

    public static Diagnosis NoAmount(double amount) => Invariant($"an amount must be 0 or more, but is {amount}.");

    public static Diagnosis DurationOutOfRange(in AgedLife life) =>
        Invariant($"durations must be from 0 to {MortalityData.MaxAge}, but it is {life.EntryDuration} at entry.");
}
