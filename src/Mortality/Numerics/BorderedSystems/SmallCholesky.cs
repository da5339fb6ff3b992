using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary><c>A = L L'</c> for a row-major matrix of a few rows. Only its lower half is read or written.</summary>
internal static class SmallCholesky
{
    // A pivot that is a smaller share than this of its diagonal entry is only rounding.
    private const double RelativeRounding = 1e-13;

    /// <summary>
    /// Replaces A by L, and returns whether A is positive definite. If it is only semi-definite, as a covariance may
    /// be, L is still a factor, with columns of 0.
    /// </summary>
    public static bool Factorise(Span<double> matrix, int size)
    {
        bool isDefinite = true;
        for (int j = 0; j < size; j++)
        {
            double pivot = Remainder(matrix, size, j, j);
            bool isPositive = pivot > RelativeRounding * matrix[j * size + j];
            isDefinite &= isPositive;

            double diagonal = isPositive ? Math.Sqrt(pivot) : 0;
            matrix[j * size + j] = diagonal;
            for (int i = j + 1; i < size; i++)
                matrix[i * size + j] = isPositive ? Remainder(matrix, size, i, j) / diagonal : 0;
        }

        return isDefinite;
    }

    /// <summary>Replaces a vector b by <c>L^-1 b</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SolveForward(ReadOnlySpan<double> factor, Span<double> vector)
    {
        int size = vector.Length;
        for (int i = 0; i < size; i++)
        {
            for (int k = 0; k < i; k++)
                vector[i] -= factor[i * size + k] * vector[k];
            vector[i] /= factor[i * size + i];
        }
    }

    /// <summary>Replaces a vector b by <c>L'^-1 b</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void SolveBack(ReadOnlySpan<double> factor, Span<double> vector)
    {
        int size = vector.Length;
        for (int i = size - 1; i >= 0; i--)
        {
            for (int k = i + 1; k < size; k++)
                vector[i] -= factor[k * size + i] * vector[k];
            vector[i] /= factor[i * size + i];
        }
    }

    /// <summary><c>A[i, j] - sum L[i, k] L[j, k]</c>, over k below j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Remainder(ReadOnlySpan<double> matrix, int size, int i, int j)
    {
        double remainder = matrix[i * size + j];
        for (int k = 0; k < j; k++)
            remainder -= matrix[i * size + k] * matrix[j * size + k];

        return remainder;
    }
}
