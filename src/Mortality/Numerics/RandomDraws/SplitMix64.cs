using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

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

    /// <summary>What <see cref="NextBits"/> last gave.</summary>
    public readonly ulong LastBits => Scramble(_counter);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        _counter += Increment;
        return Scramble(_counter);
    }

    /// <summary>Strictly between 0 and 1: the highest 53 bits, made odd so that they are never 0.</summary>
    public double NextUniform() => ((long)(NextBits() >> 11) | 1) * FractionUnit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Scramble(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * FirstMultiplier;
        bits = (bits ^ (bits >> 27)) * SecondMultiplier;
        return bits ^ (bits >> 31);
    }

    /// <summary>Four generators in a register, which advance together.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    public struct Four(ReadOnlySpan<SplitMix64> generators)
    {
        public const int Count = 4;

        private Vector256<ulong> _counters = Vector256.Create(MemoryMarshal.Cast<SplitMix64, ulong>(generators));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<ulong> NextBits()
        {
            _counters += Vector256.Create(Increment);
            Vector256<ulong> bits = _counters;
            bits = (bits ^ (bits >> 30)) * FirstMultiplier;
            bits = (bits ^ (bits >> 27)) * SecondMultiplier;
            return bits ^ (bits >> 31);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void CopyTo(Span<SplitMix64> generators) =>
            _counters.CopyTo(MemoryMarshal.Cast<SplitMix64, ulong>(generators));
    }
}
