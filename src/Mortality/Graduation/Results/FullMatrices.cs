using MathNet.Numerics.LinearAlgebra;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>The dense matrices of a fit, with a row and a column for every cell. V is the inverse of W + P.</summary>
internal static class FullMatrices
{
    public const int MostCells = 16_384;

    /// <summary>V times the dispersion.</summary>
    public static Matrix<double> Covariance(Solution solution, CancellationToken cancellationToken) =>
        InverseTimesDiagonal(solution, _ => solution.Statistics.Dispersion, cancellationToken);

    /// <summary>V W.</summary>
    public static Matrix<double> SmootherMatrix(Solution solution, CancellationToken cancellationToken) =>
        InverseTimesDiagonal(solution, cell => solution.Weights[cell], cancellationToken);

    private static Matrix<double> InverseTimesDiagonal(
        Solution solution,
        Func<int, double> diagonal,
        CancellationToken cancellationToken
    )
    {
        int cells = solution.Fitted.Length;
        if (cells > MostCells || !MemoryLimit.Allows((double)cells * cells))
            throw SmoothingErrors.MatrixTooLarge(cells);

        // The columns of the diagonal matrix are solved for a batch at a time.
        PenalisedSystem system = solution.Factorise(cancellationToken);
        var columns = new double[cells * cells];
        var batch = new double[PenalisedSystem.BatchSize * cells];
        for (int first = 0; first < cells; first += PenalisedSystem.BatchSize)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int count = Math.Min(PenalisedSystem.BatchSize, cells - first);
            Array.Clear(batch);
            for (int j = 0; j < count; j++)
                batch[j * cells + first + j] = diagonal(first + j);
            system.SolveMany(batch);
            batch.AsSpan(0, count * cells).CopyTo(columns.AsSpan(first * cells));
        }

        return Matrix<double>.Build.Dense(cells, cells, columns);
    }
}
