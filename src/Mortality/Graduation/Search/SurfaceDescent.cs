using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Minimises a criterion over two finite lambdas, by BFGS. A point of the plane is <c>[ln lambda_x, ln lambda_z]</c>.
/// </summary>
internal abstract class SurfaceDescent(LambdaTrials trials, FitStart start) : IPlaneFunction
{
    protected LambdaTrials Trials => trials;

    protected LambdaRange RangeX { get; } = LambdaRange.For(trials.Problem, axis: 0);

    protected LambdaRange RangeZ { get; } = LambdaRange.For(trials.Problem, axis: 1);

    /// <summary>Each fit starts where the one before it ended.</summary>
    protected FitStart NextStart { get; set; } = start;

    /// <summary>A descent ends at a step shorter than this, in ln lambda.</summary>
    protected abstract double Precision { get; }

    /// <summary>By how much a <see cref="Value"/> may be wrong.</summary>
    protected abstract double Noise { get; }

    public static SurfaceDescent For(LambdaTrials trials, FitStart start) =>
        trials.Problem.Options.Criterion == Criterion.Reml
            ? new RemlDescent(trials, start)
            : new DifferencedDescent(trials, start);

    /// <summary>The lowest minimum that descents from the criterion's own starting points reach.</summary>
    public abstract LambdaChoice FindMinimum();

    /// <summary>Returns the better of the best so far and a minimum that the first descents may have missed.</summary>
    public virtual LambdaChoice CompareWithSecondMinimum(LambdaChoice best) => best;

    public abstract double Value(double[] point);

    public abstract (double[] Gradient, double[] Curvature) Slope();

    public virtual bool ShouldLeave(double[] gradient) => false;

    protected LambdaChoice DescendFrom(double[] point)
    {
        double[] lower = [RangeX.Lowest, RangeZ.Lowest];
        double[] upper = [RangeX.Highest, RangeZ.Highest];
        (double[] Point, double Value)? minimum = PlaneMinimiser.Minimise(this, point, lower, upper, Precision, Noise);
        if (minimum is null)
            return LambdaChoice.Failure(NextStart);

        (double[] logLambdas, double objective) = minimum.Value;
        return new LambdaChoice(LambdaPair.FromLogs(logLambdas), objective, NextStart);
    }

    /// <summary>Returns a trial's objective, and lets the next fit start where that one ended.</summary>
    protected double Follow(Trial trial)
    {
        NextStart = trial.NextStart;
        return trial.Objective;
    }
}
