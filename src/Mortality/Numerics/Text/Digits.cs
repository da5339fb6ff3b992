using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mortality.Numerics;

/// <summary>Reads short numbers from ASCII, each with all of its digits at once and no branch on their count.</summary>
/// <remarks>
/// A pair of edges says where a number starts and ends in the text, and the next pair lies a stride further on. Loads
/// are unchecked, and take the 16 bytes before an end, so the text needs a margin of that many.
/// </remarks>
internal static class Digits
{
    // So many digits and their power of ten are exact, so their quotient is correctly rounded.
    private const int LongestDecimal = 15;
    private const int LongestWhole = 8;
    private const int LaneCount = 16;

    private const ulong EachByte = 0x0101_0101_0101_0101;

    // Times one of these, two neighbours leave 10 or 100 times the first plus the second in the second's place.
    private const ushort JoinOnes = (10 << 8) + 1;
    private const uint JoinTwos = (100 << 16) + 1;

    // The vector that starts n bytes in has ones in its last n lanes.
    private static readonly byte[] ZerosThenOnes =
    [
        .. new byte[LaneCount],
        .. Enumerable.Repeat(byte.MaxValue, LaneCount),
    ];

    // By the number of lanes after the mark.
    private static readonly Layout[] Layouts = [.. Enumerable.Range(0, LaneCount + 1).Select(LayoutFor)];

    /// <summary>False where reading a digit at a time is quicker.</summary>
    public static bool AreSupported => Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian;

    /// <returns>How many it read, before one that is not just 0 or 1.</returns>
    [MethodImpl(Kernel.CompiledAlone)]
    public static int ReadFlags(byte[] text, ReadOnlySpan<int> edges, int stride, Span<double> numbers)
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            int start = edges[i * stride];
            int digit = text[start] - '0';
            if ((uint)digit > 1 || edges[i * stride + 1] != start + 1)
                return i;
            numbers[i] = digit;
        }

        return numbers.Length;
    }

    /// <summary><c>sum digit[i] 10^i</c>, counted from the end.</summary>
    /// <returns>How many it read, before one that is not just one to eight digits.</returns>
    [MethodImpl(Kernel.CompiledAlone)]
    public static int ReadWholes(byte[] text, ReadOnlySpan<int> edges, int stride, Span<double> numbers)
    {
        ref int edge = ref MemoryMarshal.GetReference(edges);
        for (int i = 0; i < numbers.Length; i++, edge = ref Unsafe.Add(ref edge, stride))
        {
            int end = Unsafe.Add(ref edge, 1);
            int length = end - edge;
            if (length is < 1 or > LongestWhole)
                return i;

            ulong bytes = Unsafe.ReadUnaligned<ulong>(ref text[end - LongestWhole]);
            ulong inNumber = ulong.MaxValue << (8 * (LongestWhole - length));
            ulong digits = (bytes ^ ('0' * EachByte)) & inNumber;
            if (HasByteAboveNine(digits))
                return i;

            ulong twos = ((digits * JoinOnes) >> 8) & 0x00FF_00FF_00FF_00FF;
            ulong fours = ((twos * JoinTwos) >> 16) & 0x0000_FFFF_0000_FFFF;
            numbers[i] = JoinFours(fours);
        }

        return numbers.Length;
    }

    /// <summary><c>(the digits as one whole number) / 10^decimals</c>.</summary>
    /// <returns>
    /// How many it read, before one that is longer than 15 bytes, starts with no digit, or has anything but digits and
    /// one mark.
    /// </returns>
    [MethodImpl(Kernel.CompiledAlone)]
    public static int ReadDecimals(byte[] text, ReadOnlySpan<int> edges, int stride, byte mark, Span<double> numbers)
    {
        ref readonly byte zerosThenOnes = ref ZerosThenOnes[0];
        ref readonly Layout layouts = ref Layouts[0];
        Vector128<byte> markInEach = Vector128.Create(mark);
        ref int edge = ref MemoryMarshal.GetReference(edges);
        for (int i = 0; i < numbers.Length; i++, edge = ref Unsafe.Add(ref edge, stride))
        {
            int end = Unsafe.Add(ref edge, 1);
            int length = end - edge;
            if (length is < 1 or > LongestDecimal)
                return i;

            Vector128<byte> bytes = Vector128.LoadUnsafe(ref text[end - LaneCount]);
            Vector128<byte> inNumber = Vector128.LoadUnsafe(in zerosThenOnes, (uint)length);
            Vector128<byte> digits = (bytes - Vector128.Create((byte)'0')) & inNumber;
            uint marks = (Vector128.Equals(bytes, markInEach) & inNumber).ExtractMostSignificantBits();
            uint notDigits = Vector128.GreaterThan(digits, Vector128.Create((byte)9)).ExtractMostSignificantBits();

            int lanesAfterMark = LanesAfter(marks);
            bool hasOneMarkAtMost = (marks & (marks - 1)) == 0;
            bool startsWithMark = lanesAfterMark == length - 1;
            if (notDigits != marks || !hasOneMarkAtMost || startsWithMark)
                return i;

            ref readonly Layout layout = ref Unsafe.Add(ref Unsafe.AsRef(in layouts), (uint)lanesAfterMark);
            numbers[i] = Join(Vector128.ShuffleNative(digits, layout.WithoutMark)) / layout.Divisor;
        }

        return numbers.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasByteAboveNine(ulong bytes)
    {
        ulong withCarries = bytes + (0x7F - 9) * EachByte;
        return ((bytes | withCarries) & (0x80 * EachByte)) != 0;
    }

    /// <summary>How many lanes follow the last that has its bit set; all of them if none has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LanesAfter(uint bitOfEachLane)
    {
        const uint BeforeFirstLane = 1u << (LaneCount - 1);
        return BitOperations.LeadingZeroCount((bitOfEachLane << LaneCount) | BeforeFirstLane);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Join(Vector128<byte> digits)
    {
        Vector128<ushort> twos = (digits.AsUInt16() * JoinOnes) >> 8;
        Vector128<ulong> fours = ((twos.AsUInt32() * JoinTwos) >> 16).AsUInt64();
        return JoinFours(fours[0]) * 100_000_000 + JoinFours(fours[1]);
    }

    /// <summary>Two numbers of four digits, the first in the low half, as one of eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long JoinFours(ulong fours) => (long)((fours * ((10_000ul << 32) + 1)) >> 32);

    /// <summary>The digits before the mark move one lane on, and close its gap. The first lane never has any.</summary>
    private static Layout LayoutFor(int lanesAfterMark)
    {
        if (lanesAfterMark == LaneCount)
            return new Layout(Vector128<byte>.Indices, Divisor: 1);

        var sources = new byte[LaneCount];
        for (int lane = 1; lane < LaneCount; lane++)
            sources[lane] = (byte)(lane < LaneCount - lanesAfterMark ? lane - 1 : lane);

        long divisor = 1;
        for (int i = 0; i < lanesAfterMark; i++)
            divisor *= 10;
        return new Layout(Vector128.Create(sources), divisor);
    }

    /// <param name="WithoutMark">For each lane, the one that it takes its digit from.</param>
    private readonly record struct Layout(Vector128<byte> WithoutMark, double Divisor);
}
