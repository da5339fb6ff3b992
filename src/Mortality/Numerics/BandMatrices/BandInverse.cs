using System.Runtime.CompilerServices;
using static Mortality.Numerics.BandMatrix;

namespace Mortality.Numerics;

/// <summary>
/// Entries of the inverse V near its diagonal, from a Cholesky factor, in O(n b^2): Takahashi's recurrence by panels.
/// </summary>
/// <remarks>
/// <para>
/// With J a panel, R the rows below it and <c>Y = L_RJ L_JJ^-1</c>: <c>V_RJ = -V_RR Y</c> and
/// <c>V_JJ = (L_JJ L_JJ')^-1 - Y' V_RJ</c>. So the panels are taken from the last to the first.
/// </para>
/// <para>
/// Only V_RR is kept, in a square window whose indices wrap around. The blocks y and v hold Y and the panel's
/// columns of V, with their rows where the window has them.
/// </para>
/// </remarks>
internal static class BandInverse
{
    /// <summary>Writes <c>V[j + k, j]</c> to <c>diagonals[j * width + k]</c>, for k below the width.</summary>
    /// <param name="width">At most the bandwidth plus 1.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void Compute(
        BandMatrix factor,
        int width,
        Span<double> diagonals,
        CancellationToken cancellationToken = default
    )
    {
        int windowSize = Vectors.RoundUp(factor.PanelHeight, Tile.Rows);
        MatrixBlock window = MatrixBlock.Zeros(windowSize, windowSize);
        MatrixBlock y = MatrixBlock.Zeros(windowSize, PanelWidth);
        MatrixBlock v = MatrixBlock.Zeros(windowSize, PanelWidth);
        var triangleInverse = new MatrixBlock(stackalloc double[PanelWidth * PanelWidth], PanelWidth);
        for (int j = factor.PaddedSize - PanelWidth; j >= 0; j -= PanelWidth)
        {
            cancellationToken.ThrowIfCancellationRequested();
            MatrixBlock panel = factor.AsBlock().From(j, j);
            int rowsBelow = Math.Min(factor.PanelHeight, factor.PaddedSize - j) - PanelWidth;
            var place = new PlaceInWindow(j % windowSize, windowSize);

            InvertTriangle(panel, triangleInverse);
            SolveForY(panel, rowsBelow, place, y);
            ComputeRowsBelow(window, y, windowSize, v);
            ComputeDiagonalBlock(triangleInverse, y, place, v);
            CopyToWindow(v, place, window);

            int columns = Math.Min(PanelWidth, factor.Size - j);
            CopyDiagonals(v, place, columns, width, diagonals[(j * width)..]);
        }
    }

    /// <summary><c>L_JJ^-1</c>, from its last column to its first.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void InvertTriangle(MatrixBlock panel, MatrixBlock inverse)
    {
        inverse.Entries.Clear();
        for (int c = 0; c < PanelWidth; c++)
            inverse[c, c] = 1;
        DivideByTriangle(inverse, PanelWidth, panel);
    }

    /// <summary><c>Y = L_RJ L_JJ^-1</c>, with zeros in the window's other rows.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SolveForY(MatrixBlock panel, int rowsBelow, PlaceInWindow place, MatrixBlock y)
    {
        int firstBelow = place.FirstRow + PanelWidth;
        int rowsBeforeWrap = Math.Min(rowsBelow, place.WindowSize - firstBelow);
        y.Entries.Clear();
        for (int c = 0; c < PanelWidth; c++)
        {
            ReadOnlySpan<double> source = panel.Down(PanelWidth, c, rowsBelow);
            Span<double> column = y.Column(c, place.WindowSize);
            source[..rowsBeforeWrap].CopyTo(column[firstBelow..]);
            source[rowsBeforeWrap..].CopyTo(column);
        }

        DivideByTriangle(y, place.WindowSize, panel);
    }

    /// <summary>
    /// Replaces X by <c>X L_JJ^-1</c>: <c>X[.., c] = (X[.., c] - sum L[k, c] X[.., k]) / L[c, c]</c>, over k after c.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void DivideByTriangle(MatrixBlock x, int rows, MatrixBlock panel)
    {
        for (int c = PanelWidth - 1; c >= 0; c--)
        {
            ReadOnlySpan<double> belowDiagonal = panel.Down(c + 1, c, PanelWidth - c - 1);
            PaddedSpans.Eliminate(x.Column(c, rows), x.From(0, c + 1), belowDiagonal, scale: 1 / panel[c, c]);
        }
    }

    /// <summary><c>V_RJ = -V_RR Y</c>.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void ComputeRowsBelow(MatrixBlock window, MatrixBlock y, int windowSize, MatrixBlock v)
    {
        v.Entries.Clear();
        for (int i = 0; i < windowSize; i += Tile.Rows)
            Tile.SubtractProduct(v.From(i, 0), window.From(i, 0), y, depth: windowSize);
    }

    /// <summary><c>V_JJ = (L_JJ L_JJ')^-1 - Y' V_RJ</c>.</summary>
    /// <remarks>It goes to the panel's own rows of v, where Y is 0, so the products do not see it.</remarks>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void ComputeDiagonalBlock(
        MatrixBlock triangleInverse,
        MatrixBlock y,
        PlaceInWindow place,
        MatrixBlock v
    )
    {
        for (int c = 0; c < PanelWidth; c++)
        {
            ReadOnlySpan<double> inverseColumn = triangleInverse.Column(c, PanelWidth);
            ReadOnlySpan<double> vColumn = v.Column(c, place.WindowSize);
            for (int r = c; r < PanelWidth; r++)
            {
                double fromTriangle = PaddedSpans.Dot(triangleInverse.Column(r, PanelWidth), inverseColumn);
                double entry = fromTriangle - PaddedSpans.Dot(y.Column(r, place.WindowSize), vColumn);
                v[place.FirstRow + r, c] = entry;
                v[place.FirstRow + c, r] = entry;
            }
        }
    }

    /// <summary>Puts the panel's columns of V in the window, and as V is symmetric, its rows too.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void CopyToWindow(MatrixBlock v, PlaceInWindow place, MatrixBlock window)
    {
        for (int c = 0; c < PanelWidth; c++)
            v.Column(c, place.WindowSize).CopyTo(window.Column(place.FirstRow + c, place.WindowSize));

        for (int i = 0; i < place.WindowSize; i++)
        {
            Span<double> panelRows = window.Down(place.FirstRow, i, PanelWidth);
            for (int c = 0; c < panelRows.Length; c++)
                panelRows[c] = v[i, c];
        }
    }

    /// <summary>Copies the panel's columns of V, each from its diagonal entry down, one after the other.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void CopyDiagonals(MatrixBlock v, PlaceInWindow place, int columns, int width, Span<double> result)
    {
        for (int c = 0; c < columns; c++)
        {
            for (int k = 0; k < width; k++)
                result[c * width + k] = v[(place.FirstRow + c + k) % place.WindowSize, c];
        }
    }

    /// <summary>Where a panel's own rows start in the window. The rows below follow them, and wrap around.</summary>
    private readonly record struct PlaceInWindow(int FirstRow, int WindowSize);
}
