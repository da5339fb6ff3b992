using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mortality.Numerics;

/// <summary>
/// Some bytes of a text in one SIMD vector. Each of its masks has a bit for each byte, the first lowest.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct ByteBlock(ref byte text, int start)
{
    public const int Size = 32;

    private readonly Vector256<byte> _bytes = Vector256.LoadUnsafe(ref text, (uint)start);

    public uint LineBreaks
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Matches('\n') | Matches('\r')).ExtractMostSignificantBits();
    }

    public uint Quotes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Matches('"').ExtractMostSignificantBits();
    }

    public uint QuotesAndBeyondAscii
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (Matches('"') | _bytes).ExtractMostSignificantBits();
    }

    public uint AsciiAboveSpace
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.GreaterThan(_bytes.AsSByte(), Vector256.Create((sbyte)' ')).ExtractMostSignificantBits();
    }

    public uint UpToSpace
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.LessThanOrEqual(_bytes, Vector256.Create((byte)' ')).ExtractMostSignificantBits();
    }

    /// <summary>The bits before the first that is set; all of them if none is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint BeforeFirst(uint mask) => (mask - 1) & ~mask;

    /// <param name="wanted">One byte, in every lane.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint Where(Vector256<byte> wanted) => Vector256.Equals(_bytes, wanted).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<byte> Matches(char wanted) => Vector256.Equals(_bytes, Vector256.Create((byte)wanted));
}
