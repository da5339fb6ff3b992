using System.Runtime.CompilerServices;
using static Mortality.Numerics.BandMatrix;

namespace Mortality.Numerics;

/// <summary><c>A = L L'</c> for a <see cref="BandMatrix"/>, in place, and solves with the factor.</summary>
internal static class BandCholesky
{
    /// <summary>Returns false, leaving the matrix spoiled, where it is not positive definite in this precision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Factorise(BandMatrix matrix, CancellationToken cancellationToken = default)
    {
        Span<double> a = matrix.Entries;
        int stride = matrix.Stride;
        for (int j = 0; j < matrix.PaddedSize; j += Panel)
        {
            cancellationToken.ThrowIfCancellationRequested();

            // Left-looking: A[i.., panel] -= L[i.., k..j] L[panel, k..j]', from the first column k that reaches row i.
            int end = Math.Min(j + matrix.Height, matrix.PaddedSize);
            for (int i = j; i < end; i += Tile.Rows)
            {
                int k = Math.Max(0, i - matrix.Bandwidth);
                if (k < j)
                {
                    Tile.SubtractProduct(
                        a[(j * stride + i)..],
                        stride,
                        a[(k * stride + i)..],
                        stride,
                        a[(k * stride + j)..],
                        stride,
                        1,
                        j - k
                    );
                }
            }

            if (!FactorisePanel(a[(j * stride + j)..], stride, end - j))
                return false;
        }

        return true;
    }

    public static double LogDeterminant(BandMatrix factor)
    {
        double sum = 0;
        for (int j = 0; j < factor.Size; j++)
            sum += Math.Log(factor.Column(j)[0]);
        return 2 * sum;
    }

    /// <summary>Replaces a vector b by the solution of <c>L L' x = b</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(BandMatrix factor, Span<double> vector)
    {
        ReadOnlySpan<double> l = factor.Entries;
        int stride = factor.Stride,
            below = factor.Height - Panel;
        using var scratch = new Scratch(factor.PaddedSize + below);
        Span<double> x = scratch.Zeros();
        vector.CopyTo(x);
        for (int j = 0; j < factor.Size; j++)
        {
            int next = (j | (Panel - 1)) + 1;
            double value = x[j] /= l[j * stride + j];
            for (int i = j + 1; i < next; i++)
                x[i] -= l[j * stride + i] * value;
            Padded.AddScaled(x.Slice(next, below), l[(j * stride + next)..], -value);
        }

        for (int j = factor.Size - 1; j >= 0; j--)
        {
            int next = (j | (Panel - 1)) + 1;
            double value = x[j] - Padded.Dot(x.Slice(next, below), l[(j * stride + next)..]);
            for (int i = next - 1; i > j; i--)
                value -= l[j * stride + i] * x[i];
            x[j] = value / l[j * stride + j];
        }

        x[..vector.Length].CopyTo(vector);
    }

    /// <summary>Solves for each of the <see cref="Tile.Rows"/> columns of a row-major matrix, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SolveMany(BandMatrix factor, Span<double> matrix)
    {
        const int Width = Tile.Rows;
        ReadOnlySpan<double> l = factor.Entries;
        int stride = factor.Stride,
            size = factor.PaddedSize;
        using var scratch = new Scratch(size * Width);
        Span<double> x = scratch.Zeros();
        Span<double> row = stackalloc double[Panel];
        matrix.CopyTo(x);
        for (int j = 0; j < size; j += Panel)
        {
            int k = Math.Max(0, j - factor.Bandwidth);
            Tile.SubtractProduct(
                x[(j * Width)..],
                Width,
                x[(k * Width)..],
                Width,
                l[(k * stride + j)..],
                stride,
                1,
                j - k
            );
            for (int i = j; i < j + Panel; i++)
            {
                for (k = j; k < i; k++)
                    row[k - j] = l[k * stride + i];
                Padded.Eliminate(
                    x.Slice(i * Width, Width),
                    x[(j * Width)..],
                    Width,
                    row[..(i - j)],
                    1 / l[i * stride + i]
                );
            }
        }

        for (int j = size - Panel; j >= 0; j -= Panel)
        {
            int next = j + Panel,
                depth = Math.Min(factor.Bandwidth, size - next);
            Tile.SubtractProduct(
                x[(j * Width)..],
                Width,
                x[(next * Width)..],
                Width,
                l[(j * stride + next)..],
                1,
                stride,
                depth
            );
            for (int i = next - 1; i >= j; i--)
            {
                ReadOnlySpan<double> below = l[(i * stride + i + 1)..(i * stride + next)];
                Padded.Eliminate(
                    x.Slice(i * Width, Width),
                    x[((i + 1) * Width)..],
                    Width,
                    below,
                    1 / l[i * stride + i]
                );
            }
        }

        x[..matrix.Length].CopyTo(matrix);
    }

    // Plain Cholesky on eight columns. Entries above the diagonal come out as rubbish, and are never read.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool FactorisePanel(Span<double> panel, int stride, int height)
    {
        Span<double> row = stackalloc double[Panel];
        for (int j = 0; j < Panel; j++)
        {
            double pivot = panel[j * stride + j];
            for (int k = 0; k < j; k++)
            {
                double entry = row[k] = panel[k * stride + j];
                pivot -= entry * entry;
            }

            if (!(pivot > 0 && double.IsFinite(pivot)))
                return false;
            double root = Math.Sqrt(pivot);
            Padded.Eliminate(panel.Slice(j * stride, height), panel, stride, row[..j], 1 / root);
            panel[j * stride + j] = root;
        }

        return true;
    }
}
