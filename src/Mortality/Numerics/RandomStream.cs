using System.Runtime.CompilerServices;
using MathNet.Numerics;

namespace Mortality.Numerics;

/// <summary>What a stream of draws is for, so that one seed never gives two uses the same numbers.</summary>
internal enum RandomUse
{
    Paths = 1,
    Bootstrap = 2,
    Samples = 3,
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
    private const double TailStart = 3.654152885361009, LayerArea = 0.004928673233974658;
    private static readonly double[] Edges = ZigguratEdges();

    private ulong _state = Mix(Mix((ulong)seed * Increment + (ulong)use) + (ulong)stream * Increment);

    /// <summary>Strictly between 0 and 1.</summary>
    public double Uniform() => ((long)(Next() >> 11) | 1) * Unit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Normal()
    {
        ulong bits = Next();
        int layer = (byte)bits;
        double x = ((long)bits >> 10) * Unit * Edges[layer];
        return Math.Abs(x) < Edges[layer + 1] ? x : NormalAtEdge(layer, x);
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

        double b = 0.931 + 2.53 * Math.Sqrt(mean), a = -0.059 + 0.02483 * b;
        while (true)
        {
            double u = Uniform() - 0.5, v = Uniform(), side = 0.5 - Math.Abs(u);
            double count = Math.Floor((2 * a / side + b) * u + mean + 0.43);
            if (side >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2))
                return count;
            if (count >= 0 && (side >= 0.013 || v <= side)
                && Math.Log(v * (1.1239 + 1.1328 / (b - 3.4)) / (a / (side * side) + b)) <= LogPoissonProbability(count, mean))
            {
                return count;
            }
        }
    }

    // Stirling's series, in the form that does not cancel at large counts.
    private static double LogPoissonProbability(double count, double mean) =>
        count < 30
            ? count * Math.Log(mean) - mean - SpecialFunctions.FactorialLn((int)count)
            : -(PoissonCounts.Deviance(count, mean) + Math.Log(2 * Math.PI * count)) / 2 - (1 - 1 / (30 * count * count)) / (12 * count);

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
            return double.Lerp(Density(Edges[layer]), Density(Edges[layer + 1]), Uniform()) < Density(x) ? x : Normal();
        while (true)
        {
            double beyond = -Math.Log(Uniform()) / TailStart;
            if (-2 * Math.Log(Uniform()) > beyond * beyond)
                return Math.CopySign(TailStart + beyond, x);
        }
    }
}
