using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// How far several indexes stray from their drifts in h years: <c>L (h driftError z_0 + z_1 + ... + z_h)</c>, where
/// each z has a standard normal for each index.
/// </summary>
/// <param name="factor">L, row-major: the Cholesky factor of the covariance of a year's changes.</param>
/// <param name="driftError">The standard error of a drift as a share of its sigma, or 0 if it is known.</param>
internal sealed class CorrelatedWalks(double[] factor, int indexCount, double driftError) : ShockProcess
{
    public override int IndexCount => indexCount;

    /// <summary>L, from some indexes. A gap of g years is one step, with g times the drift and variance.</summary>
    public static double[] EstimateFactor(int[] years, double[][] indexes)
    {
        double[][] innovations = Array.ConvertAll(indexes, k => InnovationsOf(years, k));

        // There is one step fewer than there are years, and the drift takes a degree of freedom.
        int freedom = years.Length - 2;
        var covariance = new double[indexes.Length * indexes.Length];
        for (int i = 0; i < indexes.Length; i++)
        {
            for (int j = 0; j <= i; j++)
                covariance[i * indexes.Length + j] = ShortSpans.Dot(innovations[i], innovations[j]) / freedom;
        }

        // With few years the covariance is only semi-definite, which does no harm here.
        SmallCholesky.Factorise(covariance, indexes.Length);
        return covariance;
    }

    public override double Covariance(int index, int otherIndex, int step)
    {
        double ofOneYear = ShortSpans.Dot(Row(index), Row(otherIndex));
        return ofOneYear * (step + (double)step * step * driftError * driftError);
    }

    // z_0 is drawn even if the drifts are known, so that a seed gives the same innovations either way.
    public override int NormalsFor(int steps) => (1 + steps) * indexCount;

    public override void Combine<T>(ReadOnlySpan<T> normals, Span<T> shocks)
    {
        int steps = shocks.Length / indexCount;
        Span<T> walks = stackalloc T[indexCount];
        for (int step = 0; step < steps; step++)
        {
            for (int index = 0; index < indexCount; index++)
            {
                T extraDrift = T.From(driftError) * normals[index];
                walks[index] += extraDrift + normals[(1 + step) * indexCount + index];
                shocks[index * steps + step] = Correlate<T>(index, walks);
            }
        }
    }

    private static double[] InnovationsOf(int[] years, double[] k)
    {
        double drift = RandomWalk.DriftOf(years, k);
        var innovations = new double[k.Length - 1];
        for (int t = 1; t < k.Length; t++)
        {
            int gap = years[t] - years[t - 1];
            innovations[t - 1] = (k[t] - k[t - 1] - gap * drift) / Math.Sqrt(gap);
        }

        return innovations;
    }

    /// <summary>A row of L times some independent walks. It needs only those up to its own.</summary>
    private T Correlate<T>(int index, ReadOnlySpan<T> walks)
        where T : struct, IArithmetic<T>
    {
        T sum = default;
        for (int other = 0; other <= index; other++)
            sum += T.From(factor[index * indexCount + other]) * walks[other];

        return sum;
    }

    private ReadOnlySpan<double> Row(int index) => factor.AsSpan(index * indexCount, indexCount);
}
