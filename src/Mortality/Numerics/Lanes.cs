using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mortality.Numerics;

/// <summary>The four operations of arithmetic, so that one kernel serves plain numbers, wider numbers and SIMD lanes.</summary>
internal interface IArithmetic<T>
    where T : struct, IArithmetic<T>
{
    static abstract T From(double value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);
}

/// <summary>A single number of some precision.</summary>
internal interface IReal<T> : IArithmetic<T>
    where T : struct, IReal<T>
{
    /// <summary>The relative size of one rounding.</summary>
    static abstract double Rounding { get; }

    double Value { get; }
}

/// <summary>Several doubles handled at once. Loads and stores are unchecked: kernels check their whole range first.</summary>
internal interface ILanes<T> : IArithmetic<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T Load(ref readonly double source, nint offset);

    /// <summary><c>a b + c</c>, fused where the hardware can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    void Store(ref double destination, nint offset);

    double Sum();
}

/// <summary>One double.</summary>
internal readonly record struct Scalar(double Value) : IReal<Scalar>, ILanes<Scalar>
{
    public static double Rounding => 1.2e-16;

    public static int Count => 1;

    public static Scalar From(double value) => new(value);

    public static Scalar Load(ref readonly double source, nint offset) =>
        new(Unsafe.Add(ref Unsafe.AsRef(in source), offset));

    public static Scalar MultiplyAdd(Scalar a, Scalar b, Scalar c) =>
        new(double.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    public static Scalar operator +(Scalar left, Scalar right) => new(left.Value + right.Value);

    public static Scalar operator -(Scalar left, Scalar right) => new(left.Value - right.Value);

    public static Scalar operator *(Scalar left, Scalar right) => new(left.Value * right.Value);

    public static Scalar operator /(Scalar left, Scalar right) => new(left.Value / right.Value);

    public void Store(ref double destination, nint offset) => Unsafe.Add(ref destination, offset) = Value;

    public double Sum() => Value;
}

/// <summary>The runtime's own vector: 128 bits on Arm, 256 with AVX2.</summary>
internal readonly struct NativeLanes(Vector<double> value) : ILanes<NativeLanes>
{
    private readonly Vector<double> _value = value;

    public static int Count => Vector<double>.Count;

    public static NativeLanes From(double value) => new(new(value));

    public static NativeLanes Load(ref readonly double source, nint offset) =>
        new(Vector.LoadUnsafe(in source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeLanes MultiplyAdd(NativeLanes a, NativeLanes b, NativeLanes c) =>
        new(Vector.MultiplyAddEstimate(a._value, b._value, c._value));

    public static NativeLanes operator +(NativeLanes left, NativeLanes right) => new(left._value + right._value);

    public static NativeLanes operator -(NativeLanes left, NativeLanes right) => new(left._value - right._value);

    public static NativeLanes operator *(NativeLanes left, NativeLanes right) => new(left._value * right._value);

    public static NativeLanes operator /(NativeLanes left, NativeLanes right) => new(left._value / right._value);

    public void Store(ref double destination, nint offset) => _value.StoreUnsafe(ref destination, (nuint)offset);

    public double Sum() => Vector.Sum(_value);
}

/// <summary>512 bits, which the runtime's own vector does not use even where the hardware has them.</summary>
internal readonly struct WideLanes(Vector512<double> value) : ILanes<WideLanes>
{
    private readonly Vector512<double> _value = value;

    public static int Count => Vector512<double>.Count;

    public static WideLanes From(double value) => new(Vector512.Create(value));

    public static WideLanes Load(ref readonly double source, nint offset) =>
        new(Vector512.LoadUnsafe(in source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideLanes MultiplyAdd(WideLanes a, WideLanes b, WideLanes c) =>
        new(Vector512.MultiplyAddEstimate(a._value, b._value, c._value));

    public static WideLanes operator +(WideLanes left, WideLanes right) => new(left._value + right._value);

    public static WideLanes operator -(WideLanes left, WideLanes right) => new(left._value - right._value);

    public static WideLanes operator *(WideLanes left, WideLanes right) => new(left._value * right._value);

    public static WideLanes operator /(WideLanes left, WideLanes right) => new(left._value / right._value);

    public void Store(ref double destination, nint offset) => _value.StoreUnsafe(ref destination, (nuint)offset);

    public double Sum() => Vector512.Sum(_value);
}
