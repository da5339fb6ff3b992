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
        SubstituteForward(factor, x, Range.All);
        SubstituteBack(factor, x, Range.All);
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

    /// <summary>
    /// <c>x[j] /= L[j, j]</c>, and then <c>x[i] -= L[i, j] x[j]</c> for each i after j, from the first column to the
    /// last.
    /// </summary>
    /// <param name="x">With zeros up to the factor's padded size.</param>
    /// <param name="columns">In whole panels.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void SubstituteForward(BandMatrix factor, Span<double> x, Range columns)
    {
        MatrixBlock l = factor.AsBlock();
        (int first, int count) = columns.GetOffsetAndLength(factor.PaddedSize);
        for (int start = first; start < first + count; start += PanelWidth)
        {
            MatrixBlock panel = l.From(start, start);
            Span<double> solved = x.Slice(start, PanelWidth);
            for (int j = 0; j < PanelWidth; j++)
            {
                double rest = solved[j];
                for (int k = 0; k < j; k++)
                    rest -= panel[j, k] * solved[k];
                solved[j] = rest * (1 / panel[j, j]);
            }

            Span<double> below = x.Slice(start + PanelWidth, RowsBelowTriangle(factor, start));
            PaddedSpans.Eliminate(below, panel.From(PanelWidth, 0), solved, scale: 1);
        }
    }

    /// <summary><c>x[j] = (x[j] - sum L[i, j] x[i]) / L[j, j]</c>, over i after j, from the last column back.</summary>
    /// <param name="x">With zeros up to the factor's padded size.</param>
    /// <param name="columns">In whole panels.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void SubstituteBack(BandMatrix factor, Span<double> x, Range columns)
    {
        MatrixBlock l = factor.AsBlock();
        Span<double> fromBelow = stackalloc double[PanelWidth];
        (int first, int count) = columns.GetOffsetAndLength(factor.PaddedSize);
        for (int start = first + count - PanelWidth; start >= first; start -= PanelWidth)
        {
            MatrixBlock panel = l.From(start, start);
            Span<double> below = x.Slice(start + PanelWidth, RowsBelowTriangle(factor, start));
            PaddedSpans.PanelDots(below, panel.From(PanelWidth, 0), fromBelow);

            Span<double> solved = x.Slice(start, PanelWidth);
            for (int j = PanelWidth - 1; j >= 0; j--)
            {
                double rest = solved[j] - fromBelow[j];
                for (int i = PanelWidth - 1; i > j; i--)
                    rest -= panel[i, j] * solved[i];
                solved[j] = rest * (1 / panel[j, j]);
            }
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
    private static int RowsBelowTriangle(BandMatrix factor, int start) => factor.HeightOfPanelAt(start) - PanelWidth;
}
