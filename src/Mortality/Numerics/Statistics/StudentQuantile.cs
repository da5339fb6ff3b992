using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Mortality.Numerics;

/// <summary>
/// Quantiles of Student's t. MathNet's own search for them stops at 800, and fails for many degrees of freedom.
/// </summary>
internal static class StudentQuantile
{
    // Beyond so many degrees of freedom, the expansion about the normal quantile is used.
    private const double MostFreedomToBisect = 2_000;

    // The square of such a t is still a finite double.
    private const double HighestLogT = 350;

    private const int Bisections = 64;

    /// <summary>For a probability above one half. NaN degrees of freedom give NaN.</summary>
    public static double Of(double probability, double freedom)
    {
        double normalQuantile = Normal.InvCDF(mean: 0, stddev: 1, probability);
        if (freedom <= MostFreedomToBisect)
            return ByBisection(probability, freedom, lowerBound: normalQuantile);
        return ByFishersExpansion(normalQuantile, freedom);
    }

    /// <summary>Bisects ln t, which reaches the enormous quantiles of a fraction of a degree of freedom.</summary>
    private static double ByBisection(double probability, double freedom, double lowerBound)
    {
        double low = Math.Log(lowerBound);
        double high = HighestLogT;
        for (int step = 0; step < Bisections; step++)
        {
            double middle = (low + high) / 2;
            if (UpperTail(tSquared: Math.Exp(2 * middle), freedom) > 1 - probability)
                low = middle;
            else
                high = middle;
        }

        return Math.Exp(high);
    }

    /// <summary>The probability of a value above t.</summary>
    private static double UpperTail(double tSquared, double freedom) =>
        SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + tSquared)) / 2;

    /// <summary>Three terms in 1 / freedom, which correct the normal quantile z.</summary>
    private static double ByFishersExpansion(double z, double freedom)
    {
        double square = z * z;
        double first = (square + 1) / 4;
        double second = ((5 * square + 16) * square + 3) / 96;
        double third = (((3 * square + 19) * square + 17) * square - 15) / 384;
        return z * (1 + (first + (second + third / freedom) / freedom) / freedom);
    }
}
