using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>What the trend model learns from the recent years. Ages x, and years back u, are counted from 0.</summary>
internal sealed class TrendEstimates
{
    // With so many deaths, a year's departure from the trend is half believed.
    private const double DeathsForHalfBelief = 1_000;

    // The setback is measured against the best of so many last years.
    private const int YearsOfSetback = 10;

    private readonly RecentCounts _counts;

    // a and d, interleaved.
    private readonly double[] _point;

    private TrendEstimates(RecentCounts counts, double[] longTerm, double[] point, double[] expectedDeaths)
    {
        _counts = counts;
        _point = point;
        LongTerm = longTerm;
        Excess = [.. counts.YearlyDeaths.Zip(expectedDeaths, BelievedExcess)];
        OwnTrend = new double[longTerm.Length];
        JumpOff = new double[longTerm.Length];
        for (int x = 0; x < longTerm.Length; x++)
        {
            JumpOff[x] = point[2 * x] + Excess[0];
            OwnTrend[x] = point[2 * x + 1];
        }

        Improvement = Vectors.Sum(longTerm, OwnTrend);
        Shares = Vectors.Scaled(counts.WeightedDeaths, 1 / TensorPrimitives.Sum<double>(counts.WeightedDeaths));
        MeanImprovement = TensorPrimitives.Dot<double>(Shares, Improvement);
    }

    /// <summary>p: each age's improvement in the long run.</summary>
    public double[] LongTerm { get; }

    /// <summary>d: how much faster than that each age has improved of late.</summary>
    public double[] OwnTrend { get; }

    /// <summary>p + d.</summary>
    public double[] Improvement { get; }

    /// <summary>J: the log rates of the last year.</summary>
    public double[] JumpOff { get; }

    /// <summary>c: each age's share of the weighted deaths.</summary>
    public double[] Shares { get; }

    /// <summary>f: how far each year's log rates lie above the trend. It is 0 in a year that was left out.</summary>
    public double[] Excess { get; }

    /// <summary>The mean of p + d, with the shares as weights.</summary>
    public double MeanImprovement { get; }

    /// <summary>b: how far the last year lies above the best of the last ten.</summary>
    public double Setback
    {
        get
        {
            double best = Enumerable.Range(0, Math.Min(YearsOfSetback, Excess.Length)).Min(IndexAt);
            return IndexAt(0) - best;
        }
    }

    /// <summary>v: the root mean square of the excess.</summary>
    public double Volatility => Math.Sqrt(MeanOverYears(u => Excess[u] * Excess[u]));

    /// <summary>n.</summary>
    public double MeanYearlyDeaths => MeanOverYears(u => _counts.YearlyDeaths[u]);

    /// <summary>q: the root mean square of the own trend, with the shares as weights.</summary>
    public double SizeOfOwnTrend => Math.Sqrt(Shares.Zip(OwnTrend, (share, own) => share * own * own).Sum());

    public static TrendEstimates Fit(RecentCounts counts, double longTermRate)
    {
        double[] longTerm = [.. counts.Ages.Select(age => longTermRate * AgeProfiles.ShareOfImprovement(age))];
        (double[] point, double[] expectedDeaths) = new TrendSmoother(counts, longTerm).Minimise();
        return new TrendEstimates(counts, longTerm, point, expectedDeaths);
    }

    /// <summary>The mean of a past year's log rates less those of the jump-off, with the shares as weights.</summary>
    public double IndexAt(int u) => Excess[u] - Excess[0] + u * MeanImprovement;

    public double LogRateAt(int x, int u) => JumpOff[x] + (Excess[u] - Excess[0]) + u * Improvement[x];

    public double ComputeDegreesOfFreedom() => new TrendSmoother(_counts, LongTerm).DegreesOfFreedomAt(_point);

    private static double BelievedExcess(double deaths, double expected) =>
        Math.Log((deaths + DeathsForHalfBelief) / (expected + DeathsForHalfBelief));

    /// <summary>Over the years with exposure, by their weights.</summary>
    private double MeanOverYears(Func<int, double> valueAt)
    {
        double sum = 0;
        double weights = 0;
        for (int u = 0; u < _counts.YearCount; u++)
        {
            double weight = _counts.HasExposure(u) ? _counts.Weights[u] : 0;
            sum += weight * valueAt(u);
            weights += weight;
        }

        return sum / weights;
    }
}
