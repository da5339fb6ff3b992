using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Mortality.Numerics;

/// <summary>
/// Quantiles that MathNet's own functions miss: its search for Student's stops at 800, and fails for many degrees of freedom.
/// </summary>
internal static class Quantiles
{
    /// <summary>For a probability above one half. NaN degrees of freedom give NaN.</summary>
    public static double StudentT(double probability, double freedom)
    {
        double z = Normal.InvCDF(0, 1, probability),
            square = z * z;
        if (!(freedom <= 2_000))
        {
            // Fisher's expansion in 1 / freedom.
            double first = (square + 1) / 4,
                second = ((5 * square + 16) * square + 3) / 96;
            double third = (((3 * square + 19) * square + 17) * square - 15) / 384;
            return z * (1 + (first + (second + third / freedom) / freedom) / freedom);
        }

        // Bisection of ln t, which reaches the enormous quantiles of a fraction of a degree of freedom.
        double low = Math.Log(z),
            high = 350;
        for (int step = 0; step < 64; step++)
        {
            double middle = (low + high) / 2,
                tail =
                    SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + Math.Exp(2 * middle))) / 2;
            (low, high) = tail > 1 - probability ? (middle, high) : (low, middle);
        }

        return Math.Exp(high);
    }
}
