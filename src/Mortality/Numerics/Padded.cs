using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>
/// Operations on short spans whose length is a multiple of 8, so that no loop has a remainder.
/// </summary>
internal static class Padded
{
    /// <summary><c>target += factor * source</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        ref double t = ref MemoryMarshal.GetReference(target),
            s = ref MemoryMarshal.GetReference(source[..target.Length]);
        var scale = NativeLanes.From(factor);
        for (nint i = 0; i <= target.Length - NativeLanes.Count; i += NativeLanes.Count)
            NativeLanes.MultiplyAdd(NativeLanes.Load(ref s, i), scale, NativeLanes.Load(ref t, i)).Store(ref t, i);
    }

    /// <summary>One step of a triangular solve: <c>target = (target - sum of factors[k] * sources[k]) * scale</c>.</summary>
    /// <param name="sources">As many as there are factors, a stride apart.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Eliminate(
        Span<double> target,
        ReadOnlySpan<double> sources,
        int stride,
        ReadOnlySpan<double> factors,
        double scale
    )
    {
        sources = sources[..(factors.IsEmpty ? 0 : (factors.Length - 1) * stride + target.Length)];
        ref double t = ref MemoryMarshal.GetReference(target),
            s = ref MemoryMarshal.GetReference(sources);
        NativeLanes times = NativeLanes.From(scale);
        nint i = 0,
            count = NativeLanes.Count;

        // The sums stay in registers, and four side by side hide the wait for each multiply-add.
        for (; i <= target.Length - 4 * count; i += 4 * count)
        {
            NativeLanes s0 = default,
                s1 = default,
                s2 = default,
                s3 = default;
            nint at = i;
            foreach (double value in factors)
            {
                var factor = NativeLanes.From(value);
                s0 = NativeLanes.MultiplyAdd(NativeLanes.Load(ref s, at), factor, s0);
                s1 = NativeLanes.MultiplyAdd(NativeLanes.Load(ref s, at + count), factor, s1);
                s2 = NativeLanes.MultiplyAdd(NativeLanes.Load(ref s, at + 2 * count), factor, s2);
                s3 = NativeLanes.MultiplyAdd(NativeLanes.Load(ref s, at + 3 * count), factor, s3);
                at += stride;
            }

            Finish(ref t, i, s0, times);
            Finish(ref t, i + count, s1, times);
            Finish(ref t, i + 2 * count, s2, times);
            Finish(ref t, i + 3 * count, s3, times);
        }

        for (; i <= target.Length - count; i += count)
        {
            NativeLanes sum = default;
            for (int k = 0; k < factors.Length; k++)
            {
                sum = NativeLanes.MultiplyAdd(
                    NativeLanes.Load(ref s, i + k * stride),
                    NativeLanes.From(factors[k]),
                    sum
                );
            }

            Finish(ref t, i, sum, times);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static void Finish(ref double t, nint i, NativeLanes sum, NativeLanes times) =>
            ((NativeLanes.Load(ref t, i) - sum) * times).Store(ref t, i);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        ref double l = ref MemoryMarshal.GetReference(left),
            r = ref MemoryMarshal.GetReference(right[..left.Length]);
        NativeLanes even = default,
            odd = default;
        nint i = 0,
            count = NativeLanes.Count;
        for (; i <= left.Length - 2 * count; i += 2 * count)
        {
            even = NativeLanes.MultiplyAdd(NativeLanes.Load(ref l, i), NativeLanes.Load(ref r, i), even);
            odd = NativeLanes.MultiplyAdd(NativeLanes.Load(ref l, i + count), NativeLanes.Load(ref r, i + count), odd);
        }

        if (i <= left.Length - count)
            even = NativeLanes.MultiplyAdd(NativeLanes.Load(ref l, i), NativeLanes.Load(ref r, i), even);
        return (even + odd).Sum();
    }
}
