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
    public void Draws_in_lanes_are_those_of_each_stream_alone()
    {
        CheckLanes<Scalar>();
        CheckLanes<NativeVector>();
        CheckLanes<TwinVector>();
        CheckLanes<WideVector>();
    }

    private static void CheckLanes<T>()
        where T : struct, ISimdVector<T>
    {
        // Enough for every lane to meet edges of layers, and the tail.
        var normals = new T[40_000];
        SplitMix64[] generators =
        [
            .. Enumerable.Range(0, T.Count).Select(lane => new SplitMix64(7, RandomUse.Paths, lane, variant: 0)),
        ];

        NormalDraws.Write<T>(generators, normals);

        double[] numbers = Lanes.Numbers<T>(normals).ToArray();
        for (int lane = 0; lane < T.Count; lane++)
        {
            var alone = new RandomStream(7, RandomUse.Paths, lane);
            double[] expected = Draws(normals.Length, () => alone.Normal());
            numbers.Chunk(T.Count).Select(vector => vector[lane]).Should().Equal(expected);
        }
    }

    private static double[] Draws(int count, Func<double> draw) => [.. Enumerable.Range(0, count).Select(_ => draw())];

    /// <summary>A binomial count is within four standard errors of its mean.</summary>
    private static void WithinFourErrors(double count, int trials, double probability)
    {
        double standardError = Math.Sqrt(trials * probability * (1 - probability));
        count.Should().BeApproximately(trials * probability, 4 * standardError);
    }
}
