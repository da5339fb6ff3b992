using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>About 31 digits, as the unrounded sum of a double and a much smaller one (Dekker's arithmetic).</summary>
/// <remarks>Each operation finds exactly what its rounding lost, so no sum here may be regrouped.</remarks>
internal readonly record struct DoubleDouble(double Value, double Tail) : IReal<DoubleDouble>
{
    public static double Rounding => 1e-31;

    public static DoubleDouble From(double value) => new(value, Tail: 0);

    public static bool IsZero(DoubleDouble x) => x.Value == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble left, DoubleDouble right)
    {
        double sum = left.Value + right.Value;
        double keptOfRight = sum - left.Value;
        double keptOfLeft = sum - keptOfRight;
        double lost = (left.Value - keptOfLeft) + (right.Value - keptOfRight);
        return FromSum(sum, lost + (left.Tail + right.Tail));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble left, DoubleDouble right) =>
        left + new DoubleDouble(-right.Value, -right.Tail);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble left, DoubleDouble right)
    {
        double product = left.Value * right.Value;
        double lost = Math.FusedMultiplyAdd(left.Value, right.Value, -product);
        double crossTerms = left.Value * right.Tail + left.Tail * right.Value;
        return FromSum(product, lost + crossTerms);
    }

    public static DoubleDouble operator /(DoubleDouble left, DoubleDouble right)
    {
        double quotient = left.Value / right.Value;
        DoubleDouble remainder = left - right * From(quotient);
        return FromSum(quotient, remainder.Value / right.Value);
    }

    /// <summary>The rounded sum, with what the rounding lost as its tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble FromSum(double large, double small)
    {
        double sum = large + small;
        return new DoubleDouble(sum, small - (sum - large));
    }
}
