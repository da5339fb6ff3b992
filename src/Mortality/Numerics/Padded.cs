using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>
/// Operations on short spans whose length is a multiple of 8, so that no loop has a remainder and all can be inlined.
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale(Span<double> target, double factor)
    {
        ref double t = ref MemoryMarshal.GetReference(target);
        var scale = NativeLanes.From(factor);
        for (nint i = 0; i <= target.Length - NativeLanes.Count; i += NativeLanes.Count)
            (NativeLanes.Load(ref t, i) * scale).Store(ref t, i);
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
