using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>Operations on SIMD vectors whose lanes are separate problems, such as paths or years.</summary>
/// <remarks>Each formula holds in every lane by itself. A double is the same in all of them.</remarks>
internal static class Lanes
{
    // Nearer to 0 than this, exp(x) - 1 loses too many digits to cancellation.
    private const double NearZero = 0.01;

    /// <summary>The numbers in some vectors: the lanes of the first, then those of the second, and so on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Numbers<T>(Span<T> vectors)
        where T : struct, ISimdVector<T> => MemoryMarshal.Cast<T, double>(vectors);

    /// <summary>The lanes of one vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Of<T>(ref T vector)
        where T : struct, ISimdVector<T> => Numbers(new Span<T>(ref vector));

    /// <summary>Copies one lane of some vectors out.</summary>
    public static void Read<T>(Span<T> vectors, int lane, Span<double> destination)
        where T : struct, ISimdVector<T>
    {
        ReadOnlySpan<double> numbers = Numbers(vectors);
        for (int i = 0; i < destination.Length; i++)
            destination[i] = numbers[i * T.Count + lane];
    }

    /// <summary>Fills one lane of some vectors.</summary>
    public static void Write<T>(Span<T> vectors, int lane, ReadOnlySpan<double> source)
        where T : struct, ISimdVector<T>
    {
        Span<double> numbers = Numbers(vectors);
        for (int i = 0; i < source.Length; i++)
            numbers[i * T.Count + lane] = source[i];
    }

    /// <summary>One lane of a vector.</summary>
    public static double At<T>(T vector, int lane)
        where T : struct, ISimdVector<T> => Of(ref vector)[lane];

    /// <summary>False if any lane is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreAllBelow<T>(T x, double limit)
        where T : struct, ISimdVector<T> => T.IsBelow(x, T.From(limit));

    /// <summary><c>x &lt; limit ? 0 : NaN</c>. Added to a result, it marks the lanes that cannot be trusted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T NaNUnlessBelow<T>(T x, double limit)
        where T : struct, ISimdVector<T> => T.IfBelow(x, T.From(limit), then: default, T.From(double.NaN));

    /// <summary><c>(exp(x) - 1) / x</c>: the mean of exp over 0 to x.</summary>
    /// <param name="power"><c>exp(x)</c>.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T MeanExp<T>(T x, T power)
        where T : struct, ISimdVector<T>
    {
        T series = T.MultiplyAdd(x, T.From(1 / 720.0), T.From(1 / 120.0));
        series = T.MultiplyAdd(series, x, T.From(1 / 24.0));
        series = T.MultiplyAdd(series, x, T.From(1 / 6.0));
        series = T.MultiplyAdd(series, x, T.From(1 / 2.0));
        series = T.MultiplyAdd(series, x, T.From(1));

        T quotient = (power - T.From(1)) / x;
        return T.IfBelow(T.Abs(x), T.From(NearZero), series, quotient);
    }

    /// <summary>Replaces each x by <c>exp(x)</c>.</summary>
    /// <param name="largestSize">The largest |x|. Past 700, a lane has rubbish.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void ExpInPlace<T>(Span<T> values, out T largestSize)
        where T : struct, ISimdVector<T>
    {
        T largest = default;
        foreach (ref T x in values)
        {
            largest = T.Max(largest, T.Abs(x));
            x = ShortExp.WithinReach(x);
        }

        largestSize = largest;
    }

    /// <summary><c>destination[i] = exp(-x[i])</c>, for x that is not negative, and mostly small.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void ExpOfMinus<T>(ReadOnlySpan<T> x, Span<T> destination)
        where T : struct, ISimdVector<T>
    {
        destination = destination[..x.Length];
        T zero = default;
        int i = 0;
        for (; i < x.Length && AreAllBelow(x[i], ShortExp.ReachOfSeries); i++)
            destination[i] = ShortExp.NearZero(zero - x[i]);
        for (; i < x.Length; i++)
            destination[i] = ShortExp.Of(zero - x[i]);
    }

    /// <summary><c>values[i] += weights[i] x[i step]</c>.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void AddWeighted<T>(Span<T> values, ReadOnlySpan<double> weights, ReadOnlySpan<T> x, int step)
        where T : struct, ISimdVector<T>
    {
        weights = weights[..values.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] += T.From(weights[i]) * x[i * step];
    }

    /// <summary><c>products[i] = factors[0] ... factors[i - 1]</c>, where the last factor repeats for ever.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void RunningProducts<T>(ReadOnlySpan<T> factors, Span<T> products)
        where T : struct, ISimdVector<T>
    {
        T product = T.From(1);
        for (int i = 0; i < products.Length; i++)
        {
            products[i] = product;
            product *= factors[Math.Min(i, factors.Length - 1)];
        }
    }

    /// <summary><c>sum weights[i] x[i]</c>, over the weights.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static T WeightedSum<T>(ReadOnlySpan<double> weights, ReadOnlySpan<T> x)
        where T : struct, ISimdVector<T>
    {
        x = x[..weights.Length];
        T sum = default;
        for (int i = 0; i < weights.Length; i++)
            sum = T.MultiplyAdd(T.From(weights[i]), x[i], sum);
        return sum;
    }

    /// <summary><c>sum weights[i] x[i] (1 - y[i])</c>, over the weights.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static T WeightedSumWithComplements<T>(ReadOnlySpan<double> weights, ReadOnlySpan<T> x, ReadOnlySpan<T> y)
        where T : struct, ISimdVector<T>
    {
        x = x[..weights.Length];
        y = y[..weights.Length];
        T one = T.From(1);

        // Two sums side by side hide the wait for each multiply-add.
        T even = default;
        T odd = default;
        int i = 0;
        for (; i + 1 < weights.Length; i += 2)
        {
            even = T.MultiplyAdd(T.From(weights[i]) * x[i], one - y[i], even);
            odd = T.MultiplyAdd(T.From(weights[i + 1]) * x[i + 1], one - y[i + 1], odd);
        }

        if (i < weights.Length)
            even = T.MultiplyAdd(T.From(weights[i]) * x[i], one - y[i], even);
        return even + odd;
    }
}
