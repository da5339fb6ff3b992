using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mortality.Numerics;

/// <summary>
/// Operations on the short columns of a band matrix. Their lengths are padded to a multiple of 8, which is a whole
/// number of SIMD vectors, so that no loop has a remainder.
/// </summary>
/// <remarks>Each slices its inputs first, which checks the whole range once for the unchecked loads.</remarks>
internal static class PaddedSpans
{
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

    /// <summary><c>sums[k] = sum columns[i, k] x[i]</c>, for the eight columns of a panel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void PanelDots(ReadOnlySpan<double> x, in MatrixBlock columns, Span<double> sums)
    {
        for (int k = 0; k < Tile.Columns; k += 4)
        {
            if (Vector512.IsHardwareAccelerated)
                FourDots<WideVector>(x, columns.From(0, k), sums[k..]);
            else
                FourDots<NativeVector>(x, columns.From(0, k), sums[k..]);
        }
    }

    /// <summary>
    /// One step of a triangular solve: <c>target[i] = (target[i] - sum sources[i, k] factors[k]) * scale</c>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Eliminate(
        Span<double> target,
        in MatrixBlock sources,
        ReadOnlySpan<double> factors,
        double scale
    )
    {
        if (Vector512.IsHardwareAccelerated)
            Eliminate<WideVector>(target, sources, factors, scale);
        else
            Eliminate<NativeVector>(target, sources, factors, scale);
    }

    // Four sums side by side hide the wait for each multiply-add.
    [MethodImpl(Kernel.CompiledAlone)]
    private static void FourDots<T>(ReadOnlySpan<double> x, in MatrixBlock columns, Span<double> sums)
        where T : struct, ISimdVector<T>
    {
        ref double xStart = ref MemoryMarshal.GetReference(x);
        ref double start = ref MemoryMarshal.GetReference(columns.Entries[..(3 * columns.Stride + x.Length)]);
        nint stride = columns.Stride;
        T sum0 = default;
        T sum1 = default;
        T sum2 = default;
        T sum3 = default;
        for (nint i = 0; i <= x.Length - T.Count; i += T.Count)
        {
            T factor = T.Load(ref xStart, i);
            sum0 = AddProduct(sum0, ref start, i, factor);
            sum1 = AddProduct(sum1, ref start, i + stride, factor);
            sum2 = AddProduct(sum2, ref start, i + 2 * stride, factor);
            sum3 = AddProduct(sum3, ref start, i + 3 * stride, factor);
        }

        sums[0] = sum0.Sum();
        sums[1] = sum1.Sum();
        sums[2] = sum2.Sum();
        sums[3] = sum3.Sum();
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private static void Eliminate<T>(
        Span<double> target,
        in MatrixBlock sources,
        ReadOnlySpan<double> factors,
        double scale
    )
        where T : struct, ISimdVector<T>
    {
        int entriesRead = factors.IsEmpty ? 0 : (factors.Length - 1) * sources.Stride + target.Length;
        ref double sourceStart = ref MemoryMarshal.GetReference(sources.Entries[..entriesRead]);
        ref double targetStart = ref MemoryMarshal.GetReference(target);
        T scales = T.From(scale);
        nint stride = sources.Stride;

        nint i = 0;
        for (; i <= target.Length - 4 * T.Count; i += 4 * T.Count)
            EliminateFourVectors(ref targetStart, ref sourceStart, i, stride, factors, scales);

        for (; i <= target.Length - T.Count; i += T.Count)
        {
            T sum = default;
            for (int k = 0; k < factors.Length; k++)
                sum = AddProduct(sum, ref sourceStart, i + k * stride, T.From(factors[k]));
            SubtractAndScale(ref targetStart, i, sum, scales);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EliminateFourVectors<T>(
        ref double target,
        ref double sources,
        nint firstRow,
        nint stride,
        ReadOnlySpan<double> factors,
        T scale
    )
        where T : struct, ISimdVector<T>
    {
        T sum0 = default;
        T sum1 = default;
        T sum2 = default;
        T sum3 = default;

        nint offset = firstRow;
        foreach (double value in factors)
        {
            T factor = T.From(value);
            sum0 = AddProduct(sum0, ref sources, offset, factor);
            sum1 = AddProduct(sum1, ref sources, offset + T.Count, factor);
            sum2 = AddProduct(sum2, ref sources, offset + 2 * T.Count, factor);
            sum3 = AddProduct(sum3, ref sources, offset + 3 * T.Count, factor);
            offset += stride;
        }

        SubtractAndScale(ref target, firstRow, sum0, scale);
        SubtractAndScale(ref target, firstRow + T.Count, sum1, scale);
        SubtractAndScale(ref target, firstRow + 2 * T.Count, sum2, scale);
        SubtractAndScale(ref target, firstRow + 3 * T.Count, sum3, scale);
    }

    /// <summary><c>sum + source[offset] * factor</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T AddProduct<T>(T sum, ref double source, nint offset, T factor)
        where T : struct, ISimdVector<T> => T.MultiplyAdd(T.Load(ref source, offset), factor, sum);

    /// <summary><c>target[offset] = (target[offset] - sum) * scale</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractAndScale<T>(ref double target, nint offset, T sum, T scale)
        where T : struct, ISimdVector<T> => ((T.Load(ref target, offset) - sum) * scale).Store(ref target, offset);
}
