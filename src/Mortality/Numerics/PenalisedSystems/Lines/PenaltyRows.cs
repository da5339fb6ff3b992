using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>The rows of <c>lambda D'D</c>. All but the first and last q are the same, and are stored once.</summary>
internal readonly struct PenaltyRows
{
    private readonly double[] _band;
    private readonly int _repeatedRows;

    public PenaltyRows(int points, double lambda, int order)
    {
        int distinctRows = Math.Min(points, 2 * order + 1);
        _band = Differences.SquareBand(distinctRows, order);
        TensorPrimitives.Multiply(_band, lambda, _band);
        _repeatedRows = points - distinctRows;
        Order = order;
    }

    public int Order { get; }

    /// <summary>A row's entries at offsets 0 to q from the diagonal.</summary>
    public ReadOnlySpan<double> this[int point]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            // The stored row follows the point up to q, stays there through the repeats, and then follows it again.
            int storedRow = Math.Max(Math.Min(point, Order), point - _repeatedRows);
            return _band.AsSpan(storedRow * (Order + 1), Order + 1);
        }
    }
}
