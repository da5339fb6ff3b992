using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>exp over a few dozen numbers, to within an ulp or two.</summary>
/// <remarks>
/// A simulation takes it twice for every age of every path. At such lengths <c>TensorPrimitives.Exp</c> spends most of its
/// time on alignment and special cases.
/// </remarks>
internal static class ShortExp
{
    /// <summary>Arguments are held within this of 0, so that the result is an ordinary number.</summary>
    public const double Reach = 700;

    /// <summary>
    /// <c>destination = exp(sign * x)</c>, which may be in place. Returns whether no argument was above the reach.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Compute(ReadOnlySpan<double> x, double sign, Span<double> destination)
    {
        int lanes = Vector<double>.Count;
        if (x.Length < lanes)
            return ComputeFew(x, sign, destination);

        // The last vector overlaps the one before it, so it is read before anything is written.
        Vector<double> last = new Vector<double>(x[^lanes..]) * sign,
            highest = last;
        for (int i = 0; i < x.Length - lanes; i += lanes)
        {
            Vector<double> argument = new Vector<double>(x.Slice(i, lanes)) * sign;
            highest = Vector.MaxNative(highest, argument);
            Of(argument).CopyTo(destination.Slice(i, lanes));
        }

        Of(last).CopyTo(destination.Slice(x.Length - lanes, lanes));
        return Vector.LessThanOrEqualAll(highest, new(Reach));
    }

    private static bool ComputeFew(ReadOnlySpan<double> x, double sign, Span<double> destination)
    {
        bool isWithin = true;
        for (int i = 0; i < x.Length; i++)
            (isWithin, destination[i]) = (isWithin && sign * x[i] <= Reach, Of(new(sign * x[i]))[0]);
        return isWithin;
    }

    // exp(x) = 2^n exp(r), with n the whole number nearest to x / ln 2, and Taylor's series for the small rest r.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Of(Vector<double> x)
    {
        // Adding 1.5 * 2^52 rounds to a whole number, and leaves it in the low bits. n times the high part of ln 2 is exact.
        const double Shifter = 6755399441055744,
            Ln2High = 6.93147180369123816490e-1,
            Ln2Low = 1.90821492927058770002e-10;
        x = Vector.MinNative(Vector.MaxNative(x, new(-Reach)), new(Reach));
        Vector<double> shifted = Step(x, new(1.4426950408889634), Shifter),
            n = shifted - new Vector<double>(Shifter);
        Vector<double> r = Vector.MultiplyAddEstimate(n, new(-Ln2Low), Vector.MultiplyAddEstimate(n, new(-Ln2High), x));

        // The even and the odd terms make two chains that run side by side.
        Vector<double> r2 = r * r,
            even = new(1 / 479001600.0),
            odd = new(1 / 6227020800.0);
        (even, odd) = (Step(even, r2, 1 / 3628800.0), Step(odd, r2, 1 / 39916800.0));
        (even, odd) = (Step(even, r2, 1 / 40320.0), Step(odd, r2, 1 / 362880.0));
        (even, odd) = (Step(even, r2, 1 / 720.0), Step(odd, r2, 1 / 5040.0));
        (even, odd) = (Step(even, r2, 1 / 24.0), Step(odd, r2, 1 / 120.0));
        (even, odd) = (Step(even, r2, 1 / 2.0), Step(odd, r2, 1 / 6.0));
        Vector<double> sum =
            Vector<double>.One + Vector.MultiplyAddEstimate(Vector.MultiplyAddEstimate(odd, r, even), r2, r);
        return Vector.AsVectorDouble(Vector.AsVectorInt64(sum) + (Vector.AsVectorInt64(shifted) << 52));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Step(Vector<double> sum, Vector<double> factor, double term) =>
        Vector.MultiplyAddEstimate(sum, factor, new(term));
}
