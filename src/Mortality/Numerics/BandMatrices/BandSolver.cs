using System.Runtime.CompilerServices;
using static Mortality.Numerics.BandMatrix;

namespace Mortality.Numerics;

/// <summary>
/// Solves <c>L L' x = b</c> with a factor from <see cref="BandCholesky"/>: forward through L, then back through L'.
/// </summary>
internal static class BandSolver
{
    /// <summary>Replaces a vector b by x.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void Solve(BandMatrix factor, Span<double> vector)
    {
        using var buffer = new PooledBuffer(factor.PaddedSize);
        Span<double> x = buffer.Zeros();
        vector.CopyTo(x);
        SubstituteForward(factor, x);
        SubstituteBack(factor, x);
        x[..vector.Length].CopyTo(vector);
    }

    /// <summary>Does the same for each of the <see cref="Tile.Rows"/> columns of a row-major matrix.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void SolveMany(BandMatrix factor, Span<double> matrix)
    {
        using var buffer = new PooledBuffer(factor.PaddedSize * Tile.Rows);
        Span<double> padded = buffer.Zeros();
        matrix.CopyTo(padded);

        // Read column-major, the matrix has a row for each right-hand side and a column for each unknown.
        var x = new MatrixBlock(padded, stride: Tile.Rows);
        SubstituteManyForward(factor, x);
        SubstituteManyBack(factor, x);
        padded[..matrix.Length].CopyTo(matrix);
    }

    /// <summary><c>x[j] /= L[j, j]</c>, and then <c>x[i] -= L[i, j] x[j]</c> for each i after j.</summary>
    /// <param name="x">With zeros up to the factor's padded size.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void SubstituteForward(BandMatrix factor, Span<double> x, int firstNonZero = 0)
    {
        MatrixBlock l = factor.AsBlock();
        for (int j = firstNonZero; j < factor.Size; j++)
        {
            double solved = x[j] / l[j, j];
            x[j] = solved;

            int nextPanel = StartOfNextPanel(j);
            for (int i = j + 1; i < nextPanel; i++)
                x[i] -= l[i, j] * solved;

            int below = RowsBelowTriangle(factor, nextPanel);
            PaddedSpans.AddScaled(x.Slice(nextPanel, below), l.Down(nextPanel, j, below), -solved);
        }
    }

    /// <summary><c>x[j] = (x[j] - sum L[i, j] x[i]) / L[j, j]</c>, over i after j.</summary>
    /// <param name="x">With zeros up to the factor's padded size.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void SubstituteBack(BandMatrix factor, Span<double> x)
    {
        MatrixBlock l = factor.AsBlock();
        for (int j = factor.Size - 1; j >= 0; j--)
        {
            int nextPanel = StartOfNextPanel(j);
            int below = RowsBelowTriangle(factor, nextPanel);
            double rest = x[j] - PaddedSpans.Dot(x.Slice(nextPanel, below), l.Down(nextPanel, j, below));
            for (int i = nextPanel - 1; i > j; i--)
                rest -= l[i, j] * x[i];
            x[j] = rest / l[j, j];
        }
    }

    /// <summary>
    /// <c>X[.., i] = (X[.., i] - sum L[i, k] X[.., k]) / L[i, i]</c>, over k before i. One tile takes the terms of
    /// earlier panels, which leaves those of the panel's own triangle.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SubstituteManyForward(BandMatrix factor, MatrixBlock x)
    {
        MatrixBlock l = factor.AsBlock();
        Span<double> row = stackalloc double[PanelWidth];
        for (int j = 0; j < factor.PaddedSize; j += PanelWidth)
        {
            MatrixBlock panel = x.From(0, j);
            int first = Math.Max(0, j - factor.Bandwidth);
            Tile.SubtractProductWithTranspose(panel, x.From(0, first), l.From(j, first), depth: j - first);

            for (int i = j; i < j + PanelWidth; i++)
            {
                for (int k = j; k < i; k++)
                    row[k - j] = l[i, k];
                PaddedSpans.Eliminate(x.Column(i, Tile.Rows), panel, row[..(i - j)], scale: 1 / l[i, i]);
            }
        }
    }

    /// <summary>
    /// <c>X[.., i] = (X[.., i] - sum L[k, i] X[.., k]) / L[i, i]</c>, over k after i. One tile takes the terms of
    /// later panels, which leaves those of the panel's own triangle.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SubstituteManyBack(BandMatrix factor, MatrixBlock x)
    {
        MatrixBlock l = factor.AsBlock();
        for (int j = factor.PaddedSize - PanelWidth; j >= 0; j -= PanelWidth)
        {
            int nextPanel = j + PanelWidth;
            int depth = Math.Min(factor.Bandwidth, factor.PaddedSize - nextPanel);
            Tile.SubtractProduct(x.From(0, j), x.From(0, nextPanel), l.From(nextPanel, j), depth);

            for (int i = nextPanel - 1; i >= j; i--)
            {
                ReadOnlySpan<double> belowDiagonal = l.Down(i + 1, i, nextPanel - i - 1);
                PaddedSpans.Eliminate(x.Column(i, Tile.Rows), x.From(0, i + 1), belowDiagonal, scale: 1 / l[i, i]);
            }
        }
    }

    /// <summary>A panel is a triangle of eight rows on the diagonal, and so many full rows below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RowsBelowTriangle(BandMatrix factor, int nextPanel) =>
        Math.Min(factor.PanelHeight - PanelWidth, factor.PaddedSize - nextPanel);

    // The width of a panel is a power of 2.
    private static int StartOfNextPanel(int column) => (column | (PanelWidth - 1)) + 1;
}
