namespace Mortality.Graduation;

/// <summary>Takes a problem to its solution: chooses any open lambdas, fits at them, and checks the accuracy.</summary>
internal static class SmoothingSolver
{
    /// <param name="chosen">The lambdas, if a search has already found them.</param>
    public static Solution Solve(SmoothingProblem problem, RunControl control, LambdaChoice? chosen = null)
    {
        var systems = new PenalisedSystems(problem, control);
        Smoother smoother = problem.Likelihood.CreateSmoother(systems);

        LambdaChoice choice = chosen ?? LambdaSearch.Choose(smoother, control);
        PenalisedFit fit = smoother.Fit(choice.Lambdas, choice.NextStart);
        var solution = new Solution(problem, choice, smoother.Invert(fit));
        if (solution.LosesDigits && problem.IsSurface && !fit.PrefersModes)
            solution = ImproveInModes(solution, choice, fit.NextStart, systems);

        control.Report(1);
        return solution;
    }

    // Fits a surface again in modes, and returns the more accurate of the two solutions.
    private static Solution ImproveInModes(
        Solution first,
        LambdaChoice choice,
        FitStart start,
        PenalisedSystems systems
    )
    {
        // The first solution has taken over its smoother's arrays, so this fit needs another smoother.
        Smoother smoother = first.Problem.Likelihood.CreateSmoother(systems);
        if (smoother.TryFit(choice.Lambdas, start.InModes()) is not PenalisedFit fit)
            return first;

        var second = new Solution(first.Problem, choice, smoother.Invert(fit));
        return second.RoundingError < first.RoundingError ? second : first;
    }
}
