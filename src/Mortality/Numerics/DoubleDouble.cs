using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>About 31 digits, as the unrounded sum of a double and a much smaller one (Dekker's arithmetic).</summary>
internal readonly record struct DoubleDouble(double Value, double Tail) : IReal<DoubleDouble>
{
    public static double Rounding => 1e-31;

    public static DoubleDouble From(double value) => new(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble left, DoubleDouble right)
    {
        double sum = left.Value + right.Value,
            fromRight = sum - left.Value;
        double lost = left.Value - (sum - fromRight) + (right.Value - fromRight);
        return Normalised(sum, lost + (left.Tail + right.Tail));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble left, DoubleDouble right) =>
        left + new DoubleDouble(-right.Value, -right.Tail);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble left, DoubleDouble right)
    {
        double product = left.Value * right.Value;
        double lost = Math.FusedMultiplyAdd(left.Value, right.Value, -product);
        return Normalised(product, lost + (left.Value * right.Tail + left.Tail * right.Value));
    }

    public static DoubleDouble operator /(DoubleDouble left, DoubleDouble right)
    {
        double quotient = left.Value / right.Value;
        return Normalised(quotient, (left - right * From(quotient)).Value / right.Value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Normalised(double large, double small)
    {
        double sum = large + small;
        return new(sum, small - (sum - large));
    }
}
