using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Fits one problem, a curve or a surface, at any lambdas. Each likelihood has its own kind.</summary>
/// <remarks>
/// A search makes many fits, so a smoother owns the arrays that they need and lends them to each result in turn. It
/// belongs to one thread. A fit depends only on the arguments: a warm start is passed in, as a <see cref="FitStart"/>.
/// </remarks>
internal abstract class Smoother(PenalisedSystems systems)
{
    /// <summary>The largest Newton step, in log rates, that counts as converged.</summary>
    public const double ExactTolerance = 1e-9;

    // A deviance below this share of the size of the data is only rounding.
    private const double NegligibleDeviance = 1e-26;

    private readonly double[] _variances = new double[systems.Problem.Shape.Count];

    public SmoothingProblem Problem => systems.Problem;

    protected PenalisedSystems Systems => systems;

    /// <summary>Returns null where Newton's method finds no maximum, or the equations are singular.</summary>
    /// <param name="tolerance">The largest Newton step, in log rates, that counts as converged.</param>
    public abstract PenalisedFit? TryFit(LambdaPair lambdas, FitStart start, double tolerance = ExactTolerance);

    /// <summary>Fits exactly, or throws. A surface that fails has a second try in modes.</summary>
    public PenalisedFit Fit(LambdaPair lambdas, FitStart start)
    {
        PenalisedFit? fit = TryFit(lambdas, start);
        if (fit is null && Problem.IsSurface && !start.PrefersModes)
            fit = TryFit(lambdas, FitStart.Cold.InModes());
        if (fit is null)
            throw NoFitError();
        return fit.Value;
    }

    /// <summary>Finds the variances and the statistics of the latest fit.</summary>
    public InvertedFit Invert(PenalisedFit fit)
    {
        double[] weights = fit.Weights;
        double[] variances = _variances;
        double logDeterminantRatio = fit.System.LogDeterminantRatio;
        fit.System.WriteVariances(variances);

        double edf = 0;
        for (int i = 0; i < variances.Length; i++)
        {
            if (weights[i] > 0)
                edf += weights[i] * variances[i];
        }

        var statistics = new FitStatistics(fit.Misfit, edf, logDeterminantRatio + LogDeterminantLag(variances));
        return new InvertedFit(fit, variances, statistics);
    }

    /// <summary>Whether a fit reproduces the data: to rounding, or as it has a free pattern for each cell.</summary>
    public bool ReproducesData(PenalisedFit fit) =>
        fit.Misfit.Deviance <= NegligibleDeviance * SizeOfData(fit) || fit.Misfit.Nullity >= fit.Misfit.Cells;

    /// <summary>
    /// How the latest fit of a surface moves with the ln lambda of one axis. Null where the weights are given: they do
    /// not move, and the next fit needs no start.
    /// </summary>
    public virtual FitTangent? TangentAlong(int axis, InvertedFit latest) => null;

    /// <summary>What <c>ln det(W + P)</c> lacks where the factorised weights are not quite those of the fit.</summary>
    protected virtual double LogDeterminantLag(double[] variances) => 0;

    /// <summary>The size of the data in the units of the deviance, against which its rounding is judged.</summary>
    protected abstract double SizeOfData(PenalisedFit fit);

    protected abstract FitException NoFitError();

    protected Misfit MisfitOf(LambdaPair lambdas, PenalisedSystem system, double deviance)
    {
        return new Misfit
        {
            Cells = Problem.Likelihood.CellsWithData,
            Nullity = Problem.Nullity(lambdas),
            IsDispersionEstimated = Problem.IsDispersionEstimated,
            Deviance = deviance,
            Penalty = system.Penalty,
        };
    }
}
