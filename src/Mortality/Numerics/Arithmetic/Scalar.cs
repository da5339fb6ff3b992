using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>
/// One double, as generic kernels take it: the ordinary precision, and the vector of one lane that finishes what
/// wider ones leave over.
/// </summary>
internal readonly record struct Scalar(double Value) : IReal<Scalar>, ISimdVector<Scalar>
{
    /// <summary>A double's exponent lies above this many bits.</summary>
    public const int FractionBits = 52;

    public static double Rounding => 1.2e-16;

    public static int Count => 1;

    public static Scalar From(double value) => new(value);

    /// <summary>The same numbers in the same memory.</summary>
    public static Span<Scalar> Over(Span<double> values) => MemoryMarshal.Cast<double, Scalar>(values);

    public static Scalar Load(ref readonly double source, nint offset) =>
        new Scalar(Unsafe.Add(ref Unsafe.AsRef(in source), offset));

    public static Scalar MultiplyAdd(Scalar a, Scalar b, Scalar c) =>
        new Scalar(double.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    public static bool IsZero(Scalar x) => x.Value == 0;

    public static bool IsBelow(Scalar x, Scalar limit) => x.Value < limit.Value;

    public static Scalar Abs(Scalar x) => new(Math.Abs(x.Value));

    public static Scalar Max(Scalar left, Scalar right) => new(double.MaxNative(left.Value, right.Value));

    public static Scalar Min(Scalar left, Scalar right) => new(double.MinNative(left.Value, right.Value));

    public static Scalar IfBelow(Scalar x, Scalar limit, Scalar then, Scalar otherwise) =>
        x.Value < limit.Value ? then : otherwise;

    public static Scalar Log(Scalar x) => new(Math.Log(x.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Scalar TimesPowerOfTwo(Scalar x, Scalar lowBits)
    {
        long exponent = BitConverter.DoubleToInt64Bits(lowBits.Value) << FractionBits;
        long bits = BitConverter.DoubleToInt64Bits(x.Value) + exponent;
        return new Scalar(BitConverter.Int64BitsToDouble(bits));
    }

    public static Scalar operator +(Scalar left, Scalar right) => new(left.Value + right.Value);

    public static Scalar operator -(Scalar left, Scalar right) => new(left.Value - right.Value);

    public static Scalar operator *(Scalar left, Scalar right) => new(left.Value * right.Value);

    public static Scalar operator /(Scalar left, Scalar right) => new(left.Value / right.Value);

    public void Store(ref double destination, nint offset) => Unsafe.Add(ref destination, offset) = Value;

    public double Sum() => Value;
}
