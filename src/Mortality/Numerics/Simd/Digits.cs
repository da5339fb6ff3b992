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

    private const ulong EachByte = 0x0101_0101_0101_0101;

    /// <summary>False where reading a digit at a time is quicker.</summary>
    public static bool AreSupported => Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian;

    private static ReadOnlySpan<double> DivisorByLanesAfterMark =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1];

    /// <summary><c>sum digit[i] 10^i</c>, counted from the end.</summary>
    /// <returns>How many it read, before one that is not just one to eight digits, or is too large.</returns>
    [MethodImpl(Kernel.CompiledAlone)]
    public static int ReadWholes(byte[] text, ReadOnlySpan<int> edges, int stride, long largest, Span<double> numbers)
    {
        ref int edge = ref MemoryMarshal.GetReference(edges);
        for (int i = 0; i < numbers.Length; i++, edge = ref Unsafe.Add(ref edge, stride))
        {
            int end = Unsafe.Add(ref edge, 1);
            int length = end - edge;
            ulong bytes = Unsafe.ReadUnaligned<ulong>(ref text[end - LongestWhole]);
            ulong digits = (bytes ^ ('0' * EachByte)) & (ulong.MaxValue << (-8 * length));

            // Adding this much carries into the top bit of a byte that is above 9.
            ulong aboveNine = (digits | (digits + (0x7F - 9) * EachByte)) & (0x80 * EachByte);
            if (aboveNine != 0 || length is < 1 or > LongestWhole)
                return i;

            // Neighbours join into numbers of two digits, of four and of eight.
            ulong twos = (digits * (10 << 8 | 1)) >> 8 & 0x00FF_00FF_00FF_00FF;
            ulong fours = (twos * (100 << 16 | 1)) >> 16 & 0x0000_FFFF_0000_FFFF;
            long whole = JoinFours(fours);
            if (whole > largest)
                return i;
            numbers[i] = whole;
        }

        return numbers.Length;
    }

    /// <summary><c>(the digits as one whole number) / 10^decimals</c>.</summary>
    /// <returns>
    /// How many it read, before one that is not up to 15 digits, or one fewer and a mark anywhere after the first.
    /// </returns>
    [MethodImpl(Kernel.CompiledAlone)]
    public static int ReadDecimals(byte[] text, ReadOnlySpan<int> edges, int stride, byte mark, Span<double> numbers)
    {
        Vector128<byte> markInEach = Vector128.Create(mark);
        ref int edge = ref MemoryMarshal.GetReference(edges);
        for (int i = 0; i < numbers.Length; i++, edge = ref Unsafe.Add(ref edge, stride))
        {
            int end = Unsafe.Add(ref edge, 1);
            int length = end - edge;
            if (length is < 1 or > LongestDecimal)
                return i;

            Vector128<byte> bytes = Vector128.LoadUnsafe(ref text[end - Vector128<byte>.Count]);
            Vector128<byte> digits = (bytes - Vector128.Create((byte)'0')) & LastLanes(length);
            uint marks = (Vector128.Equals(bytes, markInEach) & LastLanes(length)).ExtractMostSignificantBits();
            uint others = Vector128.GreaterThan(digits, Vector128.Create((byte)9)).ExtractMostSignificantBits();

            // Without a mark, all 16 lanes count as after it.
            int lanesAfterMark = BitOperations.LeadingZeroCount(marks << 16 | 1u << 15);
            if (others != marks || (marks & (marks - 1)) != 0 || lanesAfterMark == length - 1)
                return i;

            numbers[i] = JoinAround(digits, lanesAfterMark) / DivisorByLanesAfterMark[lanesAfterMark];
        }

        return numbers.Length;
    }

    /// <summary>The digits on both sides of a mark, as one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long JoinAround(Vector128<byte> digits, int lanesAfterMark)
    {
        Vector128<byte> movedOn = Vector128.Shuffle(digits, Vector128<byte>.Indices - Vector128<byte>.One);
        Vector128<byte> gapless = Vector128.ConditionalSelect(LastLanes(lanesAfterMark), digits, movedOn);

        Vector128<ushort> twos = (gapless.AsUInt16() * (10 << 8 | 1)) >> 8;
        Vector128<ulong> fours = ((twos.AsUInt32() * (100 << 16 | 1)) >> 16).AsUInt64();
        return JoinFours(fours[0]) * 100_000_000 + JoinFours(fours[1]);
    }

    /// <summary>Two numbers of four digits, the first in the low half, as one of eight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long JoinFours(ulong fours) => (long)((fours * (10_000ul << 32 | 1)) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> LastLanes(int count)
    {
        Vector128<sbyte> lanesAfterEach = Vector128.Create((sbyte)15) - Vector128<sbyte>.Indices;
        return Vector128.GreaterThan(Vector128.Create((sbyte)count), lanesAfterEach).AsByte();
    }
}
