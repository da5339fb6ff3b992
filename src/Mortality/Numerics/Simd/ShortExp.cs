using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>exp over a few dozen numbers, to within an ulp or two.</summary>
/// <remarks>
/// A simulation takes it twice for every age of every path. At such lengths <c>TensorPrimitives.Exp</c> spends most of
/// its time on alignment and special cases.
/// </remarks>
internal static class ShortExp
{
    /// <summary>Arguments are held within this of 0, so that the result is an ordinary number.</summary>
    public const double Reach = 700;

    private const double InverseLn2 = 1.4426950408889634;

    // ln 2 in two parts, so that a whole number times the high part is exact.
    private const double Ln2High = 6.93147180369123816490e-1;
    private const double Ln2Low = 1.90821492927058770002e-10;

    // 1.5 * 2^52. Adding it rounds to a whole number, and leaves that number in the low bits.
    private const double RoundingShift = 6755399441055744;

    // A double's exponent lies above this many bits.
    private const int FractionBits = 52;

    /// <summary>
    /// <c>destination = exp(sign * x)</c>, which may be in place. Returns whether no argument was above the reach.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static bool Compute(ReadOnlySpan<double> x, double sign, Span<double> destination)
    {
        int lanes = Vector<double>.Count;
        if (x.Length < lanes)
            return ComputeOneByOne(x, sign, destination);

        // The last vector overlaps the one before it, so it is read before anything is written.
        Vector<double> last = new Vector<double>(x[^lanes..]) * sign;
        Vector<double> highest = last;

        // The other vectors are the whole ones that end before the last number.
        ReadOnlySpan<Vector<double>> others = MemoryMarshal.Cast<double, Vector<double>>(x[..^1]);
        Span<Vector<double>> results = MemoryMarshal.Cast<double, Vector<double>>(destination)[..others.Length];
        for (int i = 0; i < others.Length; i++)
        {
            Vector<double> argument = others[i] * sign;
            highest = Vector.MaxNative(highest, argument);
            results[i] = Exp(argument);
        }

        Exp(last).CopyTo(destination.Slice(x.Length - lanes, lanes));
        return Vector.LessThanOrEqualAll(highest, Vector.Create(Reach));
    }

    private static bool ComputeOneByOne(ReadOnlySpan<double> x, double sign, Span<double> destination)
    {
        bool isWithinReach = true;
        for (int i = 0; i < x.Length; i++)
        {
            double argument = sign * x[i];
            isWithinReach &= argument <= Reach;
            destination[i] = Exp(Vector.Create(argument))[0];
        }

        return isWithinReach;
    }

    /// <summary><c>exp(x) = 2^n exp(r)</c>, with n the whole number nearest to x / ln 2, and r = x - n ln 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Exp(Vector<double> x)
    {
        x = Vector.MaxNative(x, Vector.Create(-Reach));
        x = Vector.MinNative(x, Vector.Create(Reach));

        Vector<double> shiftedN = MultiplyAdd(x, Vector.Create(InverseLn2), RoundingShift);
        Vector<double> n = shiftedN - Vector.Create(RoundingShift);
        Vector<double> roughR = Vector.MultiplyAddEstimate(n, Vector.Create(-Ln2High), x);
        Vector<double> r = Vector.MultiplyAddEstimate(n, Vector.Create(-Ln2Low), roughR);

        // Adding n to the bits of the exponent multiplies by 2^n.
        Vector<long> bits = Vector.AsVectorInt64(ExpNearZero(r));
        Vector<long> nAsExponent = Vector.AsVectorInt64(shiftedN) << FractionBits;
        return Vector.AsVectorDouble(bits + nAsExponent);
    }

    /// <summary>Taylor's series up to r^13 / 13!, as <c>1 + r + r^2 (even + r odd)</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ExpNearZero(Vector<double> r)
    {
        // The even and the odd terms make two chains of Horner's rule, which the processor runs side by side.
        Vector<double> square = r * r;
        Vector<double> even = Vector.Create(1 / 479001600.0);
        Vector<double> odd = Vector.Create(1 / 6227020800.0);
        even = MultiplyAdd(even, square, 1 / 3628800.0);
        odd = MultiplyAdd(odd, square, 1 / 39916800.0);
        even = MultiplyAdd(even, square, 1 / 40320.0);
        odd = MultiplyAdd(odd, square, 1 / 362880.0);
        even = MultiplyAdd(even, square, 1 / 720.0);
        odd = MultiplyAdd(odd, square, 1 / 5040.0);
        even = MultiplyAdd(even, square, 1 / 24.0);
        odd = MultiplyAdd(odd, square, 1 / 120.0);
        even = MultiplyAdd(even, square, 1 / 2.0);
        odd = MultiplyAdd(odd, square, 1 / 6.0);

        Vector<double> higherTerms = Vector.MultiplyAddEstimate(odd, r, even);
        return Vector<double>.One + Vector.MultiplyAddEstimate(higherTerms, square, r);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MultiplyAdd(Vector<double> left, Vector<double> right, double addend) =>
        Vector.MultiplyAddEstimate(left, right, Vector.Create(addend));
}
