namespace Mortality.Graduation;

/// <summary>What single ages that come from groups cannot show.</summary>
internal static class UngroupingNotes
{
    private const int FirstReliableOpenAge = 85;

    /// <param name="years">Those that were split.</param>
    public static IEnumerable<Note> On(GroupedYear[] years, InclusiveRange allYears)
    {
        yield return new Note(
            NoteKind.Ungrouped,
            "Single ages are estimated from groups of ages, whose totals they keep. Effects of single cohorts are "
                + "smoothed away, and so is the noise that tests and intervals expect."
        );

        int[] openAges = [.. years.Where(year => year.IsOpen).Select(year => year.Groups[^1].Ages.First)];
        if (openAges.Length > 0)
            yield return Extrapolated(openAges.Min());

        GroupedYear[] withoutInfants = Array.FindAll(years, year => year.Groups[0].Ages is { First: 0, Last: > 0 });
        if (withoutInfants.Length > 0)
            yield return InfantsInGroup(withoutInfants[0].Groups[0].Ages);

        int[] incomplete = [.. allYears.Except(years.Select(year => year.Year))];
        if (incomplete.Length > 0)
            yield return YearsMissing(incomplete);
    }

    private static Note YearsMissing(int[] years) =>
        new(
            NoteKind.MissingCells,
            $"Some group lacks its deaths or exposure in {Labelled("year", years)}, so all ages are missing there."
        );

    private static Note Extrapolated(int openAge)
    {
        string doubt =
            openAge < FirstReliableOpenAge
                ? Invariant($" An open group below {FirstReliableOpenAge} makes them unreliable.")
                : "";
        return new Note(
            NoteKind.Ungrouped,
            Invariant($"The rates inside the open group, from age {openAge}, are extrapolated.{doubt}")
        );
    }

    private static Note InfantsInGroup(InclusiveRange ages)
    {
        string finding = Invariant(
            $"Infants are in the group {ages}, so the infant rate is far too low, and the next ages' too high."
        );
        return new Note(NoteKind.Ungrouped, $"{finding} Give age 0 its own row.");
    }
}
