namespace Mortality.Numerics;

/// <summary>Functions that keep their digits near 0. The runtime's <c>ExpM1</c> and <c>LogP1</c> do not.</summary>
internal static class AccurateMath
{
    // Nearer to 0 than this, exp(x) - 1 cancels.
    private const double NearZero = 0.5;

    /// <summary><c>exp(x) - 1</c>.</summary>
    public static double ExpMinusOne(double x) => Math.Abs(x) < NearZero ? x * MeanExp(x) : Math.Exp(x) - 1;

    /// <summary><c>ln(1 + x)</c>, by Kahan's correction for the rounding of 1 + x.</summary>
    public static double LogOnePlus(double x)
    {
        double sum = 1 + x;
        return sum == 1 ? x : Math.Log(sum) * (x / (sum - 1));
    }

    /// <summary><c>(exp(x) - 1) / x</c>: the mean of exp over 0 to x, which is 1 at 0.</summary>
    public static double MeanExp(double x)
    {
        double power = Math.Exp(x);
        if (power == 1)
            return 1;

        // The logarithm of the rounded power has the same error as power - 1, so the quotient has none.
        double exponent = Math.Abs(x) < NearZero ? Math.Log(power) : x;
        return (power - 1) / exponent;
    }

    /// <summary><c>1 + r + ... + r^(n - 1)</c>.</summary>
    /// <param name="ratio">r, which is at least 0.</param>
    /// <param name="count">n, which may be infinite where r is below 1.</param>
    public static double GeometricSum(double ratio, double count)
    {
        if (double.IsPositiveInfinity(count))
            return 1 / (1 - ratio);
        if (ratio == 0 || count == 0)
            return Math.Min(count, 1);

        // (r^n - 1) / (r - 1), in a form that holds at r = 1 too.
        double logRatio = Math.Log(ratio);
        return count * MeanExp(count * logRatio) / MeanExp(logRatio);
    }
}
