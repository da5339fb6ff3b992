using System.Buffers;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>Solves <c>(W + lambda D'D) t = W y</c> by LDL', for many series at once, each in a SIMD lane.</summary>
/// <remarks>The fastest way, but it forms W + P: ask <see cref="Stiffness.SuitsCholesky"/> first.</remarks>
internal static class BandSmoother
{
    /// <summary>Smooths each column of row-major matrices. Values must be finite, even where their weight is 0.</summary>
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
        int column = 0;
        for (; column + NativeLanes.Count <= columns; column += NativeLanes.Count)
        {
            Smooth<NativeLanes>(
                values[column..],
                weights[column..],
                new(values.Length / columns, columns, lambda, order),
                fitted[column..]
            );
        }

        for (; column < columns; column++)
        {
            Smooth<Scalar>(
                values[column..],
                weights[column..],
                new(values.Length / columns, columns, lambda, order),
                fitted[column..]
            );
        }
    }

    private static void Smooth<T>(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> weights,
        Series series,
        Span<double> fitted
    )
        where T : struct, ILanes<T>
    {
        int length = checked(series.Points * series.Order);
        T[] rented = ArrayPool<T>.Shared.Rent(length);
        if (series.Order == 2)
            SolveSecondOrder(values, weights, series, rented.AsSpan(0, length), fitted);
        else
            Solve(values, weights, series, rented.AsSpan(0, length), fitted);
        ArrayPool<T>.Shared.Return(rented);
    }

    // Eliminates one point at a time. The window holds what that has subtracted from the next q rows and right-hand sides.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Solve<T>(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> weights,
        Series series,
        Span<T> factor,
        Span<double> fitted
    )
        where T : struct, ILanes<T>
    {
        (int points, int stride, _, int q) = series;
        ref double y = ref MemoryMarshal.GetReference(values),
            w = ref MemoryMarshal.GetReference(weights),
            t = ref fitted[0];
        var penalty = new PenaltyRows(series);
        T[] window = new T[(q + 1) * (q + 1)],
            carried = new T[q + 1],
            row = new T[q + 1];
        for (int i = 0; i < points; i++)
        {
            ReadOnlySpan<double> entries = penalty[i];
            for (int k = 0; k <= q; k++)
                row[k] = T.From(entries[k]) + window[k];
            T weight = T.Load(ref w, i * stride),
                inverse = T.From(1) / (row[0] + weight);
            T right = weight * T.Load(ref y, i * stride) + carried[0];
            (right * inverse).Store(ref t, i * stride);
            for (int j = 1; j <= q; j++)
            {
                T multiplier = factor[i * q + j - 1] = row[j] * inverse;
                carried[j - 1] = carried[j] - multiplier * right;
                for (int k = j; k <= q; k++)
                    window[(j - 1) * (q + 1) + k - j] = window[j * (q + 1) + k - j] - multiplier * row[k];
            }
        }

        for (int i = points - 2; i >= 0; i--)
        {
            T sum = T.Load(ref t, i * stride);
            for (int j = Math.Min(q, points - 1 - i); j >= 1; j--)
                sum -= factor[i * q + j - 1] * T.Load(ref t, (i + j) * stride);
            sum.Store(ref t, i * stride);
        }
    }

    // The same steps for the default order, with the window in registers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SolveSecondOrder<T>(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> weights,
        Series series,
        Span<T> factor,
        Span<double> fitted
    )
        where T : struct, ILanes<T>
    {
        (int points, int stride, _, _) = series;
        ref double y = ref MemoryMarshal.GetReference(values),
            w = ref MemoryMarshal.GetReference(weights),
            t = ref fitted[0];
        var penalty = new PenaltyRows(series);
        T lastSquare = default,
            lastInverse = default,
            lastFar = default,
            window01 = default,
            window10 = default,
            earlier = default;
        T carried0 = default,
            carried1 = default;
        for (int i = 0; i < points; i++)
        {
            ReadOnlySpan<double> entries = penalty[i];
            T weight = T.Load(ref w, i * stride),
                near = T.From(entries[1]) + window01,
                far = T.From(entries[2]);

            // Only this one multiply-add and the division wait for the previous pivot.
            T inverse = T.From(1) / T.MultiplyAdd(lastSquare, lastInverse, T.From(entries[0]) + weight - earlier);
            T right = T.MultiplyAdd(weight, T.Load(ref y, i * stride), carried0),
                scaled = right * inverse;
            scaled.Store(ref t, i * stride);
            factor[2 * i] = near * inverse;
            factor[2 * i + 1] = lastFar = far * inverse;
            (carried0, carried1) = (carried1 - near * scaled, default(T) - far * scaled);
            (lastSquare, lastInverse) = (default(T) - near * near, inverse);
            (earlier, window10, window01) = (window10, far * lastFar, default(T) - near * far * inverse);
        }

        T next = default,
            afterNext = default;
        for (int i = points - 1; i >= 0; i--)
        {
            (next, afterNext) = (
                T.MultiplyAdd(
                    default(T) - factor[2 * i],
                    next,
                    T.Load(ref t, i * stride) - factor[2 * i + 1] * afterNext
                ),
                next
            );
            next.Store(ref t, i * stride);
        }
    }

    private readonly record struct Series(int Points, int Stride, double Lambda, int Order);

    /// <summary>The rows of lambda D'D, of which all but the first and last q are the same.</summary>
    private readonly struct PenaltyRows
    {
        private readonly double[] _band;
        private readonly int _order,
            _skipped;

        public PenaltyRows(Series series)
        {
            int distinct = Math.Min(series.Points, 2 * series.Order + 1);
            (_band, _order, _skipped) = (
                Differences.SquareBand(distinct, series.Order),
                series.Order,
                series.Points - distinct
            );
            TensorPrimitives.Multiply(_band, series.Lambda, _band);
        }

        public ReadOnlySpan<double> this[int point]
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => _band.AsSpan(Math.Max(Math.Min(point, _order), point - _skipped) * (_order + 1), _order + 1);
        }
    }
}
