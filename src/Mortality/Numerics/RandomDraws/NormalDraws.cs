using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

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

    /// <summary>Fills each lane of some vectors with the draws that <see cref="Next"/> gives its generator.</summary>
    public static void Write<T>(Span<SplitMix64> generators, Span<T> normals)
        where T : struct, ISimdVector<T>
    {
        if (T.Count == 1)
            WriteInTurn(ref generators[0], Lanes.Numbers(normals));
        else
            WriteSideBySide(generators, normals);
    }

    private static void WriteInTurn(ref SplitMix64 generator, Span<double> normals)
    {
        while (true)
        {
            int written = WriteUntilEdge(generator, Widths, normals);
            generator.Skip(written);
            if (written == normals.Length)
                return;

            normals[written] = Next(ref generator);
            normals = normals[(written + 1)..];
        }
    }

    /// <summary>Stops at the one draw in seventy that falls at an edge. Returns how many it wrote.</summary>
    /// <remarks>With a copy of the generator, and no call inside it, the loop keeps everything in registers.</remarks>
    [MethodImpl(Kernel.CompiledAlone)]
    private static int WriteUntilEdge(SplitMix64 generator, ReadOnlySpan<double> widths, Span<double> normals)
    {
        // A known length spares the loop its bounds checks.
        widths = widths[..(Layers + 1)];
        for (int i = 0; i < normals.Length; i++)
        {
            ulong bits = generator.NextBits();
            int layer = LayerOf(bits);
            double x = PlaceAcross(bits, widths[layer]);
            if (Math.Abs(x) >= widths[layer + 1])
                return i;

            normals[i] = x;
        }

        return normals.Length;
    }

    /// <summary>The generators advance together. Only one whose draw falls at an edge takes more bits.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void WriteSideBySide<T>(Span<SplitMix64> generators, Span<T> normals)
        where T : struct, ISimdVector<T>
    {
        Span<ulong> bits = stackalloc ulong[T.Count];
        while (true)
        {
            (int written, int edges) = WriteUntilEdge(generators, bits, Widths, normals);
            if (edges == 0)
                return;

            Span<double> draws = Lanes.Of(ref normals[written]);
            for (; edges != 0; edges &= edges - 1)
            {
                int lane = BitOperations.TrailingZeroCount(edges);
                draws[lane] = SettleAtEdge(ref generators[lane], LayerOf(bits[lane]), draws[lane]);
            }

            normals = normals[(written + 1)..];
        }
    }

    /// <summary>Stops at the first vector that has a place at an edge, and leaves its places and its bits.</summary>
    /// <returns>How many vectors came before it, and a bit for each of its lanes that is at an edge.</returns>
    [MethodImpl(Kernel.CompiledAlone)]
    private static (int Written, int Edges) WriteUntilEdge<T>(
        Span<SplitMix64> generators,
        Span<ulong> bits,
        ReadOnlySpan<double> widths,
        Span<T> normals
    )
        where T : struct, ISimdVector<T>
    {
        generators = generators[..T.Count];
        bits = bits[..T.Count];
        widths = widths[..(Layers + 1)];
        for (int i = 0; i < normals.Length; i++)
        {
            SplitMix64.NextBits(generators, bits);
            Span<Vector128<double>> pairs = MemoryMarshal.Cast<double, Vector128<double>>(Lanes.Of(ref normals[i]));
            int edges = 0;
            for (int lane = 0; lane < T.Count; lane += 2)
                edges |= PlaceTwo(bits.Slice(lane, 2), widths, out pairs[lane / 2]) << lane;
            if (edges != 0)
                return (i, edges);
        }

        return (normals.Length, 0);
    }

    /// <summary><see cref="PlaceAcross"/> for two draws. Returns a bit for each that is at an edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PlaceTwo(ReadOnlySpan<ulong> bits, ReadOnlySpan<double> widths, out Vector128<double> places)
    {
        int first = LayerOf(bits[0]);
        int second = LayerOf(bits[1]);
        Vector128<double> across = Vector128.ConvertToDouble(Vector128.Create(bits).AsInt64() >> 10);
        places = across * SplitMix64.FractionUnit * Vector128.Create(widths[first], widths[second]);

        Vector128<double> widthsAbove = Vector128.Create(widths[first + 1], widths[second + 1]);
        return (int)Vector128.GreaterThanOrEqual(Vector128.Abs(places), widthsAbove).ExtractMostSignificantBits();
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
