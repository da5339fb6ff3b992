using System.Runtime.CompilerServices;
using static Mortality.Numerics.BandMatrix;

namespace Mortality.Numerics;

/// <summary>
/// Entries of the inverse V near its diagonal, from a Cholesky factor, in O(n b^2): Takahashi's recurrence by panels.
/// </summary>
/// <remarks>
/// With J a panel, R the rows below it and <c>Y = L_RJ L_JJ^-1</c>: <c>V_RJ = -V_RR Y</c> and
/// <c>V_JJ = (L_JJ L_JJ')^-1 - Y' V_RJ</c>. Only V_RR is kept, in a square window whose indices wrap around.
/// </remarks>
internal static class BandInverse
{
    /// <summary>
    /// Writes <c>V[j + k, j]</c> to <c>near[j * width + k]</c>, for k below a width of at most the bandwidth plus 1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Compute(
        BandMatrix factor,
        int width,
        Span<double> near,
        CancellationToken cancellationToken = default
    )
    {
        int size = Vectors.RoundUp(factor.Height, Tile.Rows),
            stride = size | Panel;
        Span<double> window = Vectors.Aligned(size * stride).Span,
            y = Vectors.Aligned(Panel * stride).Span,
            v = Vectors.Aligned(Panel * stride).Span;
        Span<double> inverse = stackalloc double[Panel * Panel];
        for (int j = factor.PaddedSize - Panel; j >= 0; j -= Panel)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<double> panel = factor.Entries[(j * factor.Stride + j)..];
            int at = j % size,
                below = Math.Min(factor.Height, factor.PaddedSize - j) - Panel;
            InvertTriangle(panel, factor.Stride, inverse);
            Multipliers(panel, factor.Stride, below, y, stride, at, size);

            v.Clear();
            for (int i = 0; i < size; i += Tile.Rows)
                Tile.SubtractProduct(v[i..], stride, window[i..], stride, y, 1, stride, size);
            DiagonalBlock(inverse, y, v, stride, at, size);

            for (int c = 0; c < Panel; c++)
                v.Slice(c * stride, size).CopyTo(window[((at + c) * stride)..]);
            for (int i = 0; i < size; i++)
            {
                Span<double> across = window.Slice(i * stride + at, Panel);
                for (int c = 0; c < across.Length; c++)
                    across[c] = v[c * stride + i];
            }

            for (int c = 0; c < Panel && j + c < factor.Size; c++)
            {
                for (int k = 0; k < width; k++)
                    near[(j + c) * width + k] = v[c * stride + (at + c + k) % size];
            }
        }
    }

    // L_JJ^-1, column after column.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void InvertTriangle(ReadOnlySpan<double> panel, int stride, Span<double> inverse)
    {
        inverse.Clear();
        for (int c = Panel - 1; c >= 0; c--)
        {
            Span<double> column = inverse.Slice(c * Panel, Panel);
            column[c] = 1;
            Padded.Eliminate(
                column,
                inverse[((c + 1) * Panel)..],
                Panel,
                panel[(c * stride + c + 1)..(c * stride + Panel)],
                1 / panel[c * stride + c]
            );
        }
    }

    // Y, with its rows where the window has them and zeros elsewhere.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Multipliers(
        ReadOnlySpan<double> panel,
        int panelStride,
        int below,
        Span<double> y,
        int stride,
        int at,
        int size
    )
    {
        int beforeWrap = Math.Min(below, size - at - Panel);
        y.Clear();
        for (int c = Panel - 1; c >= 0; c--)
        {
            Span<double> column = y.Slice(c * stride, size);
            ReadOnlySpan<double> source = panel.Slice(c * panelStride + Panel, below);
            source[..beforeWrap].CopyTo(column[(at + Panel)..]);
            source[beforeWrap..].CopyTo(column);
            ReadOnlySpan<double> diagonalDown = panel.Slice(c * panelStride + c, Panel - c);
            Padded.Eliminate(column, y[((c + 1) * stride)..], stride, diagonalDown[1..], 1 / diagonalDown[0]);
        }
    }

    // V_JJ goes to the panel's own rows of v, where Y is 0, so the products do not see it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DiagonalBlock(
        ReadOnlySpan<double> inverse,
        ReadOnlySpan<double> y,
        Span<double> v,
        int stride,
        int at,
        int size
    )
    {
        for (int c = 0; c < Panel; c++)
        {
            for (int r = c; r < Panel; r++)
            {
                v[c * stride + at + r] = v[r * stride + at + c] =
                    Padded.Dot(inverse.Slice(r * Panel, Panel), inverse[(c * Panel)..])
                    - Padded.Dot(y.Slice(r * stride, size), v[(c * stride)..]);
            }
        }
    }
}
