using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// The kernel of <see cref="BandSmoother"/> for any order q: it solves <c>(W + P) t = W y</c> by
/// <c>W + P = L diag(d) L'</c>.
/// </summary>
internal static class AnyOrderLdl
{
    /// <summary>Writes t to the series' fitted values.</summary>
    /// <param name="multipliers">Room for the q entries of L below each point's diagonal.</param>
    public static void Solve<T>(SeriesInLanes<T> series, PenaltyRows penalty, Span<T> multipliers)
        where T : struct, ISimdVector<T>
    {
        Eliminate(series, penalty, multipliers);
        SubstituteBack(series, penalty.Order, multipliers);
    }

    /// <summary>
    /// Eliminates one point at a time: <c>L[i + j, i] = A[i, i + j] / d[i]</c> times row i is taken from row i + j.
    /// It leaves each right-hand side over its pivot in the fitted values.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void Eliminate<T>(SeriesInLanes<T> series, PenaltyRows penalty, Span<T> multipliers)
        where T : struct, ISimdVector<T>
    {
        int order = penalty.Order;
        int width = order + 1;
        var row = new T[width];

        // What the points before have done to this row and the next q. Both move up by a row at each point.
        var rowChanges = new T[width * width];
        var rightSideChanges = new T[width];
        for (int i = 0; i < series.Points; i++)
        {
            ReadOnlySpan<double> penaltyRow = penalty[i];
            for (int k = 0; k <= order; k++)
                row[k] = T.From(penaltyRow[k]) + rowChanges[k];

            T weight = series.Weight(i);
            T inversePivot = T.From(1) / (row[0] + weight);
            T rightSide = weight * series.Value(i) + rightSideChanges[0];
            series.SetFitted(i, rightSide * inversePivot);

            for (int j = 1; j <= order; j++)
            {
                T multiplier = row[j] * inversePivot;
                multipliers[i * order + j - 1] = multiplier;
                rightSideChanges[j - 1] = rightSideChanges[j] - multiplier * rightSide;
                for (int k = j; k <= order; k++)
                    rowChanges[(j - 1) * width + k - j] = rowChanges[j * width + k - j] - multiplier * row[k];
            }
        }
    }

    /// <summary><c>t[i] -= sum L[i + j, i] t[i + j]</c>, from the last point to the first.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SubstituteBack<T>(SeriesInLanes<T> series, int order, Span<T> multipliers)
        where T : struct, ISimdVector<T>
    {
        int last = series.Points - 1;
        for (int i = last - 1; i >= 0; i--)
        {
            T fitted = series.Fitted(i);
            for (int j = Math.Min(order, last - i); j >= 1; j--)
                fitted -= multipliers[i * order + j - 1] * series.Fitted(i + j);
            series.SetFitted(i, fitted);
        }
    }
}
