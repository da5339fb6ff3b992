using MathNet.Numerics;

namespace Mortality.Numerics;

/// <summary>The Poisson likelihood of one count, which may be fractional.</summary>
internal static class PoissonCounts
{
    /// <summary><c>2 (D ln(D / mu) - (D - mu))</c>, which is <c>2 mu</c> for a count of 0.</summary>
    public static double Deviance(double count, double mean)
    {
        if (count == 0)
            return 2 * mean;

        // x - ln(1 + x), by its series where the two would cancel.
        double x = (mean - count) / count;
        return 2
            * count
            * (Math.Abs(x) < 1e-3 ? x * x * (0.5 - x * (1.0 / 3 - x * (0.25 - x / 5))) : x - Math.Log(mean / count));
    }

    public static double Residual(double count, double mean) =>
        Math.CopySign(Math.Sqrt(Deviance(count, mean)), count - mean);

    public static double LogLikelihood(double count, double mean) =>
        count == 0 ? -mean : count * Math.Log(mean) - mean - SpecialFunctions.GammaLn(count + 1);
}
