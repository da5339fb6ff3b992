using System.Diagnostics.CodeAnalysis;

namespace Mortality.Numerics;

/// <summary>Keeps band matrices from one fit to the next, as they are large.</summary>
/// <remarks>It keeps two: a search looks at a limit, which has another basis, and comes back.</remarks>
internal sealed class RecentMatrices
{
    private BandMatrix? _latest;
    private BandMatrix? _previous;

    /// <summary>A matrix of zeros, which may be one that was handed out before.</summary>
    public BandMatrix Cleared(int size, int bandwidth)
    {
        if (!HasShape(_latest, size, bandwidth))
            (_latest, _previous) = (_previous, _latest);
        if (!HasShape(_latest, size, bandwidth))
            _latest = new BandMatrix(size, bandwidth);
        _latest.Clear();
        return _latest;
    }

    private static bool HasShape([NotNullWhen(true)] BandMatrix? matrix, int size, int bandwidth) =>
        matrix is not null && matrix.Size == size && matrix.Bandwidth == Math.Min(bandwidth, size - 1);
}
