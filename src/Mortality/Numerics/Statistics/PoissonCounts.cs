using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics;

namespace Mortality.Numerics;

/// <summary>The Poisson likelihood of one count D, which may be fractional, given its mean mu.</summary>
internal static class PoissonCounts
{
    // Nearer to 0 than this, x and ln(1 + x) would cancel, and the series of their difference is used.
    private const double SeriesLimit = 1e-3;

    /// <summary><c>2 (D ln(D / mu) - (D - mu))</c>, which is <c>2 mu</c> for a count of 0.</summary>
    public static double Deviance(double count, double mean)
    {
        if (count == 0)
            return 2 * mean;

        // The deviance is 2 D (x - ln(1 + x)).
        double x = (mean - count) / count;
        if (Math.Abs(x) < SeriesLimit)
        {
            double series = x * x * (0.5 - x * (1.0 / 3 - x * (0.25 - x / 5)));
            return 2 * count * series;
        }

        return 2 * count * (x - Math.Log(mean / count));
    }

    /// <summary>The same in each SIMD lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Deviance<T>(T count, T mean)
        where T : struct, ISimdVector<T>
    {
        // A lane without a count takes a ratio of 1, which keeps the logarithm on its quick way.
        T zero = default;
        T ratio = T.IfBelow(zero, count, then: mean / count, otherwise: T.From(1));
        T x = ratio - T.From(1);
        T series = x * x * (T.From(0.5) - x * (T.From(1.0 / 3) - x * (T.From(0.25) - x * T.From(0.2))));
        T half = count * T.IfBelow(T.Abs(x), T.From(SeriesLimit), series, x - T.Log(ratio));
        return T.From(2) * T.IfBelow(zero, count, then: half, otherwise: mean);
    }

    /// <summary>The sum of those deviances that are finite. A missing mean leaves its count out.</summary>
    public static double TotalDeviance(ReadOnlySpan<double> counts, ReadOnlySpan<double> means)
    {
        int inVectors = counts.Length - counts.Length % NativeVector.Count;
        return SumOfFinite<NativeVector>(counts[..inVectors], means)
            + SumOfFinite<Scalar>(counts[inVectors..], means[inVectors..]);
    }

    /// <summary><c>(D - mu) / sqrt(mu)</c> with <c>mu = rate exposure</c>, and 0 where there is no exposure.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void PearsonResiduals(
        ReadOnlySpan<double> counts,
        ReadOnlySpan<double> exposures,
        double rate,
        Span<double> residuals
    )
    {
        int i = 0;
        for (; i <= counts.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            Vector<double> means = Vector.Create(exposures[i..]) * rate;
            Vector<double> scaled = (Vector.Create(counts[i..]) - means) / Vector.SquareRoot(means);
            Vector<double> isExposed = Vector.GreaterThan<double>(means, Vector<double>.Zero);
            (scaled & isExposed).CopyTo(residuals[i..]);
        }

        for (; i < counts.Length; i++)
        {
            double mean = exposures[i] * rate;
            residuals[i] = mean > 0 ? (counts[i] - mean) / Math.Sqrt(mean) : 0;
        }
    }

    /// <summary>The deviance residual: the root of the deviance, with the sign of <c>D - mu</c>.</summary>
    public static double Residual(double count, double mean) =>
        Math.CopySign(Math.Sqrt(Deviance(count, mean)), count - mean);

    /// <summary><c>D ln mu - mu - ln Gamma(D + 1)</c>.</summary>
    public static double LogLikelihood(double count, double mean) =>
        count == 0 ? -mean : count * Math.Log(mean) - mean - SpecialFunctions.GammaLn(count + 1);

    [MethodImpl(Kernel.CompiledAlone)]
    private static double SumOfFinite<T>(ReadOnlySpan<double> counts, ReadOnlySpan<double> means)
        where T : struct, ISimdVector<T>
    {
        ReadOnlySpan<T> countVectors = MemoryMarshal.Cast<double, T>(counts);
        ReadOnlySpan<T> meanVectors = MemoryMarshal.Cast<double, T>(means);
        T sum = default;
        for (int i = 0; i < countVectors.Length; i++)
        {
            T deviance = Deviance(countVectors[i], meanVectors[i]);
            sum += T.IfBelow(deviance, T.From(double.PositiveInfinity), then: deviance, otherwise: default);
        }

        return sum.Sum();
    }
}
