using System.Diagnostics.CodeAnalysis;

namespace Mortality.Numerics;

/// <summary>The large arrays of a <see cref="GridSystem"/>, kept from one system to the next.</summary>
/// <remarks>Only the system that was fitted last may be used, since the next one takes over its memory.</remarks>
internal sealed class GridWorkspace
{
    // Two are kept, because a search looks at a limit, which has another basis, and comes back.
    private BandMatrix? _latest;
    private BandMatrix? _previous;

    private double[] _inverseDiagonals = [];

    /// <summary>A matrix of zeros, which may be one that was handed out before.</summary>
    public BandMatrix ClearedMatrix(int size, int bandwidth)
    {
        if (!HasShape(_latest, size, bandwidth))
            (_latest, _previous) = (_previous, _latest);
        if (!HasShape(_latest, size, bandwidth))
            _latest = new BandMatrix(size, bandwidth);
        _latest.Clear();
        return _latest;
    }

    /// <summary>Room for the entries of V near its diagonal.</summary>
    public double[] InverseDiagonals(int length)
    {
        if (_inverseDiagonals.Length != length)
            _inverseDiagonals = new double[length];

        return _inverseDiagonals;
    }

    private static bool HasShape([NotNullWhen(true)] BandMatrix? matrix, int size, int bandwidth) =>
        matrix is not null && matrix.Size == size && matrix.Bandwidth == Math.Min(bandwidth, size - 1);
}
