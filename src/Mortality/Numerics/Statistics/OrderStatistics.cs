using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>Quantiles of a sample, in linear time. They reorder it.</summary>
internal static class OrderStatistics
{
    /// <summary>Linear between the order statistics: type 7 of Hyndman and Fan, the default of R.</summary>
    public static double Quantile(Span<double> sample, double probability)
    {
        double position = probability * (sample.Length - 1);
        int rank = (int)position;
        PutInPlace(sample, rank);
        double below = sample[rank];
        if (position == rank)
            return below;

        double above = TensorPrimitives.Min<double>(sample[(rank + 1)..]);
        return below + (position - rank) * (above - below);
    }

    /// <summary>For each sample, the ends of the central interval that holds the given share of it.</summary>
    public static (double[] Lower, double[] Upper) CentralIntervals(
        IEnumerable<double[]> samples,
        double level,
        CancellationToken cancellationToken = default
    )
    {
        List<double> lower = [];
        List<double> upper = [];
        foreach (double[] sample in samples)
        {
            cancellationToken.ThrowIfCancellationRequested();
            lower.Add(Quantile(sample, (1 - level) / 2));
            upper.Add(Quantile(sample, (1 + level) / 2));
        }

        return (lower.ToArray(), upper.ToArray());
    }

    /// <summary>
    /// Hoare's selection: leaves the value of a rank in its place, with none larger before it and none smaller after.
    /// </summary>
    private static void PutInPlace(Span<double> sample, int rank)
    {
        int left = 0;
        int right = sample.Length - 1;
        while (left < right)
        {
            (int lastOfLow, int firstOfHigh) = Partition(sample, left, right);
            if (lastOfLow < rank)
                left = firstOfHigh;
            if (rank < firstOfHigh)
                right = lastOfLow;
        }
    }

    /// <summary>
    /// Splits a range around the value in its middle, into a low part and a high part. Anything between the two equals
    /// that value.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int LastOfLow, int FirstOfHigh) Partition(Span<double> sample, int left, int right)
    {
        double pivot = sample[(left + right) >>> 1];
        int up = left;
        int down = right;
        while (up <= down)
        {
            while (sample[up] < pivot)
                up++;
            while (sample[down] > pivot)
                down--;
            if (up <= down)
            {
                (sample[up], sample[down]) = (sample[down], sample[up]);
                up++;
                down--;
            }
        }

        return (down, up);
    }
}
