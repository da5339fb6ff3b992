using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>The ordinary case. Cholesky is blind to scale, so an overwhelming weight holds a cell exactly.</summary>
internal sealed class HeldContinuation : Continuation
{
    private readonly GridSystem _system;
    private readonly double[] _weights;

    public HeldContinuation(GrowingAxis x, GrowingAxis z, CancellationToken cancellationToken)
        : base(x, z)
    {
        double scale = Math.Max(x.Lambda, z.Lambda);
        _weights = new double[Spread.Length];
        Place(Vectors.Filled(x.Old * z.Old, 1e60), _weights);
        _system = new(cancellationToken)
        {
            Basis = GridBasis.OfCells(
                new(x.Points, x.Order),
                x.Lambda / scale,
                new(z.Points, z.Order),
                z.Lambda / scale
            ),
        };
        Error = double.PositiveInfinity;
        if (!_system.Fit(_weights, new double[Spread.Length], Spread))
            return;
        _system.Invert(Spread);
        TensorPrimitives.Divide(Spread, scale, Spread);
        Error = _system.RoundingError(Spread);
    }

    protected override void Continue(Span<double> surface)
    {
        TensorPrimitives.Multiply(surface, _weights, surface);
        _system.Solve(surface);
    }

    protected override void ContinueMany(Span<double> surfaces)
    {
        for (int start = 0; start < surfaces.Length; start += Spread.Length)
        {
            TensorPrimitives.Multiply(
                surfaces.Slice(start, Spread.Length),
                _weights,
                surfaces.Slice(start, Spread.Length)
            );
        }

        _system.SolveMany(surfaces);
    }
}
