using System.Runtime.Intrinsics;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Does the work of <see cref="LambdaSearch"/> for several curves of one length and options, one in each SIMD lane.
/// Each has a search of its own, and only their fits are made together.
/// </summary>
internal static class LaneSearch
{
    /// <summary>So many curves fill whole vectors of any width.</summary>
    public const int CurvesAtOnce = 8;

    /// <summary>
    /// Each curve's lambda, with its fit as the start. Null for one that is left to the ordinary search.
    /// </summary>
    public static LambdaChoice?[] Choose(SmoothingProblem[] problems, CancellationToken cancellationToken)
    {
        if (!SuitsLanes(problems[0]))
            return new LambdaChoice?[problems.Length];
        if (Vector512.IsHardwareAccelerated)
            return Choose<WideVector>(problems, cancellationToken);
        return Choose<TwinVector>(problems, cancellationToken);
    }

    private static bool SuitsLanes(SmoothingProblem problem)
    {
        if (!problem.X.HasDifferences || !Stiffness.AlwaysSuitsDoubleRotations(problem.X.Points, problem.X.Order))
            return false;

        // With a given lambda there are only Newton's steps to save. The other criteria need each fit's inverse.
        if (problem.Options.Lambda.X is double given)
            return given > 0 && problem.Likelihood is PoissonLikelihood;
        return problem.Options.Criterion == Criterion.Reml;
    }

    private static LambdaChoice?[] Choose<T>(SmoothingProblem[] problems, CancellationToken cancellationToken)
        where T : unmanaged, ISimdVector<T> =>
        [.. problems.Chunk(T.Count).SelectMany(some => ChooseTogether<T>(some, cancellationToken))];

    private static LambdaChoice?[] ChooseTogether<T>(SmoothingProblem[] problems, CancellationToken cancellationToken)
        where T : unmanaged, ISimdVector<T>
    {
        // Spare lanes fit the first curve again, and nobody looks.
        SmoothingProblem[] everyLane = [.. problems, .. Enumerable.Repeat(problems[0], T.Count - problems.Length)];
        using var smoother = LaneSmoother<T>.For(everyLane);
        CurveInLane<T>[] curves = [.. problems.Select((problem, lane) => new CurveInLane<T>(problem, smoother, lane))];

        T lambdas = T.From(1);
        while (MoveEachOn(curves, Lanes.Of(ref lambdas)))
        {
            cancellationToken.ThrowIfCancellationRequested();
            LaneFit<T> fit = smoother.Fit(lambdas);
            foreach (CurveInLane<T> curve in curves)
                curve.Record(fit);
        }

        return Array.ConvertAll(curves, curve => curve.Choice);
    }

    /// <summary>Writes the lambda of each curve that wants another fit, and returns whether any does.</summary>
    private static bool MoveEachOn<T>(CurveInLane<T>[] curves, Span<double> lambdas)
        where T : unmanaged, ISimdVector<T>
    {
        bool isAnyWanted = false;
        for (int lane = 0; lane < curves.Length; lane++)
        {
            if (curves[lane].MoveOn() is not double lambda)
                continue;

            lambdas[lane] = lambda;
            isAnyWanted = true;
        }

        return isAnyWanted;
    }
}
