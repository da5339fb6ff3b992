using CsCheck;
using MathNet.Numerics.LinearAlgebra;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>The parts of smoothing that can be checked alone. The tests of graduation cover the rest.</summary>
public class PenalisedSystemTests
{
    [Fact]
    public void Series_in_lanes_agree_with_dense_solves_and_leave_their_inputs_alone()
    {
        Gen<int> orders = Gen.Int[1, 4];
        Gen<int> pointsBeyondOrder = Gen.Int[1, 14];
        Gen<int> columnCounts = Gen.Int[1, 11];
        ForAll(Gen.Select(orders, pointsBeyondOrder, columnCounts), count: 80, shape =>
        {
            int order = shape.Item1;
            CheckSmoothedColumns(order, points: order + shape.Item2, columns: shape.Item3);
        });
    }

    [Theory]
    [InlineData(5, 1)]
    [InlineData(12, 3)]
    [InlineData(20, 4)]
    public void The_closed_form_of_the_pseudo_determinant_is_the_product_of_the_spectrum(int points, int order)
    {
        IEnumerable<double> positive = new DifferenceSpectrum(points, order).Eigenvalues.SkipLast(order);

        Near(Differences.LogPseudoDeterminant(points, order), positive.Sum(Math.Log), 1e-11);
    }

    private static void CheckSmoothedColumns(int order, int points, int columns)
    {
        const double Lambda = 7;
        Surface values = SurfaceOf(points, columns, (i, j) => Math.Sin(i * i + j));
        Surface weights = SurfaceOf(points, columns, (i, j) => 1 + (i + j) % 3);
        double[] given = values.Cells();
        var fitted = new double[given.Length];

        BandSmoother.SmoothColumns(given, weights.AsSpan(), columns, Lambda, order, fitted);

        given.Should().Equal(values.Cells());
        Matrix<double> penalty = Lambda * DenseSmoother.Penalty(points, order);
        for (int j = 0; j < columns; j++)
        {
            double[] columnValues = values.Column(j).ToArray();
            double[] columnWeights = weights.Column(j).ToArray();
            (Vector<double> expected, _) = DenseSmoother.LeastSquares(columnValues, columnWeights, penalty);
            Near(values.With(fitted).Column(j).ToArray(), expected, 1e-11);
        }
    }
}
