using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>Estimates, before any solve, how many times a rounding grows when one series is smoothed.</summary>
internal static class Stiffness
{
    // A rounding of 1e-16 may grow to about 1e-9.
    private const double MostGrowth = 1e7;

    /// <summary>Whether W + P may be formed and factorised in doubles.</summary>
    public static bool SuitsCholesky(ReadOnlySpan<double> weights, double lambda, int order) =>
        lambda is > 1e-100 and < 1e100 && Condition(weights, lambda, order) <= MostGrowth;

    /// <summary>
    /// Whether rotations may work in doubles. They lose half as many digits, and never more than extrapolating n points does.
    /// </summary>
    public static bool SuitsDoubleRotations(ReadOnlySpan<double> weights, double lambda, int order) =>
        Math.Pow(2.0 * weights.Length, order) <= MostGrowth
        || Condition(weights, lambda, order) <= MostGrowth * MostGrowth;

    // lambda 4^q / w, times the cost of bridging the longest run of zero weights.
    private static double Condition(ReadOnlySpan<double> weights, double lambda, int order)
    {
        double least = TensorPrimitives.Min(weights);
        int longestGap = 0;
        if (!(least >= 0))
            return double.PositiveInfinity;
        if (least == 0)
        {
            least = double.MaxValue;
            int gap = 0;
            foreach (double weight in weights)
            {
                gap = weight == 0 ? gap + 1 : 0;
                longestGap = Math.Max(longestGap, gap);
                least = weight > 0 && weight < least ? weight : least;
            }
        }

        return Math.Max(1, lambda / least) * Math.Pow(2.0 * (1 + longestGap), 2 * order);
    }
}
