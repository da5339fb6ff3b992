using MathNet.Numerics.LinearAlgebra;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>The leading pair, of matrices that are built from known singular vectors.</summary>
public class LeadingPairTests
{
    private const int Rows = 9;
    private const int Columns = 6;

    [Theory]
    [InlineData(3.0)]
    [InlineData(1.0000001)]
    public void The_leading_pair_is_that_of_a_full_SVD_even_near_a_tie(double largest)
    {
        Matrix<double> left = Orthogonal(Rows, seed: 1);
        Matrix<double> right = Orthogonal(Columns, seed: 2);
        Matrix<double> values = Matrix<double>.Build.DenseDiagonal(Rows, Columns, i => i == 0 ? largest : 1.0 / i);
        Matrix<double> matrix = left * values * right.Transpose();
        var pair = new LeadingPair(Rows, Columns);

        pair.Update(matrix.ToRowMajorArray());

        // A gap of 1e-7 between the singular values costs seven digits of the vectors.
        double tolerance = 1e-14 / (largest - 1) + 1e-13;
        IEnumerable<double> product = pair.Left.SelectMany(u => pair.Right.Select(v => u * v));
        Matrix<double> expected = largest * left.Column(0).OuterProduct(right.Column(0));
        Near(product, expected.ToRowMajorArray(), tolerance);
    }

    private static Matrix<double> Orthogonal(int size, int seed) =>
        Matrix<double>.Build.Random(size, size, seed).QR().Q;
}
