namespace Mortality.Numerics;

/// <summary>The large arrays of a <see cref="GridSystem"/>, kept from one system to the next.</summary>
/// <remarks>
/// Only the system that was fitted last may be used, since the next one takes over its memory. So a whole search needs
/// no more than its largest system does.
/// </remarks>
internal sealed class GridWorkspace
{
    private readonly BandMatrix _matrix = new(size: 1, bandwidth: 0);
    private double[] _inverseDiagonals = [];

    /// <summary>The one matrix, in this shape and full of zeros.</summary>
    public BandMatrix ClearedMatrix(int size, int bandwidth, CancellationToken cancellationToken)
    {
        _matrix.Reshape(size, bandwidth);
        _matrix.Clear(cancellationToken);
        return _matrix;
    }

    /// <summary>Room for at least so many entries of V near its diagonal.</summary>
    public double[] InverseDiagonals(int length)
    {
        if (_inverseDiagonals.Length < length)
        {
            // The old memory is let go first, so that both are never needed at once.
            _inverseDiagonals = [];
            _inverseDiagonals = new double[length];
        }

        return _inverseDiagonals;
    }
}
