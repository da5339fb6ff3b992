using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mortality.Numerics;

/// <summary>The matrix product under every band routine, a register's worth at a time.</summary>
internal static class Tile
{
    /// <summary>Three vectors of the widest kind.</summary>
    public const int Rows = 24;

    public const int Columns = 8;

    /// <summary>
    /// <c>C -= A B</c>, for C of <see cref="Rows"/> by <see cref="Columns"/> and A of <see cref="Rows"/> by depth.
    /// </summary>
    /// <remarks>
    /// Columns of C and A are contiguous, and a stride apart. <c>B[k, j]</c> is <c>b[k * bDown + j * bAcross]</c>.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractProduct(
        Span<double> c,
        int cStride,
        ReadOnlySpan<double> a,
        int aStride,
        ReadOnlySpan<double> b,
        int bDown,
        int bAcross,
        int depth
    )
    {
        if (depth <= 0)
            return;

        // Slicing checks the whole range once, for the unchecked loads below.
        c = c[..((Columns - 1) * cStride + Rows)];
        a = a[..((depth - 1) * aStride + Rows)];
        b = b[..((depth - 1) * bDown + (Columns - 1) * bAcross + 1)];
        int height = 3 * (Vector512.IsHardwareAccelerated ? WideLanes.Count : NativeLanes.Count);
        for (int i = 0; i < Rows; i += height)
        {
            for (int j = 0; j < Columns; j += 4)
            {
                ref double c0 = ref c[j * cStride + i];
                ref double a0 = ref MemoryMarshal.GetReference(a[i..]),
                    b0 = ref MemoryMarshal.GetReference(b[(j * bAcross)..]);
                if (Vector512.IsHardwareAccelerated)
                    ThreeByFour<WideLanes>(ref c0, cStride, ref a0, aStride, ref b0, bDown, bAcross, depth);
                else
                    ThreeByFour<NativeLanes>(ref c0, cStride, ref a0, aStride, ref b0, bDown, bAcross, depth);
            }
        }
    }

    // Twelve sums, three vectors of A and one number of B fill the sixteen registers that AVX2 has.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ThreeByFour<T>(
        ref double c,
        nint cStride,
        ref double a,
        nint aStride,
        ref double b,
        nint bDown,
        nint bAcross,
        int depth
    )
        where T : struct, ILanes<T>
    {
        T s00 = default,
            s10 = default,
            s20 = default,
            s01 = default,
            s11 = default,
            s21 = default;
        T s02 = default,
            s12 = default,
            s22 = default,
            s03 = default,
            s13 = default,
            s23 = default;
        ref double b1 = ref Unsafe.Add(ref b, bAcross),
            b2 = ref Unsafe.Add(ref b1, bAcross),
            b3 = ref Unsafe.Add(ref b2, bAcross);
        for (nint inA = 0, inB = 0; depth > 0; depth--, inA += aStride, inB += bDown)
        {
            T a0 = T.Load(ref a, inA),
                a1 = T.Load(ref a, inA + T.Count),
                a2 = T.Load(ref a, inA + 2 * T.Count);
            Accumulate(ref s00, ref s10, ref s20, a0, a1, a2, T.From(Unsafe.Add(ref b, inB)));
            Accumulate(ref s01, ref s11, ref s21, a0, a1, a2, T.From(Unsafe.Add(ref b1, inB)));
            Accumulate(ref s02, ref s12, ref s22, a0, a1, a2, T.From(Unsafe.Add(ref b2, inB)));
            Accumulate(ref s03, ref s13, ref s23, a0, a1, a2, T.From(Unsafe.Add(ref b3, inB)));
        }

        Subtract(ref c, s00, s10, s20);
        Subtract(ref Unsafe.Add(ref c, cStride), s01, s11, s21);
        Subtract(ref Unsafe.Add(ref c, 2 * cStride), s02, s12, s22);
        Subtract(ref Unsafe.Add(ref c, 3 * cStride), s03, s13, s23);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate<T>(ref T s0, ref T s1, ref T s2, T a0, T a1, T a2, T b)
        where T : struct, ILanes<T>
    {
        s0 = T.MultiplyAdd(a0, b, s0);
        s1 = T.MultiplyAdd(a1, b, s1);
        s2 = T.MultiplyAdd(a2, b, s2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Subtract<T>(ref double column, T s0, T s1, T s2)
        where T : struct, ILanes<T>
    {
        (T.Load(ref column, 0) - s0).Store(ref column, 0);
        (T.Load(ref column, T.Count) - s1).Store(ref column, T.Count);
        (T.Load(ref column, 2 * T.Count) - s2).Store(ref column, 2 * T.Count);
    }
}
