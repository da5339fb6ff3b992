using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Sets up a problem's equations at any lambdas. It hands out the same system each time, so that the memory of the
/// factor and the spectra of the penalties serve every fit.
/// </summary>
internal sealed class PenalisedSystems(SmoothingProblem problem, CancellationToken cancellationToken)
{
    private readonly DifferenceSpectrum _spectrumX = new(problem.X.Points, problem.X.Order);
    private readonly DifferenceSpectrum _spectrumZ = new(problem.Z.Points, problem.Z.Order);
    private LineSystem? _line;
    private GridSystem? _grid;

    public SmoothingProblem Problem => problem;

    /// <summary>The system that suits these lambdas and weights, yet to be factorised.</summary>
    public PenalisedSystem For(LambdaPair lambdas, double[] weights, bool prefersModes)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (lambdas.X == 0 && lambdas.Z == 0)
            return new UnpenalisedSystem();

        if (problem.IsSurface)
        {
            _grid ??= new GridSystem(cancellationToken);
            _grid.Basis = GridBasis.For(_spectrumX, lambdas.X, _spectrumZ, lambdas.Z, weights, prefersModes);
            return _grid;
        }

        _line ??= new LineSystem(problem.X.Points, problem.X.Order);
        _line.Lambda = lambdas.X;
        return _line;
    }
}
