using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>
/// The ordinary continuation: it smooths the whole grid, with no weight on the new cells and an overwhelming one on
/// the old.
/// </summary>
internal sealed class HeldContinuation : Continuation
{
    // Cholesky is blind to scale, so such a weight holds a cell exactly.
    private const double OverwhelmingWeight = 1e60;

    private readonly double[] _weights;
    private readonly GridSystem _system;

    public HeldContinuation(GrowingGrid grid, CancellationToken cancellationToken)
        : base(grid)
    {
        _weights = new double[grid.Cells];
        grid.PlaceOld(Vectors.Filled(grid.OldCells, OverwhelmingWeight), _weights);

        // A depends only on the ratio of the lambdas, so the larger is taken as 1. The variances are scaled back.
        double scale = Math.Max(grid.X.Lambda, grid.Z.Lambda);
        var workspace = new GridWorkspace(RunControl.OnOneThread(cancellationToken)) { IsForBatches = true };
        _system = new GridSystem(ScaledBasis(grid, scale), workspace);
        VariancesGivenOldCells = new double[grid.Cells];

        // Only the factorisation is wanted, so any values will do.
        if (!_system.Fit(_weights, values: new double[grid.Cells], fitted: new double[grid.Cells]))
        {
            RelativeError = double.PositiveInfinity;
            return;
        }

        _system.WriteVariances(VariancesGivenOldCells);
        TensorPrimitives.Divide(VariancesGivenOldCells, scale, VariancesGivenOldCells);
        RelativeError = _system.RoundingError(VariancesGivenOldCells);
    }

    public override double RelativeError { get; }

    protected override double[] VariancesGivenOldCells { get; }

    /// <summary><c>t = V W y</c>.</summary>
    protected override void Continue(Span<double> surface)
    {
        Weigh(surface);
        _system.Solve(surface);
    }

    protected override void ContinueMany(Span<double> surfaces)
    {
        for (int start = 0; start < surfaces.Length; start += Grid.Cells)
            Weigh(surfaces.Slice(start, Grid.Cells));
        _system.SolveMany(surfaces);
    }

    private static GridBasis ScaledBasis(GrowingGrid grid, double scale)
    {
        var spectrumX = new DifferenceSpectrum(grid.X.Points, grid.X.Order);
        var spectrumZ = new DifferenceSpectrum(grid.Z.Points, grid.Z.Order);
        return GridBasis.OfCells(spectrumX, grid.X.Lambda / scale, spectrumZ, grid.Z.Lambda / scale);
    }

    private void Weigh(Span<double> surface) => TensorPrimitives.Multiply(surface, _weights, surface);
}
