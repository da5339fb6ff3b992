using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>
/// Operations on the short columns of a band matrix. Their lengths are padded to a multiple of 8, which is a whole
/// number of SIMD vectors, so that no loop has a remainder.
/// </summary>
/// <remarks>Each slices its inputs first, which checks the whole range once for the unchecked loads.</remarks>
internal static class PaddedSpans
{
    /// <summary><c>target += factor * source</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, ReadOnlySpan<double> source, double factor)
    {
        ref double targetStart = ref MemoryMarshal.GetReference(target);
        ref double sourceStart = ref MemoryMarshal.GetReference(source[..target.Length]);
        var scale = NativeVector.From(factor);
        for (nint i = 0; i <= target.Length - NativeVector.Count; i += NativeVector.Count)
        {
            NativeVector sum = AddProduct(NativeVector.Load(ref targetStart, i), ref sourceStart, i, scale);
            sum.Store(ref targetStart, i);
        }
    }

    /// <summary><c>sum left[i] right[i]</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        ref double leftStart = ref MemoryMarshal.GetReference(left);
        ref double rightStart = ref MemoryMarshal.GetReference(right[..left.Length]);
        nint lanes = NativeVector.Count;

        // Two sums side by side hide the wait for each multiply-add.
        NativeVector even = default;
        NativeVector odd = default;
        nint i = 0;
        for (; i <= left.Length - 2 * lanes; i += 2 * lanes)
        {
            even = AddProduct(even, ref leftStart, i, NativeVector.Load(ref rightStart, i));
            odd = AddProduct(odd, ref leftStart, i + lanes, NativeVector.Load(ref rightStart, i + lanes));
        }

        if (i <= left.Length - lanes)
            even = AddProduct(even, ref leftStart, i, NativeVector.Load(ref rightStart, i));
        return (even + odd).Sum();
    }

    /// <summary>
    /// One step of a triangular solve: <c>target[i] = (target[i] - sum sources[i, k] factors[k]) * scale</c>.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void Eliminate(
        Span<double> target,
        in MatrixBlock sources,
        ReadOnlySpan<double> factors,
        double scale
    )
    {
        int entriesRead = factors.IsEmpty ? 0 : (factors.Length - 1) * sources.Stride + target.Length;
        ref double sourceStart = ref MemoryMarshal.GetReference(sources.Entries[..entriesRead]);
        ref double targetStart = ref MemoryMarshal.GetReference(target);
        var scales = NativeVector.From(scale);
        nint stride = sources.Stride;
        nint lanes = NativeVector.Count;

        nint i = 0;
        for (; i <= target.Length - 4 * lanes; i += 4 * lanes)
            EliminateFourVectors(ref targetStart, ref sourceStart, i, stride, factors, scales);

        for (; i <= target.Length - lanes; i += lanes)
        {
            NativeVector sum = default;
            for (int k = 0; k < factors.Length; k++)
                sum = AddProduct(sum, ref sourceStart, i + k * stride, NativeVector.From(factors[k]));
            SubtractAndScale(ref targetStart, i, sum, scales);
        }
    }

    // The sums stay in registers, and four side by side hide the wait for each multiply-add.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EliminateFourVectors(
        ref double target,
        ref double sources,
        nint firstRow,
        nint stride,
        ReadOnlySpan<double> factors,
        NativeVector scale
    )
    {
        nint lanes = NativeVector.Count;
        NativeVector sum0 = default;
        NativeVector sum1 = default;
        NativeVector sum2 = default;
        NativeVector sum3 = default;
        nint offset = firstRow;
        foreach (double value in factors)
        {
            var factor = NativeVector.From(value);
            sum0 = AddProduct(sum0, ref sources, offset, factor);
            sum1 = AddProduct(sum1, ref sources, offset + lanes, factor);
            sum2 = AddProduct(sum2, ref sources, offset + 2 * lanes, factor);
            sum3 = AddProduct(sum3, ref sources, offset + 3 * lanes, factor);
            offset += stride;
        }

        SubtractAndScale(ref target, firstRow, sum0, scale);
        SubtractAndScale(ref target, firstRow + lanes, sum1, scale);
        SubtractAndScale(ref target, firstRow + 2 * lanes, sum2, scale);
        SubtractAndScale(ref target, firstRow + 3 * lanes, sum3, scale);
    }

    /// <summary><c>sum + source[offset] * factor</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static NativeVector AddProduct(NativeVector sum, ref double source, nint offset, NativeVector factor) =>
        NativeVector.MultiplyAdd(NativeVector.Load(ref source, offset), factor, sum);

    /// <summary><c>target[offset] = (target[offset] - sum) * scale</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractAndScale(ref double target, nint offset, NativeVector sum, NativeVector scale) =>
        ((NativeVector.Load(ref target, offset) - sum) * scale).Store(ref target, offset);
}
