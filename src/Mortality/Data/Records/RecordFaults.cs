namespace Mortality.Data;

/// <summary>What can be wrong with one life, as clauses that follow the number or the line of its record.</summary>
internal static class RecordFaults
{
    /// <summary>One of the clauses below, as a sentence on a record that has no line in a file.</summary>
    public static string InRecord(long number, string problem) => Invariant($"Record {number}: {problem}.");

    public static string EntryBeforeBirth(in DatedLife life) =>
        Invariant($"entry on {life.EntryDate:O} comes before birth on {life.BirthDate:O}");

    public static string ExitBeforeEntry(in DatedLife life) =>
        Invariant($"exit on {life.ExitDate:O} comes before entry on {life.EntryDate:O}");

    public static string StartOutOfOrder(in DatedLife life, DateOnly start) =>
        Invariant(
            $"the start on {start:O} does not lie between birth on {life.BirthDate:O} and entry on {life.EntryDate:O}"
        );

    public static string BirthTooEarly(in DatedLife life) =>
        Invariant($"birth on {life.BirthDate:O} is before the limit of {TallyGrid.FirstYear}");

    public static string ExitTooLate(in DatedLife life) =>
        Invariant(
            $"exit on {life.ExitDate:O} is past the limits of age {MortalityData.MaxAge} and year "
                + $"{TallyGrid.LastYear}; if it stands for no exit yet, set TallyOptions.To"
        );

    public static string AgesOutOfRange(in AgedLife life) =>
        Invariant(
            $"ages must be from 0 to {MortalityData.MaxAge}, "
                + $"but are {life.EntryAge} at entry and {life.ExitAge} at exit"
        );

    public static string ExitBeforeEntry(in AgedLife life) =>
        Invariant($"exit at age {life.ExitAge} comes before entry at {life.EntryAge}");

    public static string EntryYearOutOfRange(in AgedLife life) =>
        Invariant(
            $"a tally by year or in a window needs the calendar time at entry, "
                + $"in {TallyGrid.FirstYear}-{TallyGrid.LastYear}, but it is {life.EntryYear}"
        );

    public static string DurationOutOfRange(in AgedLife life) =>
        Invariant($"durations must be from 0 to {MortalityData.MaxAge}, but it is {life.EntryDuration} at entry");
}
