using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Mortality.Numerics;

/// <summary>A SIMD vector of 512 bits, which the runtime's own does not use even where the hardware has them.</summary>
internal readonly struct WideVector(Vector512<double> lanes) : ISimdVector<WideVector>
{
    private readonly Vector512<double> _lanes = lanes;

    public static int Count => Vector512<double>.Count;

    public static WideVector From(double value) => new(Vector512.Create(value));

    public static WideVector Load(ref readonly double source, nint offset) =>
        new WideVector(Vector512.LoadUnsafe(in source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideVector MultiplyAdd(WideVector a, WideVector b, WideVector c) =>
        new WideVector(Vector512.MultiplyAddEstimate(a._lanes, b._lanes, c._lanes));

    public static bool IsZero(WideVector x) => x._lanes == Vector512<double>.Zero;

    public static bool IsBelow(WideVector x, WideVector limit) => Vector512.LessThanAll(x._lanes, limit._lanes);

    public static WideVector Abs(WideVector x) => new(Vector512.Abs(x._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideVector Max(WideVector left, WideVector right) =>
        new(Vector512.MaxNative(left._lanes, right._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideVector Min(WideVector left, WideVector right) =>
        new(Vector512.MinNative(left._lanes, right._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideVector IfBelow(WideVector x, WideVector limit, WideVector then, WideVector otherwise)
    {
        Vector512<double> isBelow = Vector512.LessThan<double>(x._lanes, limit._lanes);
        return new WideVector(Vector512.ConditionalSelect(isBelow, then._lanes, otherwise._lanes));
    }

    public static WideVector Log(WideVector x) => new(Vector512.Log(x._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideVector TimesPowerOfTwo(WideVector x, WideVector lowBits)
    {
        Vector512<long> exponent = lowBits._lanes.AsInt64() << Scalar.FractionBits;
        Vector512<long> bits = x._lanes.AsInt64() + exponent;
        return new WideVector(bits.AsDouble());
    }

    public static WideVector operator +(WideVector left, WideVector right) => new(left._lanes + right._lanes);

    public static WideVector operator -(WideVector left, WideVector right) => new(left._lanes - right._lanes);

    public static WideVector operator *(WideVector left, WideVector right) => new(left._lanes * right._lanes);

    public static WideVector operator /(WideVector left, WideVector right) => new(left._lanes / right._lanes);

    public void Store(ref double destination, nint offset) => _lanes.StoreUnsafe(ref destination, (nuint)offset);

    public double Sum() => Vector512.Sum(_lanes);
}
