using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Mortality.Numerics;

/// <summary><see cref="NormalDraws.Next"/> for four generators at once, to the bit.</summary>
/// <remarks>The generators advance together. Only one whose draw falls at an edge takes more bits.</remarks>
internal static class FourNormalDraws
{
    public const int Count = SplitMix64.Four.Count;

    public static bool IsSupported => Avx2.IsSupported;

    /// <summary>Writes a draw of each generator side by side, and the next four a stride further on.</summary>
    public static void Write(Span<SplitMix64> generators, Span<double> numbers, int stride)
    {
        for (int at = 0; at < numbers.Length; at += stride)
        {
            (at, uint edges) = WriteUntilEdge(generators, NormalDraws.WidthOfEachLayer, numbers, at, stride);
            for (; edges != 0; edges &= edges - 1)
            {
                int lane = BitOperations.TrailingZeroCount(edges);
                numbers[at + lane] = NormalDraws.SettleLastDraw(ref generators[lane], numbers[at + lane]);
            }
        }
    }

    /// <summary>Writes places four at a time, and stops after the first four of which any is at an edge.</summary>
    /// <returns>Where the last four lie, and a bit for each of them that is at an edge.</returns>
    [MethodImpl(Kernel.CompiledAlone)]
    private static (int At, uint Edges) WriteUntilEdge(
        Span<SplitMix64> generators,
        ReadOnlySpan<double> widths,
        Span<double> numbers,
        int at,
        int stride
    )
    {
        // Any byte is a layer, and has one above it, so the loads need no check.
        ref readonly double firstWidth = ref widths[0];
        var four = new SplitMix64.Four(generators);
        uint edges = 0;
        for (; at < numbers.Length && edges == 0; at += stride)
        {
            // The bits pass through the memory of the draws, from which their layers are the quickest to read.
            Span<double> draws = numbers.Slice(at, Count);
            Vector256<ulong> bits = four.NextBits();
            bits.AsDouble().CopyTo(draws);
            (Vector256<double> own, Vector256<double> above) = WidthsOfLayers(ref draws[0], in firstWidth);

            Vector256<double> places = PlacesAcross(bits, own);
            places.CopyTo(draws);
            edges = Vector256.GreaterThanOrEqual(Vector256.Abs(places), above).ExtractMostSignificantBits();
        }

        four.CopyTo(generators);
        return (at - stride, edges);
    }

    /// <summary>The width of each draw's layer, and that of the layer above, which lies next to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vector256<double> Own, Vector256<double> Above) WidthsOfLayers(
        ref double draws,
        ref readonly double widths
    )
    {
        ref ulong bits = ref Unsafe.As<double, ulong>(ref draws);
        Vector128<double> first = Vector128.LoadUnsafe(in widths, (byte)bits);
        Vector128<double> second = Vector128.LoadUnsafe(in widths, (byte)Unsafe.Add(ref bits, 1));
        Vector128<double> third = Vector128.LoadUnsafe(in widths, (byte)Unsafe.Add(ref bits, 2));
        Vector128<double> fourth = Vector128.LoadUnsafe(in widths, (byte)Unsafe.Add(ref bits, 3));

        Vector256<double> firstAndThird = Vector256.Create(first, third);
        Vector256<double> secondAndFourth = Vector256.Create(second, fourth);
        return (Avx.UnpackLow(firstAndThird, secondAndFourth), Avx.UnpackHigh(firstAndThird, secondAndFourth));
    }

    /// <summary><c>(bits >> 10) 2^-53 width</c>. AVX2 cannot shift with a sign, so it masks and scales.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> PlacesAcross(Vector256<ulong> bits, Vector256<double> widths)
    {
        const long LowestOfPlace = 1 << 10;
        Vector256<long> highestBits = bits.AsInt64() & Vector256.Create(-LowestOfPlace);
        return Vector256.ConvertToDouble(highestBits) * (SplitMix64.FractionUnit / LowestOfPlace) * widths;
    }
}
