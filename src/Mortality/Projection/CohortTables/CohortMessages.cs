namespace Mortality.Projection;

/// <summary>The notes and errors on the part of a cohort's life that lies in the data.</summary>
internal static class CohortMessages
{
    public static Note PastIsFitted(InclusiveRange years)
    {
        return new Note(NoteKind.FittedPast, new Diagnosis(Finding, Remedy.TakePastFromData));

        string Finding() => $"In {years} the cohort has the model's fitted rates, which miss wars and epidemics.";
    }

    public static Note AgesLeftFitted(int born, List<int> ages) =>
        new(
            NoteKind.MissingCells,
            $"The data give the cohort no usable rate at {Places(born, ages)}: it has fitted ones there."
        );

    public static MortalityException AgesWithoutRates(int born, int[] ages) =>
        new(
            $"The data give the cohort no rate at {Places(born, ages)}, and a life table needs every age. "
                + "Graduate one surface over age and year, or take the table from a projection, which fills them."
        );

    public static ArgumentOutOfRangeException OutlivesData(int born, int lastAge, InclusiveRange dataYears)
    {
        string message = Invariant(
            $"Those born in {born} reach the last age, {lastAge}, in {(long)born + lastAge}, but the data end in "
                + $"{dataYears.Last}. Pool the top ages, or take the table from a projection, with PastRates.Observed."
        );
        return new ArgumentOutOfRangeException(nameof(born), message);
    }

    private static string Places(int born, IReadOnlyCollection<int> ages) =>
        $"{Labelled("age", ages)} ({Labelled("year", ages.Select(age => born + age))})";
}
