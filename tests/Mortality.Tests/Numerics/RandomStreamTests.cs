using MathNet.Numerics.Distributions;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>Random draws, against the laws that they should follow.</summary>
public class RandomStreamTests
{
    [Fact]
    public void Normal_draws_follow_their_law_out_into_the_tails()
    {
        RandomStream random = Simulated.Random(5);
        double[] draws = Draws(1_000_000, () => random.Normal());

        double[] edges = [-4, -3.7, -2, -0.5, 0, 0.1, 1, 3, 3.8];
        foreach (double edge in edges)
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
        double[] draws = Draws(200_000, () => random.Poisson(mean));

        double[] deviationsFromMean = [-2, -1, 0, 1, 2.5];
        foreach (double deviations in deviationsFromMean)
        {
            double edge = Math.Max(0, Math.Floor(mean + deviations * Math.Sqrt(mean)));
            WithinFourErrors(draws.Count(draw => draw <= edge), draws.Length, Poisson.CDF(mean, edge));
        }
    }

    [Fact]
    public void Cumulated_draws_are_the_sums_of_single_ones()
    {
        RandomStream single = Simulated.Random(7);
        var expected = new double[2_000];
        double sum = 1;
        for (int i = 0; i < expected.Length; i++)
        {
            sum += 0.5 + 2 * single.Normal();
            expected[i] = sum;
        }

        var sums = new double[expected.Length];
        Simulated.Random(7).CumulateNormals(start: 1, mean: 0.5, scale: 2, sums);

        sums.Should().Equal(expected);
    }

    private static double[] Draws(int count, Func<double> draw) => [.. Enumerable.Range(0, count).Select(_ => draw())];

    /// <summary>A binomial count is within four standard errors of its mean.</summary>
    private static void WithinFourErrors(double count, int trials, double probability)
    {
        double standardError = Math.Sqrt(trials * probability * (1 - probability));
        count.Should().BeApproximately(trials * probability, 4 * standardError);
    }
}
