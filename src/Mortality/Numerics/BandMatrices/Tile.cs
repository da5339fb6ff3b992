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

    // How much of a column the registers hold at once.
    private const int VectorsInRegisters = 3;

    /// <summary>
    /// A tile is worked on in strips of so many rows. Where zeros can be skipped, a strip skips more.
    /// </summary>
    public static int StripRows =>
        VectorsInRegisters * (Vector512.IsHardwareAccelerated ? WideVector.Count : NativeVector.Count);

    /// <summary><c>C -= A B</c>, for a tile C. A has <paramref name="depth"/> columns, and B as many rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractProduct(MatrixBlock c, MatrixBlock a, MatrixBlock b, int depth) =>
        SubtractStridedProduct(c, a, b.Entries, bDown: 1, bAcross: b.Stride, depth, Rows);

    /// <summary><c>C -= A B'</c>, for a tile C. Both A and B have <paramref name="depth"/> columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractProductWithTranspose(MatrixBlock c, MatrixBlock a, MatrixBlock b, int depth) =>
        SubtractStridedProduct(c, a, b.Entries, bDown: b.Stride, bAcross: 1, depth, Rows);

    /// <summary><see cref="SubtractProduct"/> for one strip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractStrip(MatrixBlock c, MatrixBlock a, MatrixBlock b, int depth) =>
        SubtractStridedProduct(c, a, b.Entries, bDown: 1, bAcross: b.Stride, depth, StripRows);

    /// <summary><see cref="SubtractProductWithTranspose"/> for one strip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SubtractStripWithTranspose(MatrixBlock c, MatrixBlock a, MatrixBlock b, int depth) =>
        SubtractStridedProduct(c, a, b.Entries, bDown: b.Stride, bAcross: 1, depth, StripRows);

    /// <summary><c>destination[j, i] = source[i, j]</c>, for eight columns j.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void Transpose(MatrixBlock source, int rows, MatrixBlock destination)
    {
        ref double from = ref MemoryMarshal.GetReference(source.Entries[..((Columns - 1) * source.Stride + rows)]);
        nint across = source.Stride;
        for (int i = 0; i < rows; i++)
        {
            ref double row = ref Unsafe.Add(ref from, i);
            Span<double> column = destination.Column(i, Columns);
            FourApart(ref row, across).CopyTo(column);
            FourApart(ref Unsafe.Add(ref row, 4 * across), across).CopyTo(column[4..]);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector256<double> FourApart(ref double first, nint step) =>
            Vector256.Create(
                first,
                Unsafe.Add(ref first, step),
                Unsafe.Add(ref first, 2 * step),
                Unsafe.Add(ref first, 3 * step)
            );
    }

    /// <summary><c>C[i, j] -= sum A[i, k] b[k * bDown + j * bAcross]</c>, over k below the depth.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SubtractStridedProduct(
        in MatrixBlock c,
        in MatrixBlock a,
        ReadOnlySpan<double> b,
        int bDown,
        int bAcross,
        int depth,
        int rows
    )
    {
        if (depth <= 0)
            return;

        // Slicing checks the whole range once, for the unchecked loads below.
        Span<double> cEntries = c.Entries[..((Columns - 1) * c.Stride + rows)];
        ReadOnlySpan<double> aEntries = a.Entries[..((depth - 1) * a.Stride + rows)];
        ReadOnlySpan<double> bEntries = b[..((depth - 1) * bDown + (Columns - 1) * bAcross + 1)];

        ref double cStart = ref MemoryMarshal.GetReference(cEntries);
        ref double aStart = ref MemoryMarshal.GetReference(aEntries);
        ref double bStart = ref MemoryMarshal.GetReference(bEntries);
        if (Vector512.IsHardwareAccelerated)
        {
            SubtractPart<WideVector>(ref cStart, c.Stride, ref aStart, a.Stride, ref bStart, bDown, bAcross, depth);
            return;
        }

        for (int i = 0; i < rows; i += StripRows)
        {
            for (int j = 0; j < Columns; j += Columns / 2)
            {
                // Where this part starts in each matrix.
                ref double cij = ref Unsafe.Add(ref cStart, j * c.Stride + i);
                ref double ai = ref Unsafe.Add(ref aStart, i);
                ref double bj = ref Unsafe.Add(ref bStart, j * bAcross);
                SubtractPart<NativeVector>(ref cij, c.Stride, ref ai, a.Stride, ref bj, bDown, bAcross, depth);
            }
        }
    }

    /// <summary>The same product for four columns of C, or with AVX-512 for all eight, three vectors high.</summary>
    /// <remarks>
    /// Twelve sums, three vectors of A and one number of B fill the sixteen registers that AVX2 has. AVX-512 has twice
    /// as many.
    /// </remarks>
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
        bool takesAllColumns = typeof(T) == typeof(WideVector);
        FourColumns<T> left = default;
        FourColumns<T> right = default;
        nint aOffset = 0;
        nint bOffset = 0;
        for (; depth > 0; depth--)
        {
            var columnOfA = new ThreeVectors<T>(ref a, aOffset);
            ref double rowOfB = ref Unsafe.Add(ref b, bOffset);
            left.AddProduct(columnOfA, ref rowOfB, bAcross);
            if (takesAllColumns)
                right.AddProduct(columnOfA, ref Unsafe.Add(ref rowOfB, 4 * bAcross), bAcross);
            aOffset += aStride;
            bOffset += bDown;
        }

        left.SubtractFrom(ref c, cStride);
        if (takesAllColumns)
            right.SubtractFrom(ref Unsafe.Add(ref c, 4 * cStride), cStride);
    }

    /// <summary>The sums of half a tile's columns.</summary>
    private struct FourColumns<T>
        where T : struct, ISimdVector<T>
    {
        private ThreeVectors<T> _sum0;
        private ThreeVectors<T> _sum1;
        private ThreeVectors<T> _sum2;
        private ThreeVectors<T> _sum3;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddProduct(in ThreeVectors<T> column, ref double row, nint across)
        {
            _sum0.AddScaled(column, row);
            _sum1.AddScaled(column, Unsafe.Add(ref row, across));
            _sum2.AddScaled(column, Unsafe.Add(ref row, 2 * across));
            _sum3.AddScaled(column, Unsafe.Add(ref row, 3 * across));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SubtractFrom(ref double c, nint stride)
        {
            _sum0.SubtractFrom(ref c);
            _sum1.SubtractFrom(ref Unsafe.Add(ref c, stride));
            _sum2.SubtractFrom(ref Unsafe.Add(ref c, 2 * stride));
            _sum3.SubtractFrom(ref Unsafe.Add(ref c, 3 * stride));
        }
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
