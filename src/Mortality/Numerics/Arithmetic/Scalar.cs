using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// One double, as generic kernels take it: the ordinary precision, and the vector of one lane that finishes what
/// wider ones leave over.
/// </summary>
internal readonly record struct Scalar(double Value) : IReal<Scalar>, ISimdVector<Scalar>
{
    public static double Rounding => 1.2e-16;

    public static int Count => 1;

    public static Scalar From(double value) => new(value);

    public static Scalar Load(ref readonly double source, nint offset) =>
        new Scalar(Unsafe.Add(ref Unsafe.AsRef(in source), offset));

    public static Scalar MultiplyAdd(Scalar a, Scalar b, Scalar c) =>
        new Scalar(double.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    public static Scalar operator +(Scalar left, Scalar right) => new(left.Value + right.Value);

    public static Scalar operator -(Scalar left, Scalar right) => new(left.Value - right.Value);

    public static Scalar operator *(Scalar left, Scalar right) => new(left.Value * right.Value);

    public static Scalar operator /(Scalar left, Scalar right) => new(left.Value / right.Value);

    public void Store(ref double destination, nint offset) => Unsafe.Add(ref destination, offset) = Value;

    public double Sum() => Value;
}
