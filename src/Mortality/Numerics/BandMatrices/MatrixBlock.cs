using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>A view of a span as a column-major matrix, so that kernels can index by row and column.</summary>
/// <remarks>
/// It knows where its first entry is, but not how many rows it has: the kernel that takes it does. The innermost
/// kernels take it by <c>in</c>, which spares each call a copy.
/// </remarks>
internal readonly ref struct MatrixBlock(Span<double> entries, int stride)
{
    public Span<double> Entries { get; } = entries;

    /// <summary>How far apart the columns start.</summary>
    public int Stride { get; } = stride;

    public ref double this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Entries[column * Stride + row];
    }

    /// <summary>A stride that holds so many rows, which must fill whole cache lines of eight doubles.</summary>
    /// <remarks>
    /// It is an odd number of lines, or the columns of a tile would compete for a few sets of the cache.
    /// </remarks>
    public static int StrideFor(int rows) => rows | 8;

    /// <summary>The block that has the given entry as its top left corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixBlock From(int row, int column) => new(Entries[(column * Stride + row)..], Stride);

    /// <summary>So many entries of a column, from the given one downward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Down(int row, int column, int count) => Entries.Slice(column * Stride + row, count);

    /// <summary>The first entries of a column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Column(int column, int count) => Entries.Slice(column * Stride, count);
}
