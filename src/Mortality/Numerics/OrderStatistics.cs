using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>Quantiles of a sample, in linear time. They reorder it.</summary>
internal static class OrderStatistics
{
    /// <summary>Linear between the order statistics: type 7 of Hyndman and Fan, the default of R.</summary>
    public static double Quantile(Span<double> sample, double probability)
    {
        double position = probability * (sample.Length - 1);
        int rank = (int)position;
        Select(sample, rank);
        return position == rank
            ? sample[rank]
            : sample[rank] + (position - rank) * (TensorPrimitives.Min<double>(sample[(rank + 1)..]) - sample[rank]);
    }

    /// <summary>The ends of the central share of each sample.</summary>
    public static (double[] Lower, double[] Upper) Central(IEnumerable<double[]> samples, double level)
    {
        (double Lower, double Upper)[] ends =
        [
            .. samples.Select(sample => (Quantile(sample, (1 - level) / 2), Quantile(sample, (1 + level) / 2))),
        ];
        return ([.. ends.Select(end => end.Lower)], [.. ends.Select(end => end.Upper)]);
    }

    // Hoare's selection: leaves the value of that rank in its place, with none larger before it and none smaller after.
    private static void Select(Span<double> sample, int rank)
    {
        (int left, int right) = (0, sample.Length - 1);
        while (left < right)
        {
            double pivot = sample[(left + right) >>> 1];
            int i = left,
                j = right;
            while (i <= j)
            {
                while (sample[i] < pivot)
                    i++;
                while (sample[j] > pivot)
                    j--;
                if (i <= j)
                {
                    (sample[i], sample[j]) = (sample[j], sample[i]);
                    (i, j) = (i + 1, j - 1);
                }
            }

            (left, right) = (j < rank ? i : left, rank < i ? j : right);
        }
    }
}
