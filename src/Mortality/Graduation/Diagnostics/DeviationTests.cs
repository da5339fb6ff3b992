using MathNet.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Tests of whether some deviations z are independent draws from the standard normal law. Each returns null where they
/// are too few, or too alike.
/// </summary>
internal static class DeviationTests
{
    private const int LeastDeviations = 3;
    private const double NegligibleFreedom = 1e-6;

    /// <summary>The sum of squares, against the upper tail of chi-square.</summary>
    public static TestResult? ChiSquare(List<double> z, double freedom)
    {
        if (z.Count < LeastDeviations || !(freedom > NegligibleFreedom))
            return null;
        double sumOfSquares = z.Sum(value => value * value);
        double upperTail = SpecialFunctions.GammaUpperRegularized(freedom / 2, sumOfSquares / 2);
        return new TestResult(sumOfSquares, upperTail);
    }

    /// <summary>The number that are positive, against both tails of the binomial law.</summary>
    public static TestResult? Signs(List<double> z)
    {
        if (z.Count < LeastDeviations)
            return null;
        int positive = z.Count(value => value > 0);
        int rarer = Math.Min(positive, z.Count - positive);

        double tail = 0;
        for (int k = 0; k <= rarer; k++)
            tail += Math.Exp(SpecialFunctions.BinomialLn(z.Count, k) - z.Count * Constants.Ln2);
        return new TestResult(positive, Math.Min(1, 2 * tail));
    }

    /// <summary>The number of runs of one sign, against both tails of Wald and Wolfowitz's normal law.</summary>
    public static TestResult? Runs(List<double> z)
    {
        if (z.Count < LeastDeviations)
            return null;
        int runs = 1;
        for (int i = 1; i < z.Count; i++)
        {
            if ((z[i] > 0) != (z[i - 1] > 0))
                runs++;
        }

        double positive = z.Count(value => value > 0);
        double mean = 1 + 2 * positive * (z.Count - positive) / z.Count;
        double variance = (mean - 1) * (mean - 2) / (z.Count - 1);
        return variance > 0 ? new TestResult(runs, BothNormalTails((runs - mean) / Math.Sqrt(variance))) : null;
    }

    /// <summary>The correlation r of each with the next, with <c>r sqrt(n)</c> against both normal tails.</summary>
    public static TestResult? Autocorrelation(List<double> z)
    {
        if (z.Count < LeastDeviations)
            return null;
        double mean = z.Average();
        double sumOfSquares = z.Sum(value => (value - mean) * (value - mean));
        double sumOfProducts = 0;
        for (int i = 1; i < z.Count; i++)
            sumOfProducts += (z[i - 1] - mean) * (z[i] - mean);

        double correlation = sumOfProducts / sumOfSquares;
        return sumOfSquares > 0 ? new TestResult(correlation, BothNormalTails(correlation * Math.Sqrt(z.Count))) : null;
    }

    private static double BothNormalTails(double score) => SpecialFunctions.Erfc(Math.Abs(score) / Constants.Sqrt2);
}
