using CsCheck;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

public class KernelTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(7, 2)]
    [InlineData(64, 8)]
    [InlineData(75, 17)]
    [InlineData(130, 41)]
    [InlineData(50, 49)]
    public void Band_routines_agree_with_dense_ones(int size, int bandwidth)
    {
        Matrix<double> dense = Matrix<double>.Build.Dense(size, size, (i, j) => i == j ? bandwidth + 2 + Math.Sin(i)
            : Math.Abs(i - j) <= bandwidth ? Math.Sin(i * j + i + j)
            : 0);
        var band = new BandMatrix(size, bandwidth);
        band.Clear();
        foreach (
            (int i, int j, double value) in dense
                .EnumerateIndexed()
                .Where(entry => entry.Item1 >= entry.Item2 && entry.Item3 != 0)
        )
        {
            band.Column(j)[i - j] = value;
        }

        BandCholesky.Factorise(band).Should().BeTrue();
        Near(BandCholesky.LogDeterminant(band), dense.Cholesky().DeterminantLn, 1e-13);

        Matrix<double> inverse = dense.Inverse(),
            rights = Matrix<double>.Build.Dense(size, Tile.Rows, (i, j) => Math.Cos(i + 3 * j));
        double[] one = rights.Column(0).ToArray(),
            many = rights.ToRowMajorArray(),
            near = new double[size * (bandwidth + 1)];
        BandSolver.Solve(band, one);
        BandSolver.SolveMany(band, many);
        BandInverse.Compute(band, bandwidth + 1, near);
        Near(one, inverse * rights.Column(0), 1e-13);
        Near(many, (inverse * rights).ToRowMajorArray(), 1e-13);
        Near(
            near,
            near.Select(
                (_, at) => Math.DivRem(at, bandwidth + 1) is var (j, k) && j + k < size ? inverse[j + k, j] : 0
            ),
            1e-13
        );
    }

    [Fact]
    public void Cholesky_reports_a_matrix_that_is_not_positive()
    {
        var band = new BandMatrix(2, 1);
        band.Clear();
        (band.Column(0)[0], band.Column(0)[1], band.Column(1)[0]) = (1, 2, 1);
        BandCholesky.Factorise(band).Should().BeFalse();
    }

    [Fact]
    public void Series_in_lanes_agree_with_dense_solves_and_leave_their_inputs_alone() =>
        ForAll(Gen.Select(Gen.Int[1, 4], Gen.Int[1, 14], Gen.Int[1, 11]), 80, shape =>
        {
            (int order, int points, int columns) = (shape.Item1, shape.Item1 + shape.Item2, shape.Item3);
            Surface values = SurfaceOf(points, columns, (i, j) => Math.Sin(i * i + j)),
                weights = SurfaceOf(points, columns, (i, j) => 1 + (i + j) % 3);
            double[] given = values.Cells(),
                fitted = new double[given.Length];
            BandSmoother.SmoothColumns(given, weights.AsSpan(), columns, 7, order, fitted);
            given.Should().Equal(values.Cells());
            for (int j = 0; j < columns; j++)
            {
                Near(
                    values.With(fitted).Column(j).ToArray(),
                    DenseSmoother
                        .LeastSquares(
                            values.Column(j).ToArray(),
                            weights.Column(j).ToArray(),
                            7 * DenseSmoother.Penalty(points, order)
                        )
                        .Fitted,
                    1e-11
                );
            }
        });

    [Theory]
    [InlineData(5, 1)]
    [InlineData(12, 3)]
    [InlineData(20, 4)]
    public void The_closed_form_of_the_pseudo_determinant_is_the_product_of_the_spectrum(int points, int order) =>
        Near(
            Differences.LogPseudoDeterminant(points, order),
            new DifferenceSpectrum(points, order).Eigenvalues.SkipLast(order).Sum(Math.Log),
            1e-11
        );

    [Theory]
    [InlineData(3.0)]
    [InlineData(1.0000001)]
    public void The_leading_pair_is_that_of_a_full_SVD_even_near_a_tie(double largest)
    {
        Matrix<double> left = Matrix<double>.Build.Random(9, 9, 1).QR().Q,
            right = Matrix<double>.Build.Random(6, 6, 2).QR().Q;
        Matrix<double> matrix =
            left * Matrix<double>.Build.DenseDiagonal(9, 6, i => i == 0 ? largest : 1.0 / i) * right.Transpose();
        var pair = new LeadingPair(9, 6);
        pair.Update(matrix.ToRowMajorArray());

        // A gap of 1e-7 between the singular values costs seven digits of the vectors.
        Near(
            pair.Left.SelectMany(u => pair.Right.Select(v => u * v)),
            (largest * left.Column(0).OuterProduct(right.Column(0))).ToRowMajorArray(),
            1e-14 / (largest - 1) + 1e-13
        );
    }

    [Fact]
    public void Brents_minimiser_finds_a_minimum_without_leaving_its_bounds()
    {
        List<double> tried = [];
        BrentMinimiser
            .Minimise(x => Skewed(x), (-1, Skewed(-1)), (0, Skewed(0)), (5, Skewed(5)), 1e-6)
            .At.Should()
            .BeApproximately(Math.Log(2), 2e-6);
        tried.Should().OnlyContain(x => x >= -1 && x <= 5).And.HaveCountLessThan(20);

        double Skewed(double x)
        {
            tried.Add(x);
            return Math.Exp(x) - 2 * x;
        }
    }

    [Fact]
    public void Quantiles_by_selection_are_those_of_a_sorted_sample() =>
        ForAll(Gen.Select(Gen.Int[0, 9].Array[1, 40], Gen.Double[0.0, 1.0]), 300, pair =>
        {
            double[] sample = [.. pair.Item1.Select(value => (double)value)];
            double expected = MathNet.Numerics.Statistics.SortedArrayStatistics.QuantileCustom(
                [.. sample.Order()],
                pair.Item2,
                MathNet.Numerics.Statistics.QuantileDefinition.R7
            );
            Near(OrderStatistics.Quantile(sample, pair.Item2), expected, 1e-12);
        });

    [Fact]
    public void The_short_exponential_is_within_two_ulps_at_every_length_and_in_place() =>
        ForAll(Gen.Select(Gen.Double[-1.0, 1.0].Array[1, 40], OneOf(1e-9, 1, 15, 700)), 1_000, each =>
        {
            double[] values = [.. each.Item1.Select(value => value * each.Item2)],
                expected = [.. values.Select(value => Math.Exp(-value))];
            ShortExp.Compute(values, -1, values).Should().BeTrue();
            Near(values.Zip(expected, (ours, theirs) => ours / theirs), Vectors.Filled(values.Length, 1), 4.5e-16);
            ShortExp.Compute([701, .. each.Item1.Skip(1)], 1, values).Should().BeFalse();
        });

    // R's qt(0.975, freedom).
    [Theory]
    [InlineData(1, 12.7062047361747)]
    [InlineData(10, 2.22813885198627)]
    [InlineData(5000, 1.96043855170651)]
    public void Students_quantiles_are_the_published_ones(double freedom, double expected) =>
        Near(Quantiles.StudentT(0.975, freedom), expected, 1e-11);

    [Fact]
    public void Normal_draws_follow_their_law_out_into_the_tails()
    {
        RandomStream random = Simulated.Random(5);
        double[] draws = [.. Enumerable.Range(0, 1_000_000).Select(_ => random.Normal())];
        foreach (double edge in (double[])[-4, -3.7, -2, -0.5, 0, 0.1, 1, 3, 3.8])
            WithinFourErrors(draws.Count(draw => draw < edge), draws.Length, Normal.CDF(0, 1, edge));
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(9.9)]
    [InlineData(10)]
    [InlineData(45)]
    [InlineData(20_000)]
    public void Poisson_draws_follow_their_law(double mean)
    {
        RandomStream random = Simulated.Random(6);
        double[] draws = [.. Enumerable.Range(0, 200_000).Select(_ => random.Poisson(mean))];
        foreach (
            double edge in ((double[])[-2, -1, 0, 1, 2.5]).Select(z =>
                Math.Max(0, Math.Floor(mean + z * Math.Sqrt(mean)))
            )
        )
        {
            WithinFourErrors(draws.Count(draw => draw <= edge), draws.Length, Poisson.CDF(mean, edge));
        }
    }

    [Fact]
    public void Cumulated_draws_are_the_sums_of_single_ones()
    {
        RandomStream single = Simulated.Random(7);
        double[] sums = new double[2_000];
        double sum = 1;
        Simulated.Random(7).CumulateNormals(1, 0.5, 2, sums);
        sums.Should().Equal(sums.Select(_ => sum += 0.5 + 2 * single.Normal()).ToArray());
    }

    private static void WithinFourErrors(double count, int trials, double probability) =>
        count.Should().BeApproximately(trials * probability, 4 * Math.Sqrt(trials * probability * (1 - probability)));
}
