namespace Mortality.Projection;

/// <summary>The errors and notes of a backtest.</summary>
internal static class BacktestMessages
{
    public static Diagnosis FromOrigins(IEnumerable<int> origins, Diagnosis diagnosis) =>
        diagnosis.After($"From the {Labelled("origin", origins)}: ");

    public static ArgumentException RecipeIsUnfair(
        int origin,
        int lastYearSeen,
        InclusiveRange projected,
        string argument
    )
    {
        string message = Invariant(
            $"The recipe must use the data that it is given, and project past the origin {origin}, but it used "
                + $"years up to {lastYearSeen} and projects {projected}."
        );
        return new ArgumentException(message, argument);
    }

    public static MortalityException NothingToCompare(IEnumerable<int> years) =>
        new(
            $"There is nothing to compare with: the data give no life table for {Labelled("year", years)}. "
                + "Choose other origins, or fewer ages."
        );

    public static Note PandemicCompared(IEnumerable<int> years) =>
        new(
            NoteKind.PandemicCompared,
            $"The errors and the coverage count {Labelled("year", years)}, of the pandemic, even if a fit skips them. "
                + "To leave them out, end the data in 2019."
        );

    public static Note BootstrapIgnored() =>
        new(
            NoteKind.ChoiceIgnored,
            "The bootstrap has no effect on the trend model, whose intervals already allow for the errors of its fit."
        );

    public static Note YearsNotCompared(IEnumerable<int> years) =>
        new(
            NoteKind.YearsLeftOut,
            $"The data give no life table for {Labelled("year", years)}, so nothing is compared there."
        );
}
