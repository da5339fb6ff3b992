using CsCheck;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>The SIMD exponential, against the runtime's.</summary>
public class ShortExpTests
{
    private const double TwoUlps = 4.5e-16;

    [Fact]
    public void The_short_exponential_is_within_two_ulps_at_every_length_and_in_place()
    {
        Gen<double[]> unscaledArguments = Gen.Double[-1.0, 1.0].Array[1, 40];
        Gen<double> scales = OneOf(1e-9, 1, 15, 700);
        ForAll(Gen.Select(unscaledArguments, scales), count: 1_000, each =>
        {
            (double[] unscaled, double scale) = each;
            double[] values = Array.ConvertAll(unscaled, value => value * scale);
            double[] expected = Array.ConvertAll(values, value => Math.Exp(-value));

            ShortExp.Compute(values, sign: -1, values).Should().BeTrue();
            IEnumerable<double> ratios = values.Zip(expected, (ours, theirs) => ours / theirs);
            Near(ratios, Vectors.Filled(values.Length, 1), TwoUlps);

            double[] beyondReach = [701, .. unscaled.Skip(1)];
            ShortExp.Compute(beyondReach, sign: 1, values).Should().BeFalse();
        });
    }
}
