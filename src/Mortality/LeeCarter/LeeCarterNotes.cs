namespace Mortality.LeeCarter;

/// <summary>What a Lee-Carter fit or its bootstrap left out, filled in or doubts.</summary>
internal static class LeeCarterNotes
{
    public const string ZeroDeathsRemedy = "fit or graduate by Poisson likelihood, which needs no such rule.";

    public static Note YearsWithoutData(IEnumerable<int> years) =>
        new(NoteKind.YearsLeftOut, $"The fit leaves out {Labelled("year", years)}, without data; there is no k there.");

    public static Note YearsSkipped(IEnumerable<int> years) =>
        new(NoteKind.YearsLeftOut, $"The fit skips {Labelled("year", years)}, as asked; there is no k there.");

    public static Note NothingToSkip(IEnumerable<int> years, InclusiveRange covered) =>
        new(NoteKind.YearsLeftOut, $"There is nothing to skip in {Labelled("year", years)}: the data cover {covered}.");

    public static Note ThinAgesPooled(int firstPooledAge, int lastAge)
    {
        string message = Invariant(
            $"Age {firstPooledAge + 1} lacks deaths in some years, so ages {firstPooledAge}-{lastAge} are pooled "
                + $"into one open group for the fit."
        );
        return new Note(NoteKind.AgesPooled, message);
    }

    public static Note MissingCells(string cells) =>
        new(
            NoteKind.MissingCells,
            $"No rate in {cells}: the other cells alone give the fit there, and there is no residual."
        );

    public static Note IndexNotAdjusted(IEnumerable<int> years) =>
        new(
            NoteKind.IndexNotAdjusted,
            $"No k gives the observed deaths in {Labelled("year", years)}, "
                + "so k is not matched to the deaths, and is left as the SVD gave it in every year."
        );

    public static Note MatchedIndexRunsAway(double growth, int years)
    {
        string message = Invariant(
            $"k is not matched to the deaths, and is left as the SVD gave it: a matched k would multiply the rates of "
                + $"some ages by more than {growth} in {years} years. "
                + $"The data are too short or too noisy for that step."
        );
        return new Note(NoteKind.IndexNotAdjusted, message);
    }

    /// <param name="failure">What went wrong on the way to that higher likelihood.</param>
    public static Note HigherLikelihoodIsUnusable(string failure) => SeveralMaxima($"is higher still where {failure}");

    public static Note SecondMaximum(double extraDeviance) =>
        SeveralMaxima(Invariant($"has a second maximum, with a deviance only {extraDeviance:G2} higher"));

    public static Note ReplicatesLeftOut(int failed, int all) =>
        new(NoteKind.ReplicatesFailed, $"{FailedReplicates(failed, all)}, and are left out.");

    public static Note ReplicatesRescaled() =>
        new(
            NoteKind.ReplicatesRescaled,
            "In some bootstrap replicates b sums to nearly 0, so these data hardly determine b and k. Each replicate "
                + "has a b as long as the model's, instead of one that sums to 1. Fit more years."
        );

    public static string FailedReplicates(int failed, int all) =>
        Invariant($"{failed} of {all} bootstrap replicates could not be fitted");

    private static Note SeveralMaxima(string finding) =>
        new(
            NoteKind.SeveralMaxima,
            $"The Poisson likelihood {finding}, so these data hardly determine b and k. "
                + "Graduate first, or use more years."
        );
}
