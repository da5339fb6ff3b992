using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Fits one problem at any lambdas, each time from where the last fit ended. It serves 1D and 2D, least squares and Poisson.
/// </summary>
/// <remarks>A Poisson fit is a sequence of least-squares fits to working values, by Newton's method.</remarks>
internal sealed class Smoother
{
    /// <summary>The largest Newton step, in log rates, that counts as converged.</summary>
    public const double Exact = 1e-9;

    private const int MostNewtonSteps = 300;

    private readonly CancellationToken _cancellationToken;
    private readonly DifferenceSpectrum _spectrumX,
        _spectrumZ;
    private readonly double[] _step,
        _rates;
    private PenalisedSystem? _penalised;
    private bool _isWarm;

    public Smoother(SmoothingProblem problem, CancellationToken cancellationToken)
    {
        (Problem, _cancellationToken) = (problem, cancellationToken);
        (_spectrumX, _spectrumZ) = (
            new(problem.Shape.Rows, problem.OrderX),
            new(problem.Shape.Columns, problem.OrderZ)
        );
        int cells = problem.Shape.Count;
        (Fitted, Variances) = (new double[cells], new double[cells]);
        (_step, _rates) = problem.IsPoisson ? (new double[cells], new double[cells]) : ([], []);
        (Weights, Working) = problem.IsPoisson
            ? (new double[cells], new double[cells])
            : (problem.Bases, problem.Amounts);
    }

    public SmoothingProblem Problem { get; }

    public double LambdaX { get; private set; }

    public double LambdaZ { get; private set; }

    /// <summary>Whether a surface is solved in modes for even a slight stiffness, which is slower.</summary>
    public bool PrefersModes { get; set; }

    public PenalisedSystem System { get; private set; } = null!;

    public double[] Fitted { get; }

    /// <summary>The given weights, or the expected deaths.</summary>
    public double[] Weights { get; }

    /// <summary>The values whose least-squares fit <see cref="Fitted"/> is.</summary>
    public double[] Working { get; }

    /// <summary>The diagonal of V, after <see cref="Invert"/>.</summary>
    public double[] Variances { get; }

    /// <summary>Of the last fit. Its edf is NaN until <see cref="Invert"/>.</summary>
    public FitStatistics Statistics { get; private set; }

    /// <summary>Returns false where Newton's method finds no maximum, or the equations are singular.</summary>
    public bool TryFit(double lambdaX, double lambdaZ, double tolerance = Exact)
    {
        (LambdaX, LambdaZ) = (lambdaX, lambdaZ);
        _isWarm = Problem.IsPoisson
            ? (_isWarm && Maximise(tolerance)) || MaximiseFromCrudeRates(tolerance)
            : Solve(Fitted);
        if (!_isWarm)
            return false;
        Statistics = new(
            Problem.WeightedCells,
            Problem.Nullity(lambdaX, lambdaZ),
            Problem.IsDispersionEstimated,
            Deviance(),
            System.Penalty,
            System.LogDeterminantRatio,
            double.NaN
        );
        return true;
    }

    /// <summary>Makes the next fit start from the crude rates, which are nearer to most fits than a polynomial is.</summary>
    public void Forget() => _isWarm = false;

    public void Fit(double lambdaX, double lambdaZ)
    {
        if (TryFit(lambdaX, lambdaZ))
            return;
        if (Problem.Shape.Z is not null && !PrefersModes)
        {
            PrefersModes = true;
            Fit(lambdaX, lambdaZ);
            return;
        }

        throw new FitException(
            Problem.IsPoisson
                ? Invariant(
                    $"The Poisson fit over {Problem.Shape} does not converge: "
                        + $"the deaths are too few to keep some rates from falling to 0. "
                        + $"Lower the order, raise lambda, or leave out the cells far from any death."
                )
                : Invariant(
                    $"The equations over {Problem.Shape} are singular in double precision. "
                        + $"Lower the order or lambda, or rescale the weights."
                )
        );
    }

    /// <summary>
    /// Fits, and gives the value that a search minimises; infinity where there is no fit. A rough fit is also inverted.
    /// </summary>
    public double Objective(double lambdaX, double lambdaZ, double tolerance)
    {
        if (!TryFit(lambdaX, lambdaZ, tolerance))
            return double.PositiveInfinity;
        if (Problem.Options.Criterion != Criterion.Reml || tolerance > Exact)
            Invert();
        return Statistics.Objective(Problem.Options.Criterion);
    }

    public void Invert()
    {
        System.Invert(Variances);
        double edf = 0,
            lag = 0;
        for (int i = 0; i < Variances.Length; i++)
        {
            if (Weights[i] > 0)
            {
                (edf, lag) = (
                    edf + Weights[i] * Variances[i],
                    Problem.IsPoisson ? lag + Variances[i] * (Problem.Bases[i] * _rates[i] - Weights[i]) : 0
                );
            }
        }

        // The factor is that of the weights before the last Newton step. To first order, this is what the step does to its
        // determinant.
        Statistics = Statistics with { Edf = edf, LogDeterminantRatio = Statistics.LogDeterminantRatio + lag };
    }

