using CsCheck;
using MathNet.Numerics.Statistics;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>Quantiles of samples, and of Student's law.</summary>
public class QuantileTests
{
    [Fact]
    public void Quantiles_by_selection_are_those_of_a_sorted_sample()
    {
        Gen<int[]> samplesWithTies = Gen.Int[0, 9].Array[1, 40];
        Gen<double> probabilities = Gen.Double[0.0, 1.0];
        ForAll(Gen.Select(samplesWithTies, probabilities), count: 300, each =>
        {
            (int[] digits, double probability) = each;
            double[] sample = Array.ConvertAll(digits, digit => (double)digit);
            double[] sorted = [.. sample.Order()];
            double expected = SortedArrayStatistics.QuantileCustom(sorted, probability, QuantileDefinition.R7);

            Near(OrderStatistics.Quantile(sample, probability), expected, 1e-12);
        });
    }

    // R's qt(0.975, freedom).
    [Theory]
    [InlineData(1, 12.7062047361747)]
    [InlineData(10, 2.22813885198627)]
    [InlineData(5000, 1.96043855170651)]
    public void Students_quantiles_are_the_published_ones(double freedom, double expected) =>
        Near(StudentQuantile.Of(0.975, freedom), expected, 1e-11);
}
