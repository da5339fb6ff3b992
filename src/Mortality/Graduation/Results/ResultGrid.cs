using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Fitted values and the diagonal of V on a result's grid: the data's own, or one that holds it.</summary>
internal sealed record ResultGrid(Shape Shape, double[] Fitted, double[] Variances, IReadOnlyList<Note> Notes)
{
    /// <summary>The solution on its own grid.</summary>
    public static ResultGrid OfData(Solution solution) =>
        new(solution.Problem.Shape, solution.Fitted, solution.Variances, Notes: []);

    /// <summary>The solution carried on to a larger grid. Its own cells do not move.</summary>
    public static ResultGrid Extended(Solution solution, Shape shape, CancellationToken cancellationToken)
    {
        Shape fitted = solution.Problem.Shape;
        if (!Holds(shape, fitted))
            throw SmoothingErrors.ExtensionLeavesOutData(fitted, shape);
        SizeLimits.CheckExtension(fitted, shape, solution.Problem.Options.Order);
        if (shape == fitted)
            return OfData(solution);
        if (solution.LambdaX == 0 || solution.LambdaZ == 0)
            throw SmoothingErrors.ExtensionNeedsPositiveLambda();

        if (shape.Z is null)
            return ExtendedCurve(solution, shape, cancellationToken);
        return ExtendedSurface(solution, shape, cancellationToken);
    }

    private static bool Holds(Shape outer, Shape inner) =>
        outer.X.Labels.Contains(inner.X.Labels) && (outer.Z is null || outer.Z.Labels.Contains(inner.Z!.Labels));

    // Along one axis, cells of zero weight extend the fit without moving it.
    private static ResultGrid ExtendedCurve(Solution solution, Shape shape, CancellationToken cancellationToken)
    {
        int cellsBefore = shape.PositionOf(solution.Problem.Shape, cell: 0);
        var weights = new double[shape.Count];
        var values = new double[shape.Count];
        solution.Weights.CopyTo(weights, cellsBefore);
        solution.WorkingValues.CopyTo(values, cellsBefore);

        var fitted = new double[shape.Count];
        var variances = new double[shape.Count];
        var workspace = new LineWorkspace(shape.Count, solution.Problem.X.Order, cancellationToken);
        var system = new LineSystem(solution.LambdaX, workspace);
        system.Fit(weights, values, fitted);
        system.WriteVariances(variances);

        // Not even rounding may move the solution's own cells.
        solution.Fitted.CopyTo(fitted, cellsBefore);
        solution.Variances.CopyTo(variances, cellsBefore);
        return new ResultGrid(shape, fitted, variances, NotesOn(solution, shape, system.RoundingError(variances)));
    }

    // Over two axes cells of zero weight would move the fit, so its cells are held.
    private static ResultGrid ExtendedSurface(Solution solution, Shape shape, CancellationToken cancellationToken)
    {
        SmoothingProblem problem = solution.Problem;
        GrowingAxis x = Growing(problem.Shape.X.Labels, shape.X.Labels, problem.X.Order, solution.LambdaX);
        GrowingAxis z = Growing(problem.Shape.Z!.Labels, shape.Z!.Labels, problem.Z.Order, solution.LambdaZ);
        Continuation continuation = Continuation.For(x, z, solution.Weights.Max(), cancellationToken);

        PenalisedSystem system = solution.Factorise(cancellationToken);
        (double[] fitted, double[] variances) = continuation.Extend(
            solution.Fitted,
            solution.Variances,
            system,
            cancellationToken
        );
        return new ResultGrid(shape, fitted, variances, NotesOn(solution, shape, continuation.RelativeError));
    }

    private static GrowingAxis Growing(InclusiveRange old, InclusiveRange whole, int order, double lambda) =>
        new(Before: old.First - whole.First, Old: old.Count, After: whole.Last - old.Last, order, lambda);

    private static IReadOnlyList<Note> NotesOn(Solution solution, Shape shape, double roundingError)
    {
        Note extrapolated = SmoothingNotes.Extrapolated(solution.Problem.Shape, shape);
        return [extrapolated, .. SmoothingNotes.OnRounding("The extension", roundingError)];
    }
}
