using MathNet.Numerics;

namespace Mortality.Numerics;

/// <summary>The Poisson draws of a <see cref="RandomStream"/>.</summary>
internal static class PoissonDraws
{
    private const double LeastMeanForRejection = 10;
    private const double LeastCountForStirling = 30;

    public static double Next(ref SplitMix64 generator, double mean) =>
        mean < LeastMeanForRejection ? ByInversion(ref generator, mean) : ByRejection(ref generator, mean);

    /// <summary>Takes the probabilities of 0, 1, 2 and so on from a uniform draw, until nothing is left.</summary>
    private static int ByInversion(ref SplitMix64 generator, double mean)
    {
        int count = 0;
        double probability = Math.Exp(-mean);
        double remaining = generator.NextUniform() - probability;
        while (remaining > 0 && probability > 0)
        {
            count++;
            probability *= mean / count;
            remaining -= probability;
        }

        return count;
    }

    /// <summary>
    /// Hörmann's transformed rejection. One uniform draw u is turned into a count whose law is nearly right, and
    /// another, v, decides whether to keep it.
    /// </summary>
    private static double ByRejection(ref SplitMix64 generator, double mean)
    {
        double b = 0.931 + 2.53 * Math.Sqrt(mean);
        double a = -0.059 + 0.02483 * b;
        while (true)
        {
            double u = generator.NextUniform() - 0.5;
            double v = generator.NextUniform();
            double fromEnd = 0.5 - Math.Abs(u);
            double count = Math.Floor((2 * a / fromEnd + b) * u + mean + 0.43);

            // Most draws are settled without a logarithm.
            bool isSurelyKept = fromEnd >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2);
            if (isSurelyKept)
                return count;

            bool isSurelyRejected = count < 0 || (fromEnd < 0.013 && v > fromEnd);
            if (isSurelyRejected)
                continue;

            double envelopeScale = 1.1239 + 1.1328 / (b - 3.4);
            double slopeOfTransform = a / (fromEnd * fromEnd) + b;
            if (Math.Log(v * envelopeScale / slopeOfTransform) <= LogProbability(count, mean))
                return count;
        }
    }

    private static double LogProbability(double count, double mean)
    {
        if (count < LeastCountForStirling)
            return count * Math.Log(mean) - mean - SpecialFunctions.FactorialLn((int)count);

        // Stirling's series, in the form that does not cancel at large counts.
        double leadingTerms = -(PoissonCounts.Deviance(count, mean) + Math.Log(2 * Math.PI * count)) / 2;
        double correction = (1 - 1 / (30 * count * count)) / (12 * count);
        return leadingTerms - correction;
    }
}
