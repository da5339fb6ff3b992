namespace Mortality.Graduation;

/// <summary>
/// Chooses the lambdas that the options leave open: one by an <see cref="AxisSearch"/>, or two by a
/// <see cref="SurfaceSearch"/>.
/// </summary>
internal static class LambdaSearch
{
    public static LambdaChoice Choose(Smoother smoother, RunControl control)
    {
        Lambda given = smoother.Problem.Options.Lambda;
        var smoothest = new LambdaPair(given.X ?? double.PositiveInfinity, given.Z ?? double.PositiveInfinity);
        if (given.IsGiven)
            return LambdaChoice.WithoutSearch(smoothest, FitStart.Cold);

        // If no polynomial has a maximum likelihood, no lambda has. If one fits exactly, there is nothing to choose.
        PenalisedFit polynomial = smoother.Fit(smoothest, FitStart.Cold);
        if (smoother.ReproducesData(polynomial))
            return LambdaChoice.WithoutSearch(smoothest, polynomial.NextStart);

        LambdaChoice best = Search(new LambdaTrials(smoother, control), smoothest, polynomial.NextStart);
        if (best.HasFailed)
            throw SmoothingErrors.SearchDoesNotConverge(smoother.Problem.Shape);
        return best;
    }

    private static LambdaChoice Search(LambdaTrials trials, LambdaPair smoothest, FitStart start)
    {
        int[] openAxes = [.. trials.Problem.OpenAxes()];
        if (openAxes.Length == 2)
            return SurfaceSearch.Run(trials, start);
        return AxisSearch.Run(trials, openAxes[0], held: smoothest, start);
    }
}
