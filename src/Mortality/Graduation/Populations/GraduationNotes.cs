using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>The notes of a graduation. Those of single years are summed up, not repeated.</summary>
internal static class GraduationNotes
{
    public static List<Note> On(GraduationInput input, Surface rates, GraduationFits fits)
    {
        List<Note> notes = [.. OnZeroDeaths(input), .. OnMissingCells(input.Data, rates)];
        if (input.Options.Method == GraduationMethod.LeastSquares)
            notes.AddRange(RateChecks.OnBias(input.Data, rates));
        if (input.KeepsOpenGroup)
            notes.Add(OpenGroupRule.NoteOnKeptRate(input.Data.Ages.Last));
        if (input.Options.HasWeightsForChosenLambda)
            notes.Add(WeightsChosen());
        if (fits.Surface is not null)
            notes.AddRange(fits.Surface.Notes.Where(IsAboutSmoothing));

        List<int> atLimit = fits.YearsWhere(solution => solution.AxesAtInfiniteLimit.Any());
        if (atLimit.Count > 0)
            notes.Add(InfiniteLambda(atLimit, input.Smoothing.Order.X));

        List<int> hardlySmoothed = fits.YearsWhere(solution => solution.IsHardlySmoothed);
        if (hardlySmoothed.Count > 0)
            notes.Add(HardlySmoothed(hardlySmoothed));

        List<int> inaccurate = fits.YearsWhere(solution => solution.LosesDigits);
        if (inaccurate.Count > 0)
            notes.Add(ReducedAccuracy(inaccurate));
        return notes;
    }

    private static bool IsAboutSmoothing(Note note) => note.Kind is NoteKind.LambdaAtLimit or NoteKind.ReducedAccuracy;

    // The rule for zero deaths serves least squares on log rates, and the ages that keep their observed rates.
    private static IEnumerable<Note> OnZeroDeaths(GraduationInput input)
    {
        bool tookLogs = input.Options is { Method: GraduationMethod.LeastSquares, Scale: GraduationScale.Log };
        InclusiveRange smoothed = input.SmoothedAges.Ages;
        const string Advice = "graduate by Poisson likelihood, which needs no such rule.";
        return LogRates.Notes(input.Data, cell => tookLogs || !smoothed.Contains(input.Data.Shape.XAt(cell)), Advice);
    }

    private static List<Note> OnMissingCells(MortalityData data, Surface rates)
    {
        if (!Array.Exists(data.Rates.Cells, double.IsNaN))
            return [];

        List<Note> notes = [.. SmoothingNotes.OnUnexposedDeaths(data.Counts)];
        List<int> filled = data.Shape.Where(cell => !data.IsObserved(cell) && rates.Cells[cell] > 0);
        if (filled.Count > 0)
            notes.Add(NoData(data.Shape, filled, "smoothness alone gives their rates"));

        List<int> missing = data.Shape.Where(cell => double.IsNaN(rates.Cells[cell]));
        if (missing.Count > 0)
            notes.Add(NoData(data.Shape, missing, "their rates stay missing"));
        return notes;
    }

    private static Note WeightsChosen()
    {
        const string Finding =
            "The surface has inverse-variance weights, because a lambda that is chosen with exposure weights hardly "
            + "smooths.";
        return new Note(NoteKind.WeightsChosen, new Diagnosis(Finding, Remedy.WeighByInverseVariance));
    }

    private static Note NoData(Shape shape, List<int> cells, string fate) =>
        new(NoteKind.MissingCells, $"No data in {shape.Describe(cells)}: {fate}.");

    private static Note InfiniteLambda(List<int> years, int order)
    {
        string message = Invariant(
            $"In {Labelled("year", years)} the best lambda is infinite: "
                + $"the fit is a polynomial of degree {order - 1}."
        );
        return new Note(NoteKind.LambdaAtLimit, message);
    }

    private static Note HardlySmoothed(List<int> years) =>
        new(
            NoteKind.LambdaAtLimit,
            $"In {Labelled("year", years)} the chosen lambda hardly smooths the rates: "
                + "give lambda if they are too rough."
        );

    private static Note ReducedAccuracy(List<int> years) =>
        new(
            NoteKind.ReducedAccuracy,
            $"In {Labelled("year", years)} the fit is so stiff that fewer than six digits may be right: "
                + "lower the order or lambda."
        );
}
