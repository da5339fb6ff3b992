using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>A finished fit on the data's own grid, from which the public results are made.</summary>
internal sealed class Solution
{
    /// <summary>The relative error above which a result carries a note.</summary>
    public const double AcceptableError = 1e-6;

    // A chosen ln lambda within this of the lowest that is searched has run to the edge.
    private const double EdgeOfRange = 1e-3;

    private readonly LambdaPair _lambdas;
    private readonly bool _prefersModes;

    /// <summary>Takes over the arrays of a fit, so the smoother that made it must make no other.</summary>
    public Solution(SmoothingProblem problem, LambdaChoice choice, InvertedFit inverted)
    {
        PenalisedFit fit = inverted.Fit;
        _lambdas = fit.Lambdas;
        _prefersModes = fit.PrefersModes;
        Problem = problem;
        Fitted = fit.Fitted;
        Weights = fit.Weights;
        WorkingValues = fit.WorkingValues;
        Variances = inverted.Variances;
        Statistics = inverted.Statistics;
        RoundingError = fit.System.RoundingError(inverted.Variances);
        PassedOverInterpolation = choice.PassedOverInterpolation;
    }

    public SmoothingProblem Problem { get; }

    public double LambdaX => _lambdas.X;

    public double LambdaZ => _lambdas.Z;

    public double[] Fitted { get; }

    /// <inheritdoc cref="PenalisedFit.Weights"/>
    public double[] Weights { get; }

    /// <inheritdoc cref="PenalisedFit.WorkingValues"/>
    public double[] WorkingValues { get; }

    /// <summary>The diagonal of V, the inverse of W + P.</summary>
    public double[] Variances { get; }

    public FitStatistics Statistics { get; }

    /// <summary>An estimate, on the high side, of the relative error that rounding has left.</summary>
    public double RoundingError { get; }

    public bool LosesDigits => RoundingError > AcceptableError;

    /// <inheritdoc cref="LambdaChoice.PassedOverInterpolation"/>
    public bool PassedOverInterpolation { get; }

    /// <summary>The axes along which an infinite lambda was chosen, not given.</summary>
    public IEnumerable<int> AxesAtInfiniteLimit => Problem.OpenAxes().Where(axis => double.IsInfinity(_lambdas[axis]));

    /// <summary>Whether a chosen lambda leaves the data all but as they were.</summary>
    public bool IsHardlySmoothed => Problem.OpenAxes().Any(HardlySmoothsAlong);

    /// <summary>The share that a cell's own data have in its fitted value: the diagonal of V W.</summary>
    public double EdfOf(int cell) => Problem.Likelihood.HasData(cell) ? Weights[cell] * Variances[cell] : 0;

    /// <summary>
    /// Factorises the equations again, for what needs more of V than its diagonal. They are too large to keep with
    /// every result.
    /// </summary>
    public PenalisedSystem Factorise(CancellationToken cancellationToken)
    {
        var systems = new PenalisedSystems(Problem, RunControl.OnOneThread(cancellationToken)) { AreForBatches = true };
        PenalisedSystem system = systems.For(_lambdas, Weights, _prefersModes);
        system.Fit(Weights, WorkingValues, new double[Fitted.Length]);
        return system;
    }

    private bool HardlySmoothsAlong(int axis)
    {
        double lambda = _lambdas[axis];
        bool isAtLowEdge = Math.Log(lambda) < LambdaRange.For(Problem, axis).Lowest + EdgeOfRange;
        return isAtLowEdge || (double.IsFinite(lambda) && Statistics.IsNearInterpolation);
    }
}
