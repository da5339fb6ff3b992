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

    /// <summary>The deviance residual: the root of the deviance, with the sign of <c>D - mu</c>.</summary>
    public static double Residual(double count, double mean) =>
        Math.CopySign(Math.Sqrt(Deviance(count, mean)), count - mean);

    /// <summary><c>D ln mu - mu - ln Gamma(D + 1)</c>.</summary>
    public static double LogLikelihood(double count, double mean) =>
        count == 0 ? -mean : count * Math.Log(mean) - mean - SpecialFunctions.GammaLn(count + 1);
}
