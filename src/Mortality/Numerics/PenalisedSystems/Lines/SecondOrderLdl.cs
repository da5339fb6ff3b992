using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// The steps of <see cref="AnyOrderLdl"/> for the default order, 2, with all that passes from point to point in
/// registers.
/// </summary>
/// <remarks>Right of its pivot d, a row has two entries: the near one and the far one.</remarks>
internal static class SecondOrderLdl
{
    /// <summary>Writes t to the series' fitted values.</summary>
    /// <param name="multipliers">Room for <c>near / d</c> and <c>far / d</c> of each point.</param>
    public static void Solve<T>(SeriesInLanes<T> series, PenaltyRows penalty, Span<T> multipliers)
        where T : struct, ISimdVector<T>
    {
        Eliminate(series, penalty, multipliers);
        SubstituteBack(series, multipliers);
    }

    /// <summary>
    /// Writes the multipliers, and leaves each right-hand side r over its pivot in the fitted values.
    /// <code>
    /// d[i]    = P[i, i] + w[i] - far[i-2]^2 / d[i-2] - near[i-1]^2 / d[i-1]
    /// near[i] = P[i, i+1] - near[i-1] far[i-1] / d[i-1]
    /// far[i]  = P[i, i+2]
    /// r[i]    = w[i] y[i] - far[i-2] r[i-2] / d[i-2] - near[i-1] r[i-1] / d[i-1]
    /// </code>
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void Eliminate<T>(SeriesInLanes<T> series, PenaltyRows penalty, Span<T> multipliers)
        where T : struct, ISimdVector<T>
    {
        T zero = default;

        // Of the point before.
        T inversePivot = zero;
        T minusNearSquared = zero;

        // What the points before do to this row, and to the next. A far loss is far^2 / d, which the pivot loses.
        T farLoss = zero;
        T nextFarLoss = zero;
        T nearChange = zero;
        T rightSideChange = zero;
        T nextRightSideChange = zero;
        for (int i = 0; i < series.Points; i++)
        {
            ReadOnlySpan<double> penaltyRow = penalty[i];
            T weight = series.Weight(i);
            T near = T.From(penaltyRow[1]) + nearChange;
            T far = T.From(penaltyRow[2]);

            // Only this one multiply-add and the division wait for the previous pivot.
            T pivot = T.MultiplyAdd(minusNearSquared, inversePivot, T.From(penaltyRow[0]) + weight - farLoss);
            inversePivot = T.From(1) / pivot;

            T scaledRightSide = T.MultiplyAdd(weight, series.Value(i), rightSideChange) * inversePivot;
            T farMultiplier = far * inversePivot;
            series.SetFitted(i, scaledRightSide);
            multipliers[2 * i] = near * inversePivot;
            multipliers[2 * i + 1] = farMultiplier;

            // What this point does to the next row, and to the one after that.
            rightSideChange = nextRightSideChange - near * scaledRightSide;
            nextRightSideChange = zero - far * scaledRightSide;
            minusNearSquared = zero - near * near;
            nearChange = zero - near * far * inversePivot;
            farLoss = nextFarLoss;
            nextFarLoss = far * farMultiplier;
        }
    }

    /// <summary><c>t[i] = (r[i] - far[i] t[i+2] - near[i] t[i+1]) / d[i]</c>, from the last point back.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SubstituteBack<T>(SeriesInLanes<T> series, Span<T> multipliers)
        where T : struct, ISimdVector<T>
    {
        T zero = default;
        T next = zero;
        T afterNext = zero;
        for (int i = series.Points - 1; i >= 0; i--)
        {
            T minusNearMultiplier = zero - multipliers[2 * i];
            T withoutNext = series.Fitted(i) - multipliers[2 * i + 1] * afterNext;
            T fitted = T.MultiplyAdd(minusNearMultiplier, next, withoutNext);
            series.SetFitted(i, fitted);
            afterNext = next;
            next = fitted;
        }
    }
}
