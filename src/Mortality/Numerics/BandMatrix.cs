using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>The lower half of a symmetric band matrix, or its Cholesky factor.</summary>
/// <remarks>
/// Entry (i, j) lies at <c>j * Stride + i</c>, so any block inside the band is an ordinary column-major matrix. Columns come in
/// panels of eight. Each starts at its panel's first row and ends in zeros, and ones continue the diagonal to the end of the last
/// panel, so that a <see cref="Tile"/> never meets an edge.
/// </remarks>
internal sealed class BandMatrix
{
    public const int Panel = Tile.Columns;

    private readonly Memory<double> _entries;

    public BandMatrix(int size, int bandwidth)
    {
        (Size, Bandwidth) = (size, Math.Min(bandwidth, size - 1));
        PaddedSize = Vectors.RoundUp(size, Panel);
        Height = Panel + Vectors.RoundUp(Bandwidth, Panel);

        // An odd number of cache lines, or the columns of a tile would compete for a few sets of the cache.
        Stride = (Height + Tile.Rows - Panel) | Panel;
        _entries = Vectors.Aligned(checked(PaddedSize * (Stride + 1) + Stride));
    }

    public int Size { get; }

    /// <summary>How far below the diagonal the band reaches.</summary>
    public int Bandwidth { get; }

    public int PaddedSize { get; }

    /// <summary>How many rows of a panel can hold anything but zeros.</summary>
    public int Height { get; }

    public int Stride { get; }

    public Span<double> Entries => _entries.Span;

    /// <summary>A column from its diagonal entry to the edge of the band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Column(int column) => Entries.Slice(column * (Stride + 1), Bandwidth + 1);

    public void Clear()
    {
        Entries.Clear();
        for (int j = Size; j < PaddedSize; j++)
            Column(j)[0] = 1;
    }
}
