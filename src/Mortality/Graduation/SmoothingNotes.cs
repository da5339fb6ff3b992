using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>The notes of one smoothed curve or surface: when each is given, and what it says.</summary>
internal static class SmoothingNotes
{
    public static List<Note> On(Solution solution)
    {
        SmoothingProblem problem = solution.Problem;
        List<Note> notes = [.. problem.Likelihood.NotesOnUnusedData()];
        if (problem.Likelihood.LeavesOutOpenGroup)
            notes.Add(OpenGroupRule.NoteOnZeroWeight(problem.Shape.X.Labels.Last));
        if (problem.Likelihood.CellsWithData < problem.Likelihood.CellsInFit)
            notes.Add(CellsWithoutData(solution));
        foreach (int axis in solution.AxesAtInfiniteLimit)
            notes.Add(InfiniteLambda(problem, axis));
        if (solution.IsHardlySmoothed)
            notes.Add(HardlySmoothed(solution.Statistics, problem));
        if (solution.PassedOverInterpolation)
            notes.Add(PassedOverInterpolation(problem));
        if (!solution.Statistics.HasEveryScore)
            notes.Add(UndefinedScores());
        notes.AddRange(OnRounding("The fit", solution.RoundingError));
        return notes;
    }

    /// <summary>A note on the cells whose deaths cannot be used, if there are any.</summary>
    public static IEnumerable<Note> OnUnexposedDeaths(Observations counts)
    {
        double[] deaths = counts.DeathsOrValues;
        double[] exposures = counts.ExposuresOrWeights;
        List<int> cells = counts.Shape.Where(cell => deaths[cell] > 0 && !(exposures[cell] > 0));
        if (cells.Count == 0)
            return [];

        string message = $"Deaths without exposure are left out in {counts.Shape.Describe(cells)}.";
        return [new Note(NoteKind.DeathsWithoutExposure, message)];
    }

    /// <summary>A note on a relative error, unless it is known to be acceptable.</summary>
    public static IEnumerable<Note> OnRounding(string subject, double error)
    {
        if (error <= Solution.AcceptableError)
            return [];

        string message = Invariant(
            $"{subject} is so stiff that values and standard errors may be off by {Math.Min(error, 1):0e0} "
                + $"of their size. Lower the order or lambda."
        );
        return [new Note(NoteKind.ReducedAccuracy, message)];
    }

    public static Note Extrapolated(Shape fitted, Shape extended) =>
        new(
            NoteKind.MissingCells,
            Invariant($"The data cover {fitted}. The rest of {extended} is extrapolated, and has no residuals.")
        );

    public static Note TestsLeftOut(int cellsTested)
    {
        string message = Invariant(
            $"Some tests are left out: {Counted(cellsTested, "cell")} with at least "
                + $"{Deviations.LeastExpectedDeaths} expected deaths are too few, or too alike."
        );
        return new Note(NoteKind.UndefinedStatistic, message);
    }

    private static Note CellsWithoutData(Solution solution)
    {
        Shape shape = solution.Problem.Shape;
        Likelihood likelihood = solution.Problem.Likelihood;
        List<int> cells = shape.Where(cell => cell < likelihood.CellsInFit && !likelihood.HasData(cell));
        bool isPenalised = solution.LambdaX > 0 || solution.LambdaZ > 0;
        string fate = isPenalised ? "smoothness alone gives the fit there" : "with a lambda of 0 they stay missing";
        return new Note(NoteKind.MissingCells, $"No data in {shape.Describe(cells)}: {fate}.");
    }

    private static Note InfiniteLambda(SmoothingProblem problem, int axis)
    {
        string message = Invariant(
            $"The best lambda along {problem.Shape.Axes[axis].Name} is infinite: "
                + $"the fit along it is a polynomial of degree {problem.Along(axis).Order - 1}."
        );
        return new Note(NoteKind.LambdaAtLimit, message);
    }

    private static Note HardlySmoothed(FitStatistics statistics, SmoothingProblem problem)
    {
        string message = Invariant(
            $"The chosen lambda hardly smooths: the edf is {statistics.Edf:F0} for "
                + $"{Counted(statistics.Cells, "cell")}. {WhyUnsmoothed(problem)}"
        );
        return new Note(NoteKind.LambdaAtLimit, message);
    }

    private static Note PassedOverInterpolation(SmoothingProblem problem) =>
        new(
            NoteKind.LambdaAtLimit,
            "REML is lower still at a lambda so small that the fit all but repeats the data; that one was passed over. "
                + WhyUnsmoothed(problem)
        );

    private static string WhyUnsmoothed(SmoothingProblem problem)
    {
        if (problem.Data.AreCounts)
            return "That happens where deaths vary more than Poisson counts do: give lambda if the fit is too rough.";

        return "That happens where the weights are not inverse variances: "
            + "use such weights or Poisson likelihood, or give lambda.";
    }

    private static Note UndefinedScores() =>
        new(
            NoteKind.UndefinedStatistic,
            "The fit reproduces the data exactly, so whatever rests on its residuals may be undefined: "
                + "criteria, an estimated dispersion, and the standard errors that use it."
        );
}
