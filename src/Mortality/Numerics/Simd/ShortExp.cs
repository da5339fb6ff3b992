using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mortality.Numerics;

/// <summary>exp over one vector or a few dozen numbers, to within an ulp or two, and alike at every width.</summary>
/// <remarks>
/// A simulation takes it twice for every age of every path. At such lengths <c>TensorPrimitives.Exp</c> spends most of
/// its time on alignment and special cases.
/// </remarks>
internal static class ShortExp
{
    /// <summary>Arguments are held within this of 0, so that the result is an ordinary number.</summary>
    public const double Reach = 700;

    /// <summary>
    /// A little under ln 2 / 2. Up to here <see cref="NearZero"/> alone gives every digit of the rest.
    /// </summary>
    public const double ReachOfSeries = 0.3465;

    private const double InverseLn2 = 1.4426950408889634;

    // ln 2 in two parts, so that a whole number times the high part is exact.
    private const double Ln2High = 6.93147180369123816490e-1;
    private const double Ln2Low = 1.90821492927058770002e-10;

    // 1.5 * 2^52. Adding it rounds to a whole number, and leaves that number in the low bits.
    private const double RoundingShift = 6755399441055744;

    /// <summary>
    /// <c>destination = exp(sign * x)</c>, which may be in place. Returns whether no argument was above the reach.
    /// </summary>
    public static bool Compute(ReadOnlySpan<double> x, double sign, Span<double> destination)
    {
        if (Vector512.IsHardwareAccelerated && x.Length >= WideVector.Count)
            return Compute<WideVector>(x, sign, destination);
        if (x.Length >= NativeVector.Count)
            return Compute<NativeVector>(x, sign, destination);
        return x.IsEmpty || Compute<Scalar>(x, sign, destination);
    }

    /// <summary>An argument beyond the reach counts as at its edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(T x)
        where T : struct, ISimdVector<T>
    {
        x = T.Max(x, T.From(-Reach));
        x = T.Min(x, T.From(Reach));
        return WithinReach(x);
    }

    /// <summary><c>exp(x) = 2^n exp(r)</c>, with n the whole number nearest to x / ln 2, and r = x - n ln 2.</summary>
    /// <remarks>Beyond the reach it gives rubbish.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T WithinReach<T>(T x)
        where T : struct, ISimdVector<T>
    {
        T shiftedN = T.MultiplyAdd(x, T.From(InverseLn2), T.From(RoundingShift));
        T n = shiftedN - T.From(RoundingShift);
        T roughR = T.MultiplyAdd(n, T.From(-Ln2High), x);
        T r = T.MultiplyAdd(n, T.From(-Ln2Low), roughR);
        return T.TimesPowerOfTwo(NearZero(r), shiftedN);
    }

    /// <summary>Taylor's series up to r^13 / 13!, as <c>1 + r + r^2 (even + r odd)</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T NearZero<T>(T r)
        where T : struct, ISimdVector<T>
    {
        // The even and the odd terms make two chains of Horner's rule, which the processor runs side by side.
        T square = r * r;
        T even = T.From(1 / 479001600.0);
        T odd = T.From(1 / 6227020800.0);
        even = T.MultiplyAdd(even, square, T.From(1 / 3628800.0));
        odd = T.MultiplyAdd(odd, square, T.From(1 / 39916800.0));
        even = T.MultiplyAdd(even, square, T.From(1 / 40320.0));
        odd = T.MultiplyAdd(odd, square, T.From(1 / 362880.0));
        even = T.MultiplyAdd(even, square, T.From(1 / 720.0));
        odd = T.MultiplyAdd(odd, square, T.From(1 / 5040.0));
        even = T.MultiplyAdd(even, square, T.From(1 / 24.0));
        odd = T.MultiplyAdd(odd, square, T.From(1 / 120.0));
        even = T.MultiplyAdd(even, square, T.From(1 / 2.0));
        odd = T.MultiplyAdd(odd, square, T.From(1 / 6.0));

        T higherTerms = T.MultiplyAdd(odd, r, even);
        return T.From(1) + T.MultiplyAdd(higherTerms, square, r);
    }

    /// <param name="x">At least one vector long.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    private static bool Compute<T>(ReadOnlySpan<double> x, double sign, Span<double> destination)
        where T : struct, ISimdVector<T>
    {
        ref double source = ref MemoryMarshal.GetReference(x);
        ref double target = ref MemoryMarshal.GetReference(destination[..x.Length]);
        T signs = T.From(sign);

        // The last vector overlaps the one before it, so it is read before anything is written.
        int startOfLast = x.Length - T.Count;
        T last = T.Load(ref source, startOfLast) * signs;
        T highest = last;
        for (int i = 0; i < startOfLast; i += T.Count)
        {
            T argument = T.Load(ref source, i) * signs;
            highest = T.Max(highest, argument);
            Of(argument).Store(ref target, i);
        }

        Of(last).Store(ref target, startOfLast);
        return Lanes.AreAllBelow(highest, Math.BitIncrement(Reach));
    }
}
