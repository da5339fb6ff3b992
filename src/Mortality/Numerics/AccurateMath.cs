namespace Mortality.Numerics;

/// <summary>Functions that keep their digits near 0. The runtime's <c>ExpM1</c> and <c>LogP1</c> do not.</summary>
internal static class AccurateMath
{
    /// <summary><c>exp(x) - 1</c>.</summary>
    public static double ExpMinusOne(double x) => Math.Abs(x) < 0.5 ? x * MeanExp(x) : Math.Exp(x) - 1;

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
        return power == 1 ? 1 : (power - 1) / (Math.Abs(x) < 0.5 ? Math.Log(power) : x);
    }

    /// <summary><c>1 + r + ... + r^(n - 1)</c> for a ratio of at least 0. The count may be infinite where r is below 1.</summary>
    public static double GeometricSum(double ratio, double count)
    {
        if (double.IsPositiveInfinity(count))
            return 1 / (1 - ratio);
        if (ratio == 0 || count == 0)
            return Math.Min(count, 1);
        double log = Math.Log(ratio);
        return count * MeanExp(count * log) / MeanExp(log);
    }
}
