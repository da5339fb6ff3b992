using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>
/// The source of a <see cref="RandomStream"/>'s bits: Steele, Lea and Flood's SplitMix64, which scrambles a counter.
/// </summary>
internal struct SplitMix64
{
    /// <summary>2^-53, which turns a whole number of 53 bits into a fraction.</summary>
    public const double FractionUnit = 1.0 / (1L << 53);

    private const ulong Increment = 0x9E3779B97F4A7C15;
    private const ulong FirstMultiplier = 0xBF58476D1CE4E5B9;
    private const ulong SecondMultiplier = 0x94D049BB133111EB;

    private ulong _counter;

    public SplitMix64(long seed, RandomUse use, int stream, int variant)
    {
        ulong purpose = ((ulong)variant << 32) + (ulong)use;
        ulong ofSeedAndUse = Scramble((ulong)seed * Increment + purpose);
        _counter = Scramble(ofSeedAndUse + (ulong)stream * Increment);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        _counter += Increment;
        return Scramble(_counter);
    }

    /// <summary>The next bits of each of several generators, which must fill whole SIMD vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void NextBits(Span<SplitMix64> generators, Span<ulong> bits)
    {
        Span<Vector<ulong>> counters = MemoryMarshal.Cast<SplitMix64, Vector<ulong>>(generators);
        Span<Vector<ulong>> results = MemoryMarshal.Cast<ulong, Vector<ulong>>(bits);
        for (int i = 0; i < counters.Length; i++)
        {
            counters[i] += Vector.Create(Increment);
            results[i] = Scramble(counters[i]);
        }
    }

    /// <summary>Strictly between 0 and 1: the highest 53 bits, made odd so that they are never 0.</summary>
    public double NextUniform() => ((long)(NextBits() >> 11) | 1) * FractionUnit;

    /// <summary>Moves on as so many calls of <see cref="NextBits()"/> would.</summary>
    public void Skip(int count) => _counter += (ulong)count * Increment;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * FirstMultiplier;
        bits = (bits ^ (bits >> 27)) * SecondMultiplier;
        return bits ^ (bits >> 31);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ulong> Scramble(Vector<ulong> bits)
    {
        bits = (bits ^ (bits >> 30)) * FirstMultiplier;
        bits = (bits ^ (bits >> 27)) * SecondMultiplier;
        return bits ^ (bits >> 31);
    }
}
