using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>
/// Judges, before any solve, which methods are accurate enough to smooth one series. The stiffer the series, that is,
/// the more its penalty outweighs its data, the more a rounding grows.
/// </summary>
internal static class Stiffness
{
    // A rounding of 1e-16 may grow to about 1e-9.
    private const double MostGrowth = 1e7;

    private const double LeastCholeskyLambda = 1e-100;
    private const double MostCholeskyLambda = 1e100;

    /// <summary>Whether W + P may be formed and factorised in doubles.</summary>
    public static bool SuitsCholesky(ReadOnlySpan<double> weights, double lambda, int order)
    {
        bool isOrdinaryLambda = lambda > LeastCholeskyLambda && lambda < MostCholeskyLambda;
        return isOrdinaryLambda && Condition(weights, lambda, order) <= MostGrowth;
    }

    /// <summary>Whether Givens rotations may work in doubles.</summary>
    /// <remarks>They lose half as many digits as Cholesky, and never more than extrapolating n points does.</remarks>
    public static bool SuitsDoubleRotations(ReadOnlySpan<double> weights, double lambda, int order) =>
        AlwaysSuitsDoubleRotations(weights.Length, order)
        || Condition(weights, lambda, order) <= MostGrowth * MostGrowth;

    /// <summary>Whether a series is so short that they may, whatever its weights and its lambda.</summary>
    public static bool AlwaysSuitsDoubleRotations(int points, int order) => Math.Pow(2.0 * points, order) <= MostGrowth;

    /// <summary>
    /// How many times a rounding grows in Cholesky: <c>lambda 4^q / w</c> for the least positive weight w, times the
    /// cost of bridging the longest run of zero weights.
    /// </summary>
    private static double Condition(ReadOnlySpan<double> weights, double lambda, int order)
    {
        double leastWeight = TensorPrimitives.Min(weights);
        if (leastWeight < 0 || double.IsNaN(leastWeight))
            return double.PositiveInfinity;

        int longestGap = 0;
        if (leastWeight == 0)
            (leastWeight, longestGap) = LeastPositiveAndLongestGap(weights);
        return Math.Max(1, lambda / leastWeight) * Math.Pow(2.0 * (1 + longestGap), 2 * order);
    }

    private static (double LeastPositive, int LongestGap) LeastPositiveAndLongestGap(ReadOnlySpan<double> weights)
    {
        double leastPositive = double.MaxValue;
        int longestGap = 0;
        int gap = 0;
        foreach (double weight in weights)
        {
            gap = weight == 0 ? gap + 1 : 0;
            longestGap = Math.Max(longestGap, gap);
            if (weight > 0 && weight < leastPositive)
                leastPositive = weight;
        }

        return (leastPositive, longestGap);
    }
}
