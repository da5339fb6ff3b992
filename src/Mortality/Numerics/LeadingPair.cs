using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Numerics;

/// <summary>
/// The best approximation <c>u v'</c> of a row-major matrix, with u of length 1 and the singular value inside v.
/// </summary>
internal sealed class LeadingPair
{
    private const int MostIterations = 2_000;

    public LeadingPair(int rows, int columns)
    {
        // An uneven start, which no regular pattern in the data is orthogonal to.
        Left = new double[rows];
        Right = new double[columns];
        for (int i = 0; i < rows; i++)
            Left[i] = 1 + 0.5 * Math.Sin(1 + i * (double)i);
    }

    /// <summary>How little u must move in one iteration.</summary>
    public double Tolerance { get; init; } = 1e-14;

    public double[] Left { get; }

    public double[] Right { get; }

    /// <summary>Power iteration from the last answer. A full SVD takes over where the two largest values all but tie.</summary>
    public void Update(double[] matrix)
    {
        int columns = Right.Length;
        var next = new double[Left.Length];
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            Project(matrix);
            for (int i = 0; i < next.Length; i++)
                next[i] = TensorPrimitives.Dot<double>(matrix.AsSpan(i * columns, columns), Right);
            if (Vectors.Orthonormalise(next, []) == 0)
                return;
            double moved = TensorPrimitives.Distance<double>(next, Left);
            next.CopyTo(Left, 0);
            if (moved < Tolerance)
            {
                Project(matrix);
                return;
            }
        }

        Matrix<double>
            .Build.Dense(Left.Length, columns, (i, j) => matrix[i * columns + j])
            .Svd()
            .U.Column(0)
            .ToArray()
            .CopyTo(Left, 0);
        Project(matrix);
    }

    private void Project(double[] matrix)
    {
        Array.Clear(Right);
        for (int i = 0; i < Left.Length; i++)
            Vectors.AddScaled(Right, matrix.AsSpan(i * Right.Length, Right.Length), Left[i]);
    }
}
