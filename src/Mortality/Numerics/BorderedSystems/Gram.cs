using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>Subtracts <c>W W'</c> from a symmetric matrix.</summary>
internal static class Gram
{
    /// <summary>The rows that W must have, so that no tile runs over its end. Those beyond the size hold 0.</summary>
    public static int PaddedRows(int size) => Vectors.RoundUp(size, Tile.Columns) + Tile.Rows;

    /// <summary>Where rows of W start or end in zeros, that work is skipped.</summary>
    /// <param name="matrix">With a band as wide as itself.</param>
    /// <param name="depth">How many columns W has.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void Subtract(BandMatrix matrix, MatrixBlock w, int depth)
    {
        var usedByPanel = new Columns[PaddedRows(matrix.Size) / Tile.Columns];
        for (int panel = 0; panel < usedByPanel.Length; panel++)
            usedByPanel[panel] = UsedIn(w.From(panel * Tile.Columns, 0), depth);

        MatrixBlock entries = matrix.AsBlock();
        for (int j = 0; j < matrix.PaddedSize; j += Tile.Columns)
        {
            for (int i = j; i < matrix.PaddedSize; i += Tile.Rows)
            {
                Columns ofTile = Union(usedByPanel.AsSpan(i / Tile.Columns, Tile.Rows / Tile.Columns));
                Columns ofPanel = usedByPanel[j / Tile.Columns];
                int first = Math.Max(ofTile.First, ofPanel.First);
                int count = Math.Min(ofTile.End, ofPanel.End) - first;
                if (count > 0)
                    Tile.SubtractProductWithTranspose(entries.From(i, j), w.From(i, first), w.From(j, first), count);
            }
        }
    }

    /// <summary>The columns from the first to the last in which a panel of rows holds anything but 0.</summary>
    private static Columns UsedIn(MatrixBlock rows, int depth)
    {
        int first = 0;
        while (first < depth && IsZero(rows.Column(first, Tile.Columns)))
            first++;
        if (first == depth)
            return new Columns(First: depth, End: 0);

        int end = depth;
        while (IsZero(rows.Column(end - 1, Tile.Columns)))
            end--;

        return new Columns(first, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsZero(ReadOnlySpan<double> entries) => PaddedSpans.Dot(entries, entries) == 0;

    private static Columns Union(ReadOnlySpan<Columns> parts)
    {
        Columns union = parts[0];
        foreach (Columns part in parts)
            union = new Columns(Math.Min(union.First, part.First), Math.Max(union.End, part.End));

        return union;
    }

    private readonly record struct Columns(int First, int End);
}
