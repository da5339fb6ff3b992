using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mortality.Numerics;

/// <summary>
/// The matrix product under every band routine. It updates one tile, a block of <see cref="Rows"/> by
/// <see cref="Columns"/>, and keeps its sums in registers.
/// </summary>
internal static class Tile
{
    /// <summary>Three SIMD vectors of the widest kind.</summary>
    public const int Rows = 24;

    public const int Columns = 8;

    // The part of a tile that the registers hold at once.
    private const int VectorsInRegisters = 3;
    private const int ColumnsInRegisters = 4;

    /// <summary><c>C -= A B</c>, for a tile C. A has <paramref name="depth"/> columns, and B as many rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractProduct(MatrixBlock c, MatrixBlock a, MatrixBlock b, int depth) =>
        SubtractStridedProduct(c, a, b.Entries, bDown: 1, bAcross: b.Stride, depth);

    /// <summary><c>C -= A B'</c>, for a tile C. Both A and B have <paramref name="depth"/> columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractProductWithTranspose(MatrixBlock c, MatrixBlock a, MatrixBlock b, int depth) =>
        SubtractStridedProduct(c, a, b.Entries, bDown: b.Stride, bAcross: 1, depth);

    /// <summary><c>C[i, j] -= sum A[i, k] b[k * bDown + j * bAcross]</c>, over k below the depth.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SubtractStridedProduct(
        in MatrixBlock c,
        in MatrixBlock a,
        ReadOnlySpan<double> b,
        int bDown,
        int bAcross,
        int depth
    )
    {
        if (depth <= 0)
            return;

        // Slicing checks the whole range once, for the unchecked loads below.
        Span<double> cEntries = c.Entries[..((Columns - 1) * c.Stride + Rows)];
        ReadOnlySpan<double> aEntries = a.Entries[..((depth - 1) * a.Stride + Rows)];
        ReadOnlySpan<double> bEntries = b[..((depth - 1) * bDown + (Columns - 1) * bAcross + 1)];

        int lanes = Vector512.IsHardwareAccelerated ? WideVector.Count : NativeVector.Count;
        for (int i = 0; i < Rows; i += VectorsInRegisters * lanes)
        {
            for (int j = 0; j < Columns; j += ColumnsInRegisters)
            {
                // Where this part starts in each matrix.
                ref double cij = ref cEntries[j * c.Stride + i];
                ref double ai = ref MemoryMarshal.GetReference(aEntries[i..]);
                ref double bj = ref MemoryMarshal.GetReference(bEntries[(j * bAcross)..]);
                if (Vector512.IsHardwareAccelerated)
                    SubtractPart<WideVector>(ref cij, c.Stride, ref ai, a.Stride, ref bj, bDown, bAcross, depth);
                else
                    SubtractPart<NativeVector>(ref cij, c.Stride, ref ai, a.Stride, ref bj, bDown, bAcross, depth);
            }
        }
    }

    /// <summary>The same product for four columns of C, each three vectors high.</summary>
    /// <remarks>Twelve sums, three vectors of A and one number of B fill the sixteen registers that AVX2 has.</remarks>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SubtractPart<T>(
        ref double c,
        nint cStride,
        ref double a,
        nint aStride,
        ref double b,
        nint bDown,
        nint bAcross,
        int depth
    )
        where T : struct, ISimdVector<T>
    {
        ThreeVectors<T> sum0 = default;
        ThreeVectors<T> sum1 = default;
        ThreeVectors<T> sum2 = default;
        ThreeVectors<T> sum3 = default;
        ref double b1 = ref Unsafe.Add(ref b, bAcross);
        ref double b2 = ref Unsafe.Add(ref b1, bAcross);
        ref double b3 = ref Unsafe.Add(ref b2, bAcross);
        nint aOffset = 0;
        nint bOffset = 0;
        for (; depth > 0; depth--)
        {
            var columnOfA = new ThreeVectors<T>(ref a, aOffset);
            sum0.AddScaled(columnOfA, Unsafe.Add(ref b, bOffset));
            sum1.AddScaled(columnOfA, Unsafe.Add(ref b1, bOffset));
            sum2.AddScaled(columnOfA, Unsafe.Add(ref b2, bOffset));
            sum3.AddScaled(columnOfA, Unsafe.Add(ref b3, bOffset));
            aOffset += aStride;
            bOffset += bDown;
        }

        sum0.SubtractFrom(ref c);
        sum1.SubtractFrom(ref Unsafe.Add(ref c, cStride));
        sum2.SubtractFrom(ref Unsafe.Add(ref c, 2 * cStride));
        sum3.SubtractFrom(ref Unsafe.Add(ref c, 3 * cStride));
    }

    /// <summary>A piece of a column. It stays in three registers only while all of its methods are inlined.</summary>
    private struct ThreeVectors<T>
        where T : struct, ISimdVector<T>
    {
        private T _top;
        private T _middle;
        private T _bottom;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ThreeVectors(ref double source, nint offset)
        {
            _top = T.Load(ref source, offset);
            _middle = T.Load(ref source, offset + T.Count);
            _bottom = T.Load(ref source, offset + 2 * T.Count);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddScaled(in ThreeVectors<T> other, double factor)
        {
            T scale = T.From(factor);
            _top = T.MultiplyAdd(other._top, scale, _top);
            _middle = T.MultiplyAdd(other._middle, scale, _middle);
            _bottom = T.MultiplyAdd(other._bottom, scale, _bottom);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SubtractFrom(ref double column)
        {
            (T.Load(ref column, 0) - _top).Store(ref column, 0);
            (T.Load(ref column, T.Count) - _middle).Store(ref column, T.Count);
            (T.Load(ref column, 2 * T.Count) - _bottom).Store(ref column, 2 * T.Count);
        }
    }
}
