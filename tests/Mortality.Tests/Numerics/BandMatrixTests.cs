using MathNet.Numerics.LinearAlgebra;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>The band routines, against MathNet's dense ones.</summary>
public class BandMatrixTests
{
    // The matrices are diagonally dominant, so they lose no digits.
    private const double Tolerance = 1e-13;

    /// <summary>Sizes and bandwidths: within a panel, in whole panels, across their edges, and dense.</summary>
    public static TheoryData<int, int> Shapes { get; } =
        new TheoryData<int, int>
        {
            { 1, 0 },
            { 7, 2 },
            { 64, 8 },
            { 75, 17 },
            { 130, 41 },
            { 50, 49 },
        };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void The_determinant_is_that_of_a_dense_factor(int size, int bandwidth)
    {
        Matrix<double> dense = DenseBand(size, bandwidth);
        BandMatrix factor = Factorised(dense, bandwidth);

        Near(BandCholesky.LogDeterminant(factor), dense.Cholesky().DeterminantLn, Tolerance);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Solves_of_one_vector_and_of_many_agree_with_the_dense_inverse(int size, int bandwidth)
    {
        Matrix<double> dense = DenseBand(size, bandwidth);
        BandMatrix factor = Factorised(dense, bandwidth);
        Matrix<double> rightSides = Matrix<double>.Build.Dense(size, Tile.Rows, (i, j) => Math.Cos(i + 3 * j));
        double[] one = rightSides.Column(0).ToArray();
        double[] many = rightSides.ToRowMajorArray();

        BandSolver.Solve(factor, one);
        BandSolver.SolveMany(factor, many);

        Matrix<double> expected = dense.Inverse() * rightSides;
        Near(one, expected.Column(0), Tolerance);
        Near(many, expected.ToRowMajorArray(), Tolerance);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void The_band_of_the_inverse_is_that_of_the_dense_inverse(int size, int bandwidth)
    {
        Matrix<double> dense = DenseBand(size, bandwidth);
        int width = bandwidth + 1;
        var diagonals = new double[size * width];

        BandInverse.Compute(Factorised(dense, bandwidth), width, diagonals);

        Matrix<double> inverse = dense.Inverse();
        var expected = new double[size * width];
        for (int j = 0; j < size; j++)
        {
            for (int k = 0; k < width && j + k < size; k++)
                expected[j * width + k] = inverse[j + k, j];
        }

        Near(diagonals, expected, Tolerance);
    }

    [Fact]
    public void Cholesky_reports_a_matrix_that_is_not_positive()
    {
        Matrix<double> indefinite = Matrix<double>.Build.DenseOfRowArrays([1, 2], [2, 1]);

        BandCholesky.Factorise(AsBand(indefinite, bandwidth: 1)).Should().BeFalse();
    }

    private static Matrix<double> DenseBand(int size, int bandwidth)
    {
        return Matrix<double>.Build.Dense(size, size, Entry);

        double Entry(int i, int j)
        {
            if (i == j)
                return bandwidth + 2 + Math.Sin(i);
            return Math.Abs(i - j) <= bandwidth ? Math.Sin(i * j + i + j) : 0;
        }
    }

    private static BandMatrix AsBand(Matrix<double> dense, int bandwidth)
    {
        var band = new BandMatrix(dense.RowCount, bandwidth);
        band.Clear();
        for (int j = 0; j < band.Size; j++)
        {
            for (int k = 0; k <= bandwidth && j + k < band.Size; k++)
                band.Column(j)[k] = dense[j + k, j];
        }

        return band;
    }

    private static BandMatrix Factorised(Matrix<double> dense, int bandwidth)
    {
        BandMatrix band = AsBand(dense, bandwidth);
        BandCholesky.Factorise(band).Should().BeTrue();
        return band;
    }
}
