using System.Runtime.InteropServices;
using CsCheck;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>The kernels in SIMD lanes, at every width, against their scalar formulas.</summary>
public class LanesTests
{
    [Fact]
    public void Each_lane_follows_the_scalar_formulas()
    {
        ForAll(Gen.Select(Gen.Double[0.01, 1].Array[8 * 7], OneOf(1e-9, 0.02, 5)), count: 100, each =>
        {
            CheckFormulas<Scalar>(each.Item1, each.Item2);
            CheckFormulas<NativeVector>(each.Item1, each.Item2);
            CheckFormulas<TwinVector>(each.Item1, each.Item2);
            CheckFormulas<WideVector>(each.Item1, each.Item2);
        });
    }

    [Fact]
    public void The_short_ways_to_exp_change_no_bit()
    {
        ForAll(Gen.Select(Gen.Double[0, 1].Array[8 * 7], OneOf(0.3, 0.35, 600)), count: 100, each =>
        {
            double[] rising = [.. each.Item1.Select(share => share * each.Item2).Order()];
            CheckExp<Scalar>(rising);
            CheckExp<TwinVector>(rising);
            CheckExp<WideVector>(rising);
        });
    }

    [Fact]
    public void The_total_deviance_and_the_residuals_leave_out_what_is_missing()
    {
        double[] counts = [3, 0, 1e6, 7, double.NaN, 2, 0, 40, 12];
        double[] means = [2.5, 0.3, 1e6 + 9, 0, double.NaN, double.NaN, double.NaN, 55, 12];
        double expected = counts.Zip(means, PoissonCounts.Deviance).Where(double.IsFinite).Sum();
        var residuals = new double[counts.Length];

        PoissonCounts.PearsonResiduals(counts, means, rate: 2, residuals);

        Near(PoissonCounts.TotalDeviance(counts, means), expected, 1e-14);
        Near(residuals, counts.Zip(means, (count, mean) => mean > 0 ? (count - 2 * mean) / Math.Sqrt(2 * mean) : 0), 0);
    }

    private static void CheckExp<T>(double[] x)
        where T : struct, ISimdVector<T>
    {
        double[] ofPlus = [.. x];
        var ofMinus = new double[x.Length];

        Lanes.ExpInPlace(MemoryMarshal.Cast<double, T>(ofPlus.AsSpan()), out _);
        Lanes.ExpOfMinus(MemoryMarshal.Cast<double, T>(x.AsSpan()), MemoryMarshal.Cast<double, T>(ofMinus.AsSpan()));

        ofPlus.Should().Equal(x.Select(each => ShortExp.Of(new Scalar(each)).Value));
        ofMinus.Should().Equal(x.Select(each => ShortExp.Of(new Scalar(-each)).Value));
    }

    private static void CheckFormulas<T>(double[] numbers, double scale)
        where T : struct, ISimdVector<T>
    {
        double[] weights = [3, -1, 4, 1, 5];
        Span<T> x = MemoryMarshal.Cast<double, T>(numbers.AsSpan())[..7];
        var products = new T[9];
        Lanes.RunningProducts<T>(x, products);
        T argument = T.From(-scale) * x[0];

        for (int lane = 0; lane < T.Count; lane++)
        {
            var own = new double[7];
            Lanes.Read(x, lane, own);
            double sum = weights.Select((weight, i) => weight * own[i]).Sum();
            double withComplements = weights.Select((weight, i) => weight * own[i] * (1 - own[i + 1])).Sum();
            double product = own.Aggregate((one, other) => one * other) * own[^1];

            Near(Lanes.At(Lanes.WeightedSum<T>(weights, x), lane), sum, 1e-14);
            Near(Lanes.At(Lanes.WeightedSumWithComplements<T>(weights, x, x[1..]), lane), withComplements, 1e-14);
            Lanes.At(products[8], lane).Should().Be(product);
            Near(
                Lanes.At(Lanes.MeanExp(argument, ShortExp.Of(argument)), lane),
                AccurateMath.MeanExp(-scale * own[0]),
                5e-14
            );
            Near(Lanes.At(PoissonCounts.Deviance(x[0], x[1]), lane), PoissonCounts.Deviance(own[0], own[1]), 1e-14);
        }
    }
}
