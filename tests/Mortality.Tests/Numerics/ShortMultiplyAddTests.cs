using CsCheck;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>The SIMD products and sums, against plain ones.</summary>
public class ShortMultiplyAddTests
{
    [Fact]
    public void It_gives_the_plain_results_at_every_length_and_in_place()
    {
        Gen<double> number = Gen.Double[-10.0, 10.0];
        ForAll(Gen.Select(number.Array[40], number.Array[40], number.Array[0, 40]), count: 500, each =>
        {
            (double[] left, double[] right, double[] addends) = each;
            double[] expected = [.. addends.Select((addend, i) => left[i] * right[i] + addend)];
            double[] sums = [.. addends];

            ShortMultiplyAdd.Compute(left, right, addends: sums, destination: sums);

            sums.Should().Equal(expected);
        });
    }
}
