using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>The lower half of a symmetric band matrix, or its Cholesky factor.</summary>
/// <remarks>
/// Entry (i, j) lies at <c>j * stride + i</c>, so any block inside the band is an ordinary column-major matrix.
/// Columns come in panels of eight. Each column starts at its panel's first row and ends in zeros, and ones continue
/// the diagonal to the end of the last panel, so that a <see cref="Tile"/> never meets an edge.
/// </remarks>
internal sealed class BandMatrix
{
    public const int PanelWidth = Tile.Columns;

    private Memory<double> _room;
    private ArraySegment<double> _entries;
    private int _stride;

    /// <summary>Allocates a matrix. <see cref="Clear"/> makes it ready to be filled.</summary>
    public BandMatrix(int size, int bandwidth) => Reshape(size, bandwidth);

    /// <summary>The same, in memory that the caller lends it. That must hold <see cref="RoomFor"/> numbers.</summary>
    public BandMatrix(int size, int bandwidth, Memory<double> room)
    {
        _room = room;
        Reshape(size, bandwidth);
    }

    public int Size { get; private set; }

    /// <summary>How far below the diagonal the band reaches.</summary>
    public int Bandwidth { get; private set; }

    /// <summary>The size, rounded up to whole panels.</summary>
    public int PaddedSize { get; private set; }

    /// <summary>How many rows of a panel can hold anything but zeros.</summary>
    public int PanelHeight { get; private set; }

    /// <summary>Where this is set, it says how far short of the band's edge each column and each row ends.</summary>
    public SlantedOrder? Outline { get; set; }

    /// <summary>All of the storage, with its padding.</summary>
    public Span<double> Entries => _entries.AsSpan();

    /// <summary>How many numbers a matrix takes, with its padding.</summary>
    public static int RoomFor(int size, int bandwidth)
    {
        int stride = StrideFor(size, bandwidth);
        return checked(Vectors.RoundUp(size, PanelWidth) * (stride + 1) + stride);
    }

    /// <summary>The first column of the panel that holds a column.</summary>
    public static int StartOfPanel(int column) => column - column % PanelWidth;

    /// <summary>The matrix by row and column. Only the entries inside the padded band are its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatrixBlock AsBlock() => new(Entries, _stride);

    /// <summary>A column from its diagonal entry to the edge of the band.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Column(int column) => Entries.Slice(column * (_stride + 1), Bandwidth + 1);

    /// <summary>How many rows a panel has, from its diagonal to the end of the band or of the matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int HeightOfPanelAt(int firstColumn)
    {
        int rows = Outline is null ? PanelHeight : Outline.LastRowOf(firstColumn + PanelWidth - 1) + 1 - firstColumn;
        return Math.Min(Vectors.RoundUp(rows, PanelWidth), PaddedSize - firstColumn);
    }

    /// <summary>No column before this one reaches a row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FirstColumnOf(int row) => Math.Max(row - Bandwidth, Outline?.FirstColumnOf(row) ?? 0);

    /// <summary>A copy of the diagonal.</summary>
    public double[] Diagonal()
    {
        MatrixBlock matrix = AsBlock();
        var diagonal = new double[Size];
        for (int j = 0; j < diagonal.Length; j++)
            diagonal[j] = matrix[j, j];
        return diagonal;
    }

    /// <summary>Gives the matrix another shape, in the same memory if that will do. Its entries are lost.</summary>
    public void Reshape(int size, int bandwidth)
    {
        Size = size;
        Bandwidth = Math.Min(bandwidth, size - 1);
        PaddedSize = Vectors.RoundUp(size, PanelWidth);
        PanelHeight = PanelHeightFor(size, bandwidth);
        _stride = StrideFor(size, bandwidth);

        int length = RoomFor(size, bandwidth);
        if (length > _room.Length)
        {
            // The old memory is let go first, so that both are never needed at once.
            _entries = default;
            _room = default;
            _room = Vectors.AlignedZeros(length);
        }

        // A segment of an array turns into a span sooner than other memory does.
        MemoryMarshal.TryGetArray<double>(_room[..length], out _entries);
    }

    /// <summary>Sets the matrix to 0, and the diagonal of its padding to 1.</summary>
    public void Clear(CancellationToken cancellationToken = default)
    {
        // The first touch of a gigabyte takes a second.
        const int EntriesAtOnce = 1 << 20;
        for (int start = 0; start < Entries.Length; start += EntriesAtOnce)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Entries.Slice(start, Math.Min(EntriesAtOnce, Entries.Length - start)).Clear();
        }

        for (int j = Size; j < PaddedSize; j++)
            Column(j)[0] = 1;
    }

    private static int PanelHeightFor(int size, int bandwidth) =>
        PanelWidth + Vectors.RoundUp(Math.Min(bandwidth, size - 1), PanelWidth);

    private static int StrideFor(int size, int bandwidth)
    {
        // The last tile of a panel may hang over its end by this many rows.
        const int Overhang = Tile.Rows - PanelWidth;
        return MatrixBlock.StrideFor(PanelHeightFor(size, bandwidth) + Overhang);
    }
}
