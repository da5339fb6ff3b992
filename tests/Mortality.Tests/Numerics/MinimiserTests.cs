using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>Minimisers, on functions whose minimum is known.</summary>
public class MinimiserTests
{
    [Fact]
    public void Brents_minimiser_finds_a_minimum_without_leaving_its_bounds()
    {
        List<double> tried = [];

        (double at, _) = BrentMinimiser.Minimise(
            Skewed,
            low: Trial(-1),
            best: Trial(0),
            high: Trial(5),
            tolerance: 1e-6
        );

        at.Should().BeApproximately(Math.Log(2), 2e-6);
        tried.Should().OnlyContain(x => x >= -1 && x <= 5).And.HaveCountLessThan(20);

        (double At, double Value) Trial(double x) => (x, Skewed(x));

        double Skewed(double x)
        {
            tried.Add(x);
            return Math.Exp(x) - 2 * x;
        }
    }
}
