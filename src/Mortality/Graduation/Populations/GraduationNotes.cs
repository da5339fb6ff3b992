using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>The notes of a graduation. Those of single years are summed up, not repeated.</summary>
internal static class GraduationNotes
{
    public static IEnumerable<Note> For(
        GraduationInput input,
        Surface rates,
        SmoothedSurface? surface,
        SmoothedCurve?[] yearFits
    ) =>
        [
            .. ZeroDeaths(input),
            .. MissingCells(input.Data, rates),
            .. surface?.Notes.Where(note => note.Kind is NoteKind.LambdaAtLimit or NoteKind.ReducedAccuracy) ?? [],
            .. Years(
                input,
                yearFits,
                fit => fit.HasInfiniteChoice,
                NoteKind.LambdaAtLimit,
                Invariant(
                    $"the best lambda is infinite: the fit is a polynomial of degree {input.Smoothing.Order.X - 1}"
                )
            ),
            .. Years(
                input,
                yearFits,
                fit => fit.IsHardlySmoothed,
                NoteKind.LambdaAtLimit,
                "the chosen lambda hardly smooths the rates: give lambda if they are too rough"
            ),
            .. Years(
                input,
                yearFits,
                fit => fit.RoundingError > Solution.Accurate,
                NoteKind.ReducedAccuracy,
                "the fit is so stiff that fewer than six digits may be right: lower the order or lambda"
            ),
        ];

    private static IEnumerable<Note> ZeroDeaths(GraduationInput input)
    {
        bool tookLogs = input.Options is { Method: GraduationMethod.LeastSquares, Scale: GraduationScale.Log };
        int unsmoothed = input.Data.Shape.Count - input.Amounts.Length;
        return LogRates.Notes(
            input.Data,
            i => tookLogs || i < unsmoothed,
            "graduate by Poisson likelihood, which needs no such rule."
        );
    }

    private static IEnumerable<Note> MissingCells(MortalityData data, Surface rates)
    {
        if (!Array.Exists(data.Rates.Cells, double.IsNaN))
            yield break;
        foreach (Note note in SmoothingProblem.UnexposedDeaths(data.Counts))
            yield return note;
        if (data.Shape.Where(i => !data.IsObserved(i) && rates.Cells[i] > 0) is { Count: > 0 } filled)
        {
            yield return new(
                NoteKind.MissingCells,
                Invariant($"No data in {data.Shape.Describe(filled)}: smoothness alone gives their rates.")
            );
        }

        if (data.Shape.Where(i => double.IsNaN(rates.Cells[i])) is { Count: > 0 } missing)
        {
            yield return new(
                NoteKind.MissingCells,
                Invariant($"No data in {data.Shape.Describe(missing)}: their rates stay missing.")
            );
        }
    }

    private static IEnumerable<Note> Years(
        GraduationInput input,
        SmoothedCurve?[] fits,
        Func<Solution, bool> test,
        NoteKind kind,
        string text
    ) =>
        input.Data.Years.Where((_, j) => fits[j] is { } fit && test(fit.Solution)).ToList() is { Count: > 0 } years
            ? [new(kind, Invariant($"In {Labelled("year", years)} {text}."))]
            : [];
}
