using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Fitted values and the diagonal of V on a grid that holds the data's own.</summary>
internal sealed record Extension(Shape Shape, double[] Fitted, double[] Variances, IReadOnlyList<Note> Notes)
{
    public static Extension None(Solution solution) =>
        new(solution.Problem.Shape, solution.Fitted, solution.Variances, []);

    public static Extension Of(Solution solution, Shape shape, CancellationToken cancellationToken)
    {
        Shape old = solution.Problem.Shape;
        if (!shape.Axes.Zip(old.Axes).All(pair => pair.First.Labels.Contains(pair.Second.Labels)))
        {
            throw new ArgumentOutOfRangeException(
                null,
                Invariant($"An extension must hold all of the fitted {old}, but {shape} does not.")
            );
        }

        SmoothingProblem.CheckSize(shape, solution.Problem.Options.Order);
        if (shape == old)
            return None(solution);
        if (solution.LambdaX == 0 || solution.LambdaZ == 0)
        {
            throw new FitException(
                "A fit with a lambda of 0 says nothing about other cells, so it cannot be extended. "
                    + "Smooth with a positive lambda."
            );
        }

        (double[] fitted, double[] variances, double error) = shape.Z is null
            ? AlongCurve(solution, shape)
            : OverSurface(solution, shape, cancellationToken);
        var note = new Note(
            NoteKind.MissingCells,
            Invariant($"The data cover {old}. The rest of {shape} is extrapolated, and has no residuals.")
        );
        return new(shape, fitted, variances, [note, .. Solution.AccuracyNotes(error, "The extension")]);
    }

    // Along one axis, cells of zero weight extend the fit without moving it.
    private static (double[], double[], double) AlongCurve(Solution solution, Shape shape)
    {
        int before = shape.PositionOf(solution.Problem.Shape, 0);
        double[] weights = new double[shape.Count],
            working = new double[shape.Count],
            fitted = new double[shape.Count],
            variances = new double[shape.Count];
        solution.Weights.CopyTo(weights, before);
        solution.Working.CopyTo(working, before);
        var system = new LineSystem(shape.Count, solution.Problem.OrderX) { Lambda = solution.LambdaX };
        system.Fit(weights, working, fitted);
        system.Invert(variances);
        solution.Fitted.CopyTo(fitted, before);
        solution.Variances.CopyTo(variances, before);
        return (fitted, variances, system.RoundingError(variances));
    }

    // Over two axes they would move it, so the fitted cells are held.
    private static (double[], double[], double) OverSurface(
        Solution solution,
        Shape shape,
        CancellationToken cancellationToken
    )
    {
        SmoothingProblem problem = solution.Problem;
        Continuation continuation = Continuation.For(
            Growing(problem.Shape.X.Labels, shape.X.Labels, problem.OrderX, solution.LambdaX),
            Growing(problem.Shape.Z!.Labels, shape.Z!.Labels, problem.OrderZ, solution.LambdaZ),
            solution.Weights.Max(),
            cancellationToken
        );
        (double[] fitted, double[] variances) = continuation.Extend(
            solution.Fitted,
            solution.Variances,
            solution.Factorise(cancellationToken),
            cancellationToken
        );
        return (fitted, variances, continuation.Error);

        static GrowingAxis Growing(InclusiveRange old, InclusiveRange whole, int order, double lambda) =>
            new(old.First - whole.First, old.Count, whole.Last - old.Last, order, lambda);
    }
}
