using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Lambdas for the two axes, and the objective there. A curve has the same on both.</summary>
internal readonly record struct Choice(double X, double Z, double Value)
{
    /// <summary>Whether a lower minimum was found and refused, because it all but repeats the data.</summary>
    public bool PassedOverInterpolation { get; init; }
}

/// <summary>Chooses the lambdas that the options leave open.</summary>
internal sealed class LambdaSearch(Smoother smoother, RunControl control)
{
    private const double Stride = 1.5,
        Precision = 1e-4;

    // How much worse than a finite lambda the limit may score, and still be preferred.
    private const double Tie = 1e-7;

    private int _evaluations;

    private SmoothingProblem Problem => smoother.Problem;

    public Choice Run()
    {
        Lambda given = Problem.Options.Lambda;
        if (given is { X: double x, Z: double z })
            return new(x, z, double.NaN);

        // If no polynomial has a maximum likelihood, no lambda has; and if one fits exactly, there is nothing to choose.
        var limit = new Choice(given.X ?? double.PositiveInfinity, given.Z ?? double.PositiveInfinity, double.NaN);
        smoother.Fit(limit.X, limit.Z);
        if (FitsExactly())
            return limit;
        Choice best =
            given is { X: null, Z: null } && Problem.Shape.Z is not null
                ? new SurfaceSearch(smoother, this).Run()
                : Along(given.X is null ? 0 : 1, given.X ?? given.Z ?? double.NaN);
        return double.IsPositiveInfinity(best.Value)
            ? throw new FitException(
                Invariant(
                    $"The search for lambda over {Problem.Shape} did not converge. Give lambda, or choose another criterion."
                )
            )
            : best;
    }

    public static bool IsAsGood(Choice limit, Choice finite) => limit.Value <= finite.Value + Tie;

    public double Evaluate(double lambdaX, double lambdaZ, double tolerance = Smoother.Exact)
    {
        // The count of evaluations is not known beforehand, so progress only approaches 1.
        control.Report(1 - Math.Exp(-_evaluations++ / (Problem.Options.Criterion == Criterion.Reml ? 8.0 : 40)));
        return smoother.Objective(lambdaX, lambdaZ, tolerance);
    }

    /// <summary>
    /// The best lambda along one axis, with the other held. A scan finds each dip, and Brent's method its bottom.
    /// </summary>
    public Choice Along(int axis, double other)
    {
        LambdaRange range = LambdaRange.For(Problem, axis);
        double atLimit = Objective(double.PositiveInfinity);
        smoother.Forget();
        List<(double At, double Value)> scan = Scan(range, Objective, atLimit);
        (double At, double Value) best = scan.MinBy(point => point.Value);
        for (int i = 1; i < scan.Count - 1; i++)
        {
            double depth = Math.Max(scan[i - 1].Value, scan[i + 1].Value) - scan[i].Value;
            if (
                scan[i].Value > scan[i - 1].Value
                || scan[i].Value > scan[i + 1].Value
                || scan[i].Value - depth > best.Value
                || !(depth > Tie)
            )
            {
                continue;
            }

            (double At, double Value) bottom = BrentMinimiser.Minimise(
                Objective,
                scan[i - 1],
                scan[i],
                scan[i + 1],
                Precision
            );
            best = bottom.Value < best.Value ? bottom : best;
        }

        Choice limit = At(double.PositiveInfinity, atLimit),
            finite = At(best.At, best.Value);
        return IsAsGood(limit, finite) ? limit : finite;

        Choice At(double log, double value) =>
            Problem.Shape.Z is null ? new(Math.Exp(log), Math.Exp(log), value)
            : axis == 0 ? new(Math.Exp(log), other, value)
            : new(other, Math.Exp(log), value);

        double Objective(double log) => Evaluate(At(log, 0).X, At(log, 0).Z);
    }

    // Walks down from the start, then up, each until no lambda further out could beat the best so far.
    private List<(double At, double Value)> Scan(LambdaRange range, Func<double, double> objective, double atLimit)
    {
        FitStatistics limit = smoother.Statistics,
            exact = limit with { Deviance = 0, Penalty = 0 };
        Criterion criterion = Problem.Options.Criterion;
        List<(double At, double Value)> scan = [];
        double best = atLimit;
        for (double at = range.Start; ; at = Math.Max(at - Stride, range.Lowest))
        {
            if (!Visit(at) || at == range.Lowest || IsHopeless(exact.WithComplexityOf(smoother.Statistics)))
                break;
        }

        scan.Reverse();
        for (double at = range.Start + Stride; at < range.Highest + Stride; at += Stride)
        {
            if (Visit(at) && double.IsFinite(atLimit) && IsHopeless(smoother.Statistics.WithComplexityOf(limit)))
                break;
        }

        return scan;

        bool Visit(double at)
        {
            scan.Add((at, objective(at)));
            best = Math.Min(best, scan[^1].Value);
            return !double.IsPositiveInfinity(scan[^1].Value);
        }

        bool IsHopeless(FitStatistics bound) => scan[^1].Value > best && bound.Objective(criterion) > best;
    }

    private bool FitsExactly()
    {
        double size = 0;
        for (int i = 0; i < smoother.Weights.Length; i++)
            size += smoother.Weights[i] * (Problem.IsPoisson ? 1 : smoother.Working[i] * smoother.Working[i]);
        return smoother.Statistics.Deviance <= 1e-26 * size || smoother.Statistics.Nullity >= Problem.WeightedCells;
    }
}
