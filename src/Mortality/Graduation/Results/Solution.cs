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
    bool PrefersModes
)
{
    /// <summary>The relative error above which a result carries a note.</summary>
    public const double Accurate = 1e-6;

    public const string BetterWeights =
        "That happens where the weights are not inverse variances: use such weights or Poisson likelihood, or give lambda.";

    public bool HasInfiniteChoice => Chosen().Any(choice => double.IsInfinity(choice.Lambda));

    /// <summary>Whether a chosen lambda leaves the data all but as they were.</summary>
    public bool IsHardlySmoothed =>
        Chosen().Any(choice => Math.Log(choice.Lambda) < LambdaRange.For(Problem, choice.Axis).Lowest + 1e-3)
        || (Chosen().Any(choice => double.IsFinite(choice.Lambda)) && Statistics.IsNearInterpolation);

    /// <inheritdoc cref="Choice.PassedOverInterpolation"/>
    public bool PassedOverInterpolation { get; init; }

    public static Solution Of(SmoothingProblem problem, RunControl control)
    {
        var smoother = new Smoother(problem, control.CancellationToken);
        Choice choice = new LambdaSearch(smoother, control).Run();
        smoother.Fit(choice.X, choice.Z);
        Solution solution = Finish();
        if (problem.Shape.Z is not null && !smoother.PrefersModes && solution.RoundingError > Accurate)
        {
            smoother.PrefersModes = true;
            if (
                smoother.TryFit(choice.X, choice.Z)
                && Finish() is var second
                && second.RoundingError < solution.RoundingError
            )
            {
                solution = second;
            }
        }

        control.Report(1);
        return solution;

        Solution Finish()
        {
            smoother.Invert();
            return new(
                problem,
                choice.X,
                choice.Z,
                smoother.Statistics,
                [.. smoother.Fitted],
                [.. smoother.Variances],
                problem.IsPoisson ? [.. smoother.Weights] : smoother.Weights,
                problem.IsPoisson ? [.. smoother.Working] : smoother.Working,
                smoother.System.RoundingError(smoother.Variances),
                smoother.PrefersModes
            )
            {
                PassedOverInterpolation = choice.PassedOverInterpolation,
            };
        }
    }

    public static IEnumerable<Note> AccuracyNotes(double error, string subject) =>
        error <= Accurate
            ? []
            :
            [
                new(
                    NoteKind.ReducedAccuracy,
                    Invariant(
                        $"{subject} is so stiff that values and standard errors may be off by {Math.Min(error, 1):0e0} "
                            + $"of their size. Lower the order or lambda."
                    )
                ),
            ];

    /// <summary>The factorised equations, which are too large to keep with every result.</summary>
    public PenalisedSystem Factorise(CancellationToken cancellationToken) =>
        new Smoother(Problem, cancellationToken) { PrefersModes = PrefersModes }.Restore(
            LambdaX,
            LambdaZ,
            Weights,
            Working
        );

    public IEnumerable<Note> Notes()
    {
        Shape shape = Problem.Shape;
        foreach (Note note in Problem.IsPoisson ? SmoothingProblem.UnexposedDeaths(Problem.Data) : [])
            yield return note;
        if (Problem.WeightedCells < shape.Count)
        {
            string fate =
                LambdaX + LambdaZ > 0 ? "smoothness alone gives the fit there" : "with a lambda of 0 they stay missing";
            yield return new(
                NoteKind.MissingCells,
                Invariant($"No data in {shape.Describe(shape.Where(i => Problem.Bases[i] == 0))}: {fate}.")
            );
        }

        foreach ((int axis, _) in Chosen().Where(choice => double.IsInfinity(choice.Lambda)))
        {
            yield return new(
                NoteKind.LambdaAtLimit,
                Invariant(
                    $"The best lambda along {shape.Axes[axis].Name} is infinite: "
                        + $"the fit along it is a polynomial of degree {(axis == 0 ? Problem.OrderX : Problem.OrderZ) - 1}."
                )
            );
        }

        if (IsHardlySmoothed)
        {
            yield return new(
                NoteKind.LambdaAtLimit,
                Invariant(
                    $"The chosen lambda hardly smooths: the edf is {Statistics.Edf:F0} for "
                        + $"{Counted(Statistics.Cells, "cell")}. {BetterWeights}"
                )
            );
        }

        if (PassedOverInterpolation)
        {
            yield return new(
                NoteKind.LambdaAtLimit,
                "REML is lower still at a lambda so small that the fit all but repeats the data; that one was passed over. "
                    + BetterWeights
            );
        }

        if (!Enum.GetValues<Criterion>().All(criterion => double.IsFinite(Statistics.Score(criterion))))
        {
            yield return new(
                NoteKind.UndefinedStatistic,
                "The fit reproduces the data exactly, so whatever rests on its residuals may be undefined: "
                    + "criteria, an estimated dispersion, and the standard errors that use it."
            );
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
