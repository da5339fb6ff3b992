using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Numerics;

/// <summary>
/// The leading pair of singular vectors of a row-major matrix A, which make its best approximation <c>u v'</c>.
/// </summary>
/// <remarks>Each update starts from the last answer, so it is quick for a matrix that has changed little.</remarks>
internal sealed class LeadingPair
{
    private const int MostIterations = 2_000;

    public LeadingPair(int rows, int columns)
    {
        Left = new double[rows];
        Right = new double[columns];

        // An uneven start, which no regular pattern in the data is orthogonal to.
        for (int i = 0; i < rows; i++)
            Left[i] = 1 + 0.5 * Math.Sin(1 + i * (double)i);
    }

    /// <summary>How little u must move in one iteration.</summary>
    public double Tolerance { get; init; } = 1e-14;

    /// <summary>u, of length 1.</summary>
    public double[] Left { get; }

    /// <summary>v, whose length is the singular value.</summary>
    public double[] Right { get; }

    /// <summary>
    /// Finds the pair by power iteration. A full decomposition takes over where the two largest singular values all but
    /// tie.
    /// </summary>
    public void Update(double[] matrix)
    {
        if (!TryIterateLeft(matrix))
            TakeLeftFromDecomposition(matrix);
        ComputeRight(matrix);
    }

    /// <summary>Replaces u by <c>A A' u</c>, scaled to length 1, until it settles. Returns whether it did.</summary>
    private bool TryIterateLeft(double[] matrix)
    {
        var next = new double[Left.Length];
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            ComputeRight(matrix);
            for (int i = 0; i < next.Length; i++)
                next[i] = TensorPrimitives.Dot<double>(Row(matrix, i), Right);

            // For a matrix of zeros, any u will do.
            double length = Vectors.Normalise(next);
            if (length == 0)
                return true;

            double moved = TensorPrimitives.Distance<double>(next, Left);
            next.CopyTo(Left, 0);
            if (moved < Tolerance)
                return true;
        }

        return false;
    }

    /// <summary>
    /// u is the top eigenvector of <c>A A'</c>. MathNet's SVD would also build a square of the columns.
    /// </summary>
    private void TakeLeftFromDecomposition(double[] matrix)
    {
        Matrix<double> dense = Matrix<double>.Build.DenseOfRowMajor(Left.Length, Right.Length, matrix);
        Matrix<double> risingEigenvectors = dense.TransposeAndMultiply(dense).Evd(Symmetricity.Symmetric).EigenVectors;
        risingEigenvectors.Column(Left.Length - 1).ToArray().CopyTo(Left, 0);
    }

    /// <summary><c>v = A' u</c>.</summary>
    private void ComputeRight(double[] matrix)
    {
        Array.Clear(Right);
        for (int i = 0; i < Left.Length; i++)
            Vectors.AddScaled(Right, Row(matrix, i), Left[i]);
    }

    private ReadOnlySpan<double> Row(double[] matrix, int row) => matrix.AsSpan(row * Right.Length, Right.Length);
}
