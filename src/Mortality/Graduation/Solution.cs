using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>A finished fit on the data's own grid, from which the public results are made.</summary>
internal sealed record Solution(
    SmoothingProblem Problem,
    double LambdaX,
    double LambdaZ,
    FitStatistics Statistics,
    double[] Fitted,
    double[] Variances,
    double[] Weights,
    double[] Working,
    double RoundingError,
    bool PrefersModes)
{
    /// <summary>The relative error above which a result carries a note.</summary>
    public const double Accurate = 1e-6;

    public bool HasInfiniteChoice => Chosen().Any(choice => double.IsInfinity(choice.Lambda));

    public bool HasLowestChoice => Chosen().Any(choice => Math.Log(choice.Lambda) < LambdaRange.For(Problem, choice.Axis).Lowest + 1e-3);

    public static Solution Of(SmoothingProblem problem, Work work)
    {
        var smoother = new Smoother(problem, work.CancellationToken);
        Choice choice = new LambdaSearch(smoother, work).Run();
        bool mayRetry = problem.Shape.Z is not null;
        Solution? solution = !mayRetry || smoother.TryFit(choice.X, choice.Z) ? Finish(refit: !mayRetry) : null;
        if (mayRetry && !(solution?.RoundingError <= Accurate))
        {
            smoother.PrefersModes = true;
            if (solution is null || smoother.TryFit(choice.X, choice.Z))
                solution = new[] { solution, Finish(refit: solution is null) }.MinBy(found => found?.RoundingError ?? double.PositiveInfinity);
        }

        work.Report(1);
        return solution!;

        Solution Finish(bool refit)
        {
            if (refit)
                smoother.Fit(choice.X, choice.Z);
            smoother.Invert();
            return new(
                problem, choice.X, choice.Z, smoother.Statistics, [.. smoother.Fitted], [.. smoother.Variances],
                problem.IsPoisson ? [.. smoother.Weights] : smoother.Weights, problem.IsPoisson ? [.. smoother.Working] : smoother.Working,
                smoother.System.RoundingError(smoother.Variances), smoother.PrefersModes);
        }
    }

    public static IEnumerable<Note> AccuracyNotes(double error, string subject) =>
        error <= Accurate
            ? []
            : [new(NoteKind.ReducedAccuracy, Invariant(
                $"{subject} is so stiff that values and standard errors may be off by {Math.Min(error, 1):0e0} of their size. Lower the order or lambda."))];

    /// <summary>The factorised equations, which are too large to keep with every result.</summary>
    public PenalisedSystem Factorise(CancellationToken cancellationToken) =>
        new Smoother(Problem, cancellationToken) { PrefersModes = PrefersModes }.Restore(LambdaX, LambdaZ, Weights, Working);

    public IEnumerable<Note> Notes()
    {
        Shape shape = Problem.Shape;
        foreach (Note note in Problem.IsPoisson ? SmoothingProblem.UnexposedDeaths(Problem.Data) : [])
            yield return note;
        if (Problem.WeightedCells < shape.Count)
        {
            string fate = LambdaX + LambdaZ > 0 ? "smoothness alone gives the fit there" : "with a lambda of 0 they stay missing";
            yield return new(NoteKind.MissingCells, Invariant($"No data in {shape.Describe(shape.Where(i => Problem.Bases[i] == 0))}: {fate}."));
        }

        foreach ((int axis, _) in Chosen().Where(choice => double.IsInfinity(choice.Lambda)))
        {
            yield return new(NoteKind.LambdaAtLimit, Invariant(
                $"The best lambda along {shape.Axes[axis].Name} is infinite: the fit along it is a polynomial of degree {(axis == 0 ? Problem.OrderX : Problem.OrderZ) - 1}."));
        }

        if (HasLowestChoice)
            yield return new(NoteKind.LambdaAtLimit, "The criterion still falls at the smallest lambda tried, so the data are hardly smoothed. Give lambda, or try another criterion.");
        if (!Enum.GetValues<Criterion>().All(criterion => double.IsFinite(Statistics.Score(criterion))))
        {
            yield return new(NoteKind.UndefinedStatistic, "The fit reproduces the data exactly, so whatever rests on its residuals may be undefined: "
                + "criteria, an estimated dispersion, and the standard errors that use it.");
        }

        foreach (Note note in AccuracyNotes(RoundingError, "The fit"))
            yield return note;
    }

    private IEnumerable<(int Axis, double Lambda)> Chosen()
    {
        if (Problem.Options.Lambda.X is null)
            yield return (0, LambdaX);
        if (Problem.Options.Lambda.Z is null && Problem.Shape.Z is not null)
            yield return (1, LambdaZ);
    }
}
