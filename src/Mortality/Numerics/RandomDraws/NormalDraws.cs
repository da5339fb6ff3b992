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

    /// <summary>How far each layer reaches from 0. The peak's 0 comes last.</summary>
    public static ReadOnlySpan<double> WidthOfEachLayer => Widths;

    public static double Next(ref SplitMix64 generator)
    {
        ulong bits = generator.NextBits();
        int layer = LayerOf(bits);
        double x = PlaceAcross(bits, Widths[layer]);
        return Math.Abs(x) < Widths[layer + 1] ? x : SettleAtEdge(ref generator, layer, x);
    }

    /// <summary>Fills each lane of some vectors with the draws that <see cref="Next"/> gives its generator.</summary>
    public static void Write<T>(Span<SplitMix64> generators, Span<T> normals)
        where T : struct, ISimdVector<T>
    {
        Span<double> numbers = Lanes.Numbers(normals);
        if (numbers.IsEmpty)
            return;

        if (FourNormalDraws.IsSupported && T.Count % FourNormalDraws.Count == 0)
        {
            for (int lane = 0; lane < T.Count; lane += FourNormalDraws.Count)
                FourNormalDraws.Write(generators[lane..], numbers[lane..], stride: T.Count);
            return;
        }

        for (int lane = 0; lane < T.Count; lane++)
            WriteLane(ref generators[lane], numbers[lane..], stride: T.Count);
    }

    /// <summary>Finishes a draw whose place x, from the generator's last bits, fell at an edge.</summary>
    public static double SettleLastDraw(ref SplitMix64 generator, double x) =>
        SettleAtEdge(ref generator, LayerOf(generator.LastBits), x);

    private static void WriteLane(ref SplitMix64 generator, Span<double> numbers, int stride)
    {
        for (int i = 0; i < numbers.Length; i += stride)
        {
            i = WriteUntilEdge(ref generator, Widths, numbers, i, stride);
            if (i < numbers.Length)
                numbers[i] = Next(ref generator);
        }
    }

    /// <summary>Stops before the one draw in seventy that falls at an edge, and returns its place.</summary>
    /// <remarks>With a copy of the generator, and no call inside it, the loop keeps everything in registers.</remarks>
    [MethodImpl(Kernel.CompiledAlone)]
    private static int WriteUntilEdge(
        ref SplitMix64 generator,
        ReadOnlySpan<double> widths,
        Span<double> numbers,
        int at,
        int stride
    )
    {
        SplitMix64 used = generator;
        for (SplitMix64 ahead = used; at < numbers.Length; at += stride)
        {
            ulong bits = ahead.NextBits();
            int layer = LayerOf(bits);
            double x = PlaceAcross(bits, widths[layer]);
            if (Math.Abs(x) >= widths[layer + 1])
                break;

            numbers[at] = x;
            used = ahead;
        }

        generator = used;
        return at;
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
