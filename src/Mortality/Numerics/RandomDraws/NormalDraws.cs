using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>The normal draws of a <see cref="RandomStream"/>, by Marsaglia and Tsang's ziggurat.</summary>
/// <remarks>
/// Layers of equal area cover the curve <c>exp(-x^2 / 2)</c>, and the lowest holds the tail. A draw picks a layer and
/// a place across it. A place within the width of the layer above is under the curve, and is the answer. Only one
/// beyond that, at the layer's edge, needs more work.
/// </remarks>
internal static class NormalDraws
{
    private const int Layers = 256;
    private const double TailStart = 3.654152885361009;
    private const double LayerArea = 0.004928673233974658;

    // For each layer, from the lowest up: how far it reaches from 0, and the curve's height there. The peak comes last.
    private static readonly double[] Widths = LayerWidths();
    private static readonly double[] Heights = Array.ConvertAll(Widths, Density);

    public static double Next(ref SplitMix64 generator)
    {
        ulong bits = generator.NextBits();
        int layer = LayerOf(bits);
        double x = PlaceAcross(bits, Widths[layer]);
        return Math.Abs(x) < Widths[layer + 1] ? x : SettleAtEdge(ref generator, layer, x);
    }

    /// <inheritdoc cref="RandomStream.CumulateNormals"/>
    public static void Cumulate(ref SplitMix64 generator, double start, double mean, double scale, Span<double> sums)
    {
        while (true)
        {
            int written = CumulateUntilEdge(generator, start, mean, scale, Widths, sums);
            generator.Skip(written);
            if (written == sums.Length)
                return;

            // The draw at an edge is made the ordinary way, and the rest of the walk starts from it.
            double beforeEdge = written > 0 ? sums[written - 1] : start;
            start = beforeEdge + (mean + scale * Next(ref generator));
            sums[written] = start;
            sums = sums[(written + 1)..];
        }
    }

    /// <summary>Stops at the one draw in seventy that falls at an edge. Returns how many sums it wrote.</summary>
    /// <remarks>With a copy of the generator, and no call inside it, the loop keeps everything in registers.</remarks>
    [MethodImpl(Kernel.CompiledAlone)]
    private static int CumulateUntilEdge(
        SplitMix64 generator,
        double sum,
        double mean,
        double scale,
        ReadOnlySpan<double> widths,
        Span<double> sums
    )
    {
        // A known length spares the loop its bounds checks.
        widths = widths[..(Layers + 1)];
        for (int i = 0; i < sums.Length; i++)
        {
            ulong bits = generator.NextBits();
            int layer = LayerOf(bits);
            double x = PlaceAcross(bits, widths[layer]);
            if (Math.Abs(x) >= widths[layer + 1])
                return i;

            sum += mean + scale * x;
            sums[i] = sum;
        }

        return sums.Length;
    }

    /// <summary>The lowest byte picks a layer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LayerOf(ulong bits) => (byte)bits;

    /// <summary>The highest 54 bits pick a signed place across it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double PlaceAcross(ulong bits, double width) => ((long)bits >> 10) * SplitMix64.FractionUnit * width;

    /// <summary>Keeps x if a random height in its layer is under the curve, and otherwise draws afresh.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double SettleAtEdge(ref SplitMix64 generator, int layer, double x)
    {
        if (layer == 0)
            return Math.CopySign(NextInTail(ref generator), x);

        double height = Heights[layer] + generator.NextUniform() * (Heights[layer + 1] - Heights[layer]);
        return height < Density(x) ? x : Next(ref generator);
    }

    /// <summary>A draw beyond the start of the tail, by rejection from an exponential one.</summary>
    private static double NextInTail(ref SplitMix64 generator)
    {
        while (true)
        {
            double beyond = -Math.Log(generator.NextUniform()) / TailStart;
            if (-2 * Math.Log(generator.NextUniform()) > beyond * beyond)
                return TailStart + beyond;
        }
    }

    private static double Density(double x) => Math.Exp(-x * x / 2);

    private static double[] LayerWidths()
    {
        var widths = new double[Layers + 1];
        widths[0] = LayerArea / Density(TailStart);
        widths[1] = TailStart;
        for (int layer = 2; layer < Layers; layer++)
        {
            double widthBelow = widths[layer - 1];
            double height = LayerArea / widthBelow + Density(widthBelow);
            widths[layer] = Math.Sqrt(-2 * Math.Log(height));
        }

        return widths;
    }
}
