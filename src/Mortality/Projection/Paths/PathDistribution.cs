using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>The values that one quantity takes over simulated paths.</summary>
public sealed class PathDistribution
{
    private readonly double[] _values;

    internal PathDistribution(double[] values, IReadOnlyList<Note> notes)
    {
        _values = values;
        Notes = notes;
        Mean = TensorPrimitives.Sum<double>(values) / values.Length;
        StandardDeviation = StandardDeviationOf(values, Mean);
    }

    /// <summary>The number of paths.</summary>
    public int Count => _values.Length;

    /// <summary>The mean.</summary>
    public double Mean { get; }

    /// <summary>The sample standard deviation; 0 for a single path.</summary>
    public double StandardDeviation { get; }

    /// <summary>The notes of the paths, and of the life tables made on the first of them.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>What was valued, where a later step has to check that. A book's distribution has it.</summary>
    internal object? Subject { get; init; }

    /// <summary>The value on each path, without a copy.</summary>
    public ReadOnlySpan<double> AsSpan() => _values;

    /// <summary>A copy of the value on each path.</summary>
    public double[] ToArray() => [.. _values];

    /// <summary>
    /// A quantile, linear between the order statistics, as R computes it by default. 0.995 gives the value at risk of
    /// Solvency II.
    /// </summary>
    public double Quantile(double probability) => OrderStatistics.Quantile(ToArray(), Guard.Probability(probability));

    /// <summary>
    /// The mean of the values above a quantile: the cost of longevity, for an annuity. It is the quantile if none is
    /// above.
    /// </summary>
    public double UpperTailMean(double probability)
    {
        double quantile = Quantile(probability);
        return _values.Where(value => value > quantile).DefaultIfEmpty(quantile).Average();
    }

    /// <summary>The mean of the values below a quantile. It is the quantile if none is below.</summary>
    public double LowerTailMean(double probability)
    {
        double quantile = Quantile(probability);
        return _values.Where(value => value < quantile).DefaultIfEmpty(quantile).Average();
    }

    /// <summary>The mean, the standard deviation and the central 95%.</summary>
    public override string ToString()
    {
        string moments = Invariant($"mean {Mean:G6}, standard deviation {StandardDeviation:G4}");
        string interval = Invariant($"95% from {Quantile(0.025):G6} to {Quantile(0.975):G6}");
        return Summary($"Over {Counted(Count, "path")}: {moments}, {interval}", Notes);
    }

    private static double StandardDeviationOf(double[] values, double mean)
    {
        double squares = 0;
        foreach (double value in values)
            squares += (value - mean) * (value - mean);

        int degreesOfFreedom = Math.Max(1, values.Length - 1);
        return Math.Sqrt(squares / degreesOfFreedom);
    }
}
