using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

public class RepeatableExpTests
{
    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    [InlineData(-800)]
    public void The_same_values_give_the_same_bits_at_any_address(double special)
    {
        double[] values = [.. Enumerable.Range(0, 3001).Select(i => i % 17 == 3 ? special : 5 * Math.Sin(i))];

        double[][] results = [.. Enumerable.Range(0, 8).Select(offset => ExpAt(offset, values))];

        results.Should().AllSatisfy(result => result.Should().Equal(results[0]));
        Near(results[0], values.Select(Math.Exp), 1e-15);
    }

    [Fact]
    public void Identical_fits_with_a_missing_year_agree_to_the_bit()
    {
        MortalityData data = Simulated.Population(Simulated.Walk(31, 1), seed: 1, change: (_, year, deaths) =>
            year == 2000 ? double.NaN : deaths
        );

        double[][] fits = [.. Enumerable.Range(0, 20).Select(_ => data.Graduate().FitLeeCarter().FittedRates.Cells())];

        fits.Should().AllSatisfy(fit => fit.Should().Equal(fits[0]));
    }

    [Fact]
    public void The_library_never_calls_the_exp_that_depends_on_addresses()
    {
        string[] files = Directory.GetFiles(Path.Combine(Places.Root, "src"), "*.cs", SearchOption.AllDirectories);

        IEnumerable<string> code = files.SelectMany(File.ReadLines).Where(line => !line.TrimStart().StartsWith('/'));

        code.Should().Contain(line => line.Contains("Vectors.Exp("));
        code.Should().NotContain(line => line.Contains("TensorPrimitives.Exp"));
    }

    private static double[] ExpAt(int offset, double[] values)
    {
        Span<double> place = new double[values.Length + offset].AsSpan(offset);
        values.CopyTo(place);
        Vectors.Exp(place, place);
        return place.ToArray();
    }
}
