using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Fits log rates t to deaths D by Newton's method. Each step is a least-squares fit to the working values
/// <c>t + (D - mu) / mu</c>, weighted by the expected deaths mu.
/// </summary>
internal sealed class PoissonSmoother(PoissonLikelihood data, PenalisedSystems systems) : Smoother(systems)
{
    private const int MostSteps = 300;

    // A step below this length that no longer shrinks is rounding.
    private const double ShortStep = 1e-6;

    // Any positive weight leads to the same maximum, and this floor keeps the working value finite.
    private const double LeastWeight = 1e-100;

    private readonly double[] _logRates = new double[data.Deaths.Length];
    private readonly double[] _rates = new double[data.Deaths.Length];
    private readonly double[] _weights = new double[data.Deaths.Length];
    private readonly double[] _workingValues = new double[data.Deaths.Length];
    private readonly double[] _endOfStep = new double[data.Deaths.Length];
    private readonly double[]?[] _sensitivityByAxis = new double[2][];

    public override PenalisedFit? TryFit(LambdaPair lambdas, FitStart start, double tolerance = ExactTolerance)
    {
        if (start.IsWarm)
        {
            start.Values.CopyTo(_logRates, 0);
            PenalisedFit? fit = Maximise(lambdas, start.PrefersModes, tolerance);
            if (fit is not null)
                return fit;
        }

        data.WriteCrudeLogRates(_logRates);
        return Maximise(lambdas, start.PrefersModes, tolerance);
    }

    public override FitTangent? TangentAlong(int axis, InvertedFit latest)
    {
        _sensitivityByAxis[axis] ??= new double[_logRates.Length];
        double[] sensitivity = _sensitivityByAxis[axis]!;
        var system = (GridSystem)latest.Fit.System;
        system.Sensitivity(axis, sensitivity);

        double reweighting = 0;
        for (int i = 0; i < sensitivity.Length; i++)
            reweighting += latest.Variances[i] * _weights[i] * sensitivity[i];
        return new FitTangent(sensitivity, reweighting);
    }

    // The factor is that of the weights before the last Newton step. To first order, this is what the step does to its
    // determinant.
    protected override double LogDeterminantLag(double[] variances)
    {
        double[] exposures = data.Exposures;
        double lag = 0;
        for (int i = 0; i < variances.Length; i++)
        {
            if (_weights[i] > 0)
                lag += variances[i] * (exposures[i] * _rates[i] - _weights[i]);
        }

        return lag;
    }

    protected override double SizeOfData(PenalisedFit fit)
    {
        double expectedDeaths = 0;
        foreach (double weight in fit.Weights)
            expectedDeaths += weight;
        return expectedDeaths;
    }

    protected override FitException NoFitError() => SmoothingErrors.PoissonFitDiverges(Problem.Shape);

    // Takes Newton steps from the start that is in _logRates.
    private PenalisedFit? Maximise(LambdaPair lambdas, bool prefersModes, double tolerance)
    {
        double previousLength = double.PositiveInfinity;
        for (int iteration = 0; iteration < MostSteps; iteration++)
        {
            Linearise();
            PenalisedSystem system = Systems.For(lambdas, _weights, prefersModes);
            if (!system.Fit(_weights, _workingValues, _endOfStep))
                return null;

            double length = new NewtonStep(_logRates, _endOfStep, _weights).Take();
            bool isRounding = length < ShortStep && length > previousLength / 2;
            if (length < tolerance || isRounding)
                return ConvergedFit(lambdas, system, prefersModes);
            if (!double.IsFinite(length))
                return null;
            previousLength = length;
        }

        return null;
    }

    // Finds the weights and working values whose least-squares fit is the end of the next step.
    private void Linearise()
    {
        double[] deaths = data.Deaths;
        double[] exposures = data.Exposures;
        double[] logRates = _logRates;
        double[] rates = _rates;
        double[] weights = _weights;
        double[] workingValues = _workingValues;

        Vectors.Exp(logRates, rates);
        for (int i = 0; i < weights.Length; i++)
        {
            // A cell without exposure keeps the weight and the working value of 0 that it was allocated with.
            if (exposures[i] > 0)
            {
                double expected = exposures[i] * rates[i];
                weights[i] = Math.Max(expected, LeastWeight);
                workingValues[i] = logRates[i] + (deaths[i] - expected) / weights[i];
            }
        }
    }

    private PenalisedFit ConvergedFit(LambdaPair lambdas, PenalisedSystem system, bool prefersModes)
    {
        Vectors.Exp(_logRates, _rates);
        return new PenalisedFit
        {
            Lambdas = lambdas,
            Fitted = _logRates,
            Weights = _weights,
            WorkingValues = _workingValues,
            System = system,
            PrefersModes = prefersModes,
            Misfit = MisfitOf(lambdas, system, data.Deviance(_rates)),
        };
    }
}