    /// <summary>Factorises the equations of a finished fit again, for what needs more of V than its diagonal.</summary>
    public PenalisedSystem Restore(double lambdaX, double lambdaZ, double[] weights, double[] working)
    {
        (LambdaX, LambdaZ) = (lambdaX, lambdaZ);
        if (Problem.IsPoisson)
        {
            weights.CopyTo(Weights, 0);
            working.CopyTo(Working, 0);
        }

        Solve(Fitted);
        return System;
    }

    private bool Solve(Span<double> fitted)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        _penalised ??= Problem.Shape.Z is null
            ? new LineSystem(Problem.Shape.Rows, Problem.OrderX)
            : new GridSystem(_cancellationToken);
        System = LambdaX == 0 && LambdaZ == 0 ? new UnpenalisedSystem() : _penalised;
        if (System is LineSystem line)
            line.Lambda = LambdaX;
        else if (System is GridSystem grid)
            grid.Basis = GridBasis.For(_spectrumX, LambdaX, _spectrumZ, LambdaZ, Weights, PrefersModes);
        return System.Fit(Weights, Working, fitted);
    }

    // Starts at the crude rates, each pulled toward the overall rate by half a death.
    private bool MaximiseFromCrudeRates(double tolerance)
    {
        (double[] deaths, double[] exposures) = (Problem.Amounts, Problem.Bases);
        double perDeath = TensorPrimitives.Sum<double>(exposures) / TensorPrimitives.Sum<double>(deaths);
        for (int i = 0; i < Fitted.Length; i++)
            Fitted[i] = (deaths[i] + 0.5) / (exposures[i] + 0.5 * perDeath);
        TensorPrimitives.Log<double>(Fitted, Fitted);
        return Maximise(tolerance);
    }

    private bool Maximise(double tolerance)
    {
        double before = double.PositiveInfinity;
        for (int iteration = 0; iteration < MostNewtonSteps; iteration++)
        {
            Linearise();
            if (!Solve(_step))
                return false;

            double longest = 0;
            for (int i = 0; i < _step.Length; i++)
                longest = Weights[i] > 0 ? Math.Max(longest, Math.Abs(_step[i] - Fitted[i])) : longest;
            double fraction = longest > 1 ? SafeFraction() : 1;
            if (fraction == 1)
                _step.CopyTo(Fitted, 0);
            else
                TensorPrimitives.Lerp(Fitted, _step, fraction, Fitted);

            // A short step that no longer shrinks is rounding.
            if (longest < tolerance || (longest < 1e-6 && longest > before / 2))
                return true;
            if (!double.IsFinite(before = longest))
                return false;
        }

        return false;
    }

    private void Linearise()
    {
        (double[] deaths, double[] exposures, double[] weights, double[] working, double[] fitted) = (
            Problem.Amounts,
            Problem.Bases,
            Weights,
            Working,
            Fitted
        );
        TensorPrimitives.Exp<double>(fitted, weights);
        for (int i = 0; i < weights.Length; i++)
        {
            // Any positive weight leads to the same maximum, and the floor keeps the working value finite.
            double expected = exposures[i] > 0 ? exposures[i] * weights[i] : 0;
            weights[i] = exposures[i] > 0 ? Math.Max(expected, 1e-100) : 0;
            working[i] = exposures[i] > 0 ? fitted[i] + (deaths[i] - expected) / weights[i] : 0;
        }
    }

    // Halves the step d until the objective is sure to fall: until what the quadratic model leaves out,
    // 2 sum mu (exp(f d) - 1 - f d - (f d)^2 / 2), is less than the (2f - f^2) sum mu d^2 that it promises at least.
    private double SafeFraction()
    {
        for (double fraction = 1; ; fraction /= 2)
        {
            double leftOut = 0,
                promised = 0;
            for (int i = 0; i < _step.Length; i++)
            {
                double step = Weights[i] > 0 ? _step[i] - Fitted[i] : 0,
                    taken = fraction * step;
                leftOut += taken > 1e-3 ? 2 * Weights[i] * (Math.Exp(taken) - 1 - taken - taken * taken / 2) : 0;
                promised += Weights[i] * step * step;
            }

            if (leftOut <= 0.9 * fraction * (2 - fraction) * promised || fraction < 1e-100)
                return fraction;
        }
    }

    private double Deviance()
    {
        (double[] amounts, double[] bases) = (Problem.Amounts, Problem.Bases);
        TensorPrimitives.Exp(Fitted.AsSpan(0, _rates.Length), _rates);
        double sum = 0;
        for (int i = 0; i < bases.Length; i++)
        {
            if (bases[i] > 0)
            {
                sum += Problem.IsPoisson
                    ? PoissonCounts.Deviance(amounts[i], bases[i] * _rates[i])
                    : bases[i] * (amounts[i] - Fitted[i]) * (amounts[i] - Fitted[i]);
            }
        }

        return sum;
    }
}
