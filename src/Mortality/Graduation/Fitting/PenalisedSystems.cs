using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Sets up a problem's equations at any lambdas. The memory of the factor and the spectra of the penalties serve every
/// fit, so only the latest system may be used.
/// </summary>
internal sealed class PenalisedSystems(SmoothingProblem problem, RunControl control)
{
    private readonly DifferenceSpectrum _spectrumX = new(problem.X.Points, problem.X.Order, control.CancellationToken);
    private readonly DifferenceSpectrum _spectrumZ = new(problem.Z.Points, problem.Z.Order, control.CancellationToken);

    public SmoothingProblem Problem => problem;

    /// <inheritdoc cref="GridWorkspace.IsForBatches"/>
    public bool AreForBatches { get; init; }

    private LineWorkspace LineWorkspace =>
        field ??= new LineWorkspace(problem.X.Points, problem.X.Order, control.CancellationToken);

    private GridWorkspace GridWorkspace => field ??= new GridWorkspace(control) { IsForBatches = AreForBatches };

    /// <summary>The system that suits these lambdas and weights, yet to be factorised.</summary>
    public PenalisedSystem For(LambdaPair lambdas, double[] weights, bool prefersModes)
    {
        control.CancellationToken.ThrowIfCancellationRequested();
        if (lambdas.X == 0 && lambdas.Z == 0)
            return new UnpenalisedSystem();
        if (!problem.IsSurface)
            return new LineSystem(lambdas.X, LineWorkspace);

        GridBasis basis = GridBasisChoice.Choose(_spectrumX, lambdas.X, _spectrumZ, lambdas.Z, weights, prefersModes);
        return new GridSystem(basis, GridWorkspace);
    }
}
