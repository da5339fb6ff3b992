using System.Buffers;

namespace Mortality.Numerics;

/// <summary>Solves <c>(W + lambda D'D) t = W y</c> by LDL', for many series at once, each in a SIMD lane.</summary>
/// <remarks>
/// It is the fastest way, but it forms W + P: ask <see cref="Stiffness.SuitsCholesky"/> first, and take a
/// <see cref="LineSystem"/> where the answer is no.
/// </remarks>
internal static class BandSmoother
{
    /// <summary>Smooths each column of row-major matrices.</summary>
    /// <param name="values">They must be finite, even where their weight is 0.</param>
    public static void SmoothColumns(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> weights,
        int columns,
        double lambda,
        int order,
        Span<double> fitted
    )
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(weights.Length, values.Length);
        ArgumentOutOfRangeException.ThrowIfNotEqual(fitted.Length, values.Length);

        var penalty = new PenaltyRows(points: values.Length / columns, lambda, order);

        // Whole vectors of columns first, and then the rest one by one.
        int column = 0;
        for (; column + NativeVector.Count <= columns; column += NativeVector.Count)
            Smooth(new SeriesInLanes<NativeVector>(values, weights, fitted, columns, column), penalty);
        for (; column < columns; column++)
            Smooth(new SeriesInLanes<Scalar>(values, weights, fitted, columns, column), penalty);
    }

    private static void Smooth<T>(SeriesInLanes<T> series, PenaltyRows penalty)
        where T : struct, ISimdVector<T>
    {
        int length = checked(series.Points * penalty.Order);
        T[] rented = ArrayPool<T>.Shared.Rent(length);
        Span<T> multipliers = rented.AsSpan(0, length);
        if (penalty.Order == 2)
            SecondOrderLdl.Solve(series, penalty, multipliers);
        else
            AnyOrderLdl.Solve(series, penalty, multipliers);
        ArrayPool<T>.Shared.Return(rented);
    }
}
