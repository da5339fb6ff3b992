using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Fits values by least squares: one solve of <c>(W + P) t = W y</c>, which needs no start.</summary>
internal sealed class LeastSquaresSmoother(LeastSquares data, PenalisedSystems systems) : Smoother(systems)
{
    private readonly double[] _fitted = new double[data.Values.Length];

    public override PenalisedFit? TryFit(LambdaPair lambdas, FitStart start, double tolerance = ExactTolerance)
    {
        PenalisedSystem system = Systems.For(lambdas, data.Weights, start.PrefersModes);
        if (!system.Fit(data.Weights, data.Values, _fitted))
            return null;

        return new PenalisedFit
        {
            Lambdas = lambdas,
            Fitted = _fitted,
            Weights = data.Weights,
            WorkingValues = data.Values,
            System = system,
            PrefersModes = start.PrefersModes,
            Misfit = MisfitOf(lambdas, system, data.Deviance(_fitted)),
        };
    }

    protected override double SizeOfData(PenalisedFit fit)
    {
        double sumOfSquares = 0;
        for (int i = 0; i < data.Values.Length; i++)
            sumOfSquares += data.Weights[i] * (data.Values[i] * data.Values[i]);
        return sumOfSquares;
    }

    protected override FitException NoFitError() => SmoothingErrors.SingularEquations(Problem.Shape);
}
