namespace Mortality.Data;

/// <summary>The errors of tallying records, and of using a tally.</summary>
internal static class TallyErrors
{
    public static ArgumentException StudyEndsBeforeItStarts(TallyOptions options) =>
        new(Invariant($"The study cannot start on {options.From:O} and end on {options.To:O}."), nameof(options));

    public static ArgumentException FaultyRecord(Diagnosis fault, string parameterName) =>
        new(fault.Message, parameterName);

    public static DataFileException NoCalendarTime(TableLayout layout)
    {
        const string Problem =
            "ages alone cannot be placed in the calendar. Add a column entry_year, such as 2020.5, or give dates.";
        return layout.Error(Problem);
    }

    public static DataFileException WindowOnCounts(TableLayout layout) =>
        layout.Error(
            "it has deaths and exposures, and no dates to cut at a study's ends. Keep only the rows that count."
        );

    public static DataFileException AgesAtIssue(TableLayout layout) =>
        layout.Error(
            "its ages are those at issue, but attained ones are needed. Add the years since issue, and head them age."
        );

    public static ArgumentException NotATally(Observations experience)
    {
        string message = Invariant(
            $"A tally needs deaths and exposures, none missing, by age alone or with duration or year, "
                + $"but this is {experience}."
        );
        return new ArgumentException(message, nameof(experience));
    }

    public static ArgumentException CountedDifferently(ExposureTally tally, ExposureTally other) =>
        new(Invariant($"A tally by {tally.By} cannot be added to one by {other.By}. Count both alike."), nameof(other));

    public static ArgumentException AgesAboveOpenGroup(int lastAge, string parameterName) =>
        new(
            Invariant($"One tally ends in an open group below the other's last age, {lastAge}. Pool both alike."),
            parameterName
        );

    public static MortalityException NoCells() =>
        new("No life was exposed, so the tally has no cells. Check the records, and the study window.");

    public static InvalidOperationException NoSecondAxis() =>
        new("This tally is by age alone. Use ToCurve, or set TallyOptions.By.");

    public static InvalidOperationException NoCalendarYears() =>
        new("A population needs calendar years. Tally with TallyBy.AgeAndYear.");
}
