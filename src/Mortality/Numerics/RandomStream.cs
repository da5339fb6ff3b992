using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Mortality.Numerics;

/// <summary>What a stream of draws is for, so that one seed never gives two uses the same numbers.</summary>
internal enum RandomUse
{
    Paths = 1,
    Bootstrap = 2,
    Samples = 3,
    CohortPaths = 4,
}

/// <summary>Random draws that depend only on a seed and the number of the stream: Steele, Lea and Flood's SplitMix64.</summary>
/// <remarks>
/// Users' seeds must give the same draws in every release, so none of this may change, and none of it is left to a dependency.
/// Each path or replicate has a stream of its own, which makes the draws independent of the threads.
/// </remarks>
internal struct RandomStream(long seed, RandomUse use, int stream)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;
    private const double Unit = 1.0 / (1L << 53);

    // Marsaglia and Tsang's ziggurat: 256 layers of equal area under exp(-x^2 / 2). The lowest holds the tail.
    private const double TailStart = 3.654152885361009,
        LayerArea = 0.004928673233974658;
    private static readonly double[] Edges = ZigguratEdges(),
        Heights = Array.ConvertAll(Edges, Density);

    private ulong _state = Mix(Mix((ulong)seed * Increment + (ulong)use) + (ulong)stream * Increment);

    /// <summary>Strictly between 0 and 1.</summary>
    public double Uniform() => ((long)(Next() >> 11) | 1) * Unit;

    public double Normal()
    {
        ulong bits = Next();
        double x = Across(bits, Edges);
        return Math.Abs(x) < Edges[(byte)bits + 1] ? x : NormalAtEdge((byte)bits, x);
    }

    /// <summary>
    /// Draws the same numbers as <see cref="Normal"/> would, and writes the running sum of <c>mean + scale * draw</c>.
    /// </summary>
    public void CumulateNormals(double start, double mean, double scale, Span<double> sums)
    {
        while (true)
        {
            int count = CumulateInside(_state, start, mean, scale, Edges, sums);
            _state += (ulong)count * Increment;
            if (count == sums.Length)
                return;
            start = sums[count] = (count > 0 ? sums[count - 1] : start) + (mean + scale * Normal());
            sums = sums[(count + 1)..];
        }
    }

    /// <summary>By inversion for small means, and otherwise by Hörmann's transformed rejection.</summary>
    public double Poisson(double mean)
    {
        if (mean < 10)
        {
            int count = 0;
            for (double term = Math.Exp(-mean), left = Uniform() - term; left > 0 && term > 0; left -= term)
                term *= mean / ++count;
            return count;
        }

        double b = 0.931 + 2.53 * Math.Sqrt(mean),
            a = -0.059 + 0.02483 * b;
        while (true)
        {
            double u = Uniform() - 0.5,
                v = Uniform(),
                side = 0.5 - Math.Abs(u);
            double count = Math.Floor((2 * a / side + b) * u + mean + 0.43);
            if (side >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2))
                return count;
            if (
                count >= 0
                && (side >= 0.013 || v <= side)
                && Math.Log(v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (side * side) + b))
                    <= LogPoissonProbability(count, mean)
            )
            {
                return count;
            }
        }
    }

    // Stops at the one draw in seventy that falls at an edge. With no call inside it, the loop keeps everything in registers.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static int CumulateInside(
        ulong state,
        double sum,
        double mean,
        double scale,
        ReadOnlySpan<double> edges,
        Span<double> sums
    )
    {
        edges = edges[..257];
        for (int i = 0; i < sums.Length; i++)
        {
            ulong bits = Mix(state += Increment);
            double x = Across(bits, edges);
            if (Math.Abs(x) >= edges[(byte)bits + 1])
                return i;
            sums[i] = sum += mean + scale * x;
        }

        return sums.Length;
    }

    // The lowest byte picks a layer, and the highest bits a signed place across it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Across(ulong bits, ReadOnlySpan<double> edges) =>
        ((long)bits >> 10) * Unit * edges[(byte)bits];

    // Stirling's series, in the form that does not cancel at large counts.
    private static double LogPoissonProbability(double count, double mean) =>
        count < 30
            ? count * Math.Log(mean) - mean - SpecialFunctions.FactorialLn((int)count)
            : -(PoissonCounts.Deviance(count, mean) + Math.Log(2 * Math.PI * count)) / 2
                - (1 - 1 / (30 * count * count)) / (12 * count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private static double Density(double x) => Math.Exp(-x * x / 2);

    private static double[] ZigguratEdges()
    {
        var edges = new double[257];
        (edges[0], edges[1]) = (LayerArea / Density(TailStart), TailStart);
        for (int i = 2; i < 256; i++)
            edges[i] = Math.Sqrt(-2 * Math.Log(LayerArea / edges[i - 1] + Density(edges[i - 1])));
        return edges;
    }

    private ulong Next() => Mix(_state += Increment);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double NormalAtEdge(int layer, double x)
    {
        if (layer > 0)
            return Heights[layer] + Uniform() * (Heights[layer + 1] - Heights[layer]) < Density(x) ? x : Normal();
        while (true)
        {
            double beyond = -Math.Log(Uniform()) / TailStart;
            if (-2 * Math.Log(Uniform()) > beyond * beyond)
                return Math.CopySign(TailStart + beyond, x);
        }
    }
}
