using System.Numerics;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>The runtime's own SIMD vector: 128 bits on Arm, 256 with AVX2.</summary>
internal readonly struct NativeVector(Vector<double> lanes) : ISimdVector<NativeVector>
{
    private readonly Vector<double> _lanes = lanes;

    public static int Count => Vector<double>.Count;

    public static NativeVector From(double value) => new(new Vector<double>(value));

    public static NativeVector Load(ref readonly double source, nint offset) =>
        new NativeVector(Vector.LoadUnsafe(in source, (nuint)offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeVector MultiplyAdd(NativeVector a, NativeVector b, NativeVector c) =>
        new NativeVector(Vector.MultiplyAddEstimate(a._lanes, b._lanes, c._lanes));

    public static bool IsZero(NativeVector x) => x._lanes == Vector<double>.Zero;

    public static bool IsBelow(NativeVector x, NativeVector limit) => Vector.LessThanAll(x._lanes, limit._lanes);

    public static NativeVector Abs(NativeVector x) => new(Vector.Abs(x._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeVector Max(NativeVector left, NativeVector right) =>
        new(Vector.MaxNative(left._lanes, right._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeVector Min(NativeVector left, NativeVector right) =>
        new(Vector.MinNative(left._lanes, right._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeVector IfBelow(NativeVector x, NativeVector limit, NativeVector then, NativeVector otherwise)
    {
        Vector<double> isBelow = Vector.LessThan<double>(x._lanes, limit._lanes);
        return new NativeVector(Vector.ConditionalSelect(isBelow, then._lanes, otherwise._lanes));
    }

    public static NativeVector Log(NativeVector x) => new(Vector.Log(x._lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NativeVector TimesPowerOfTwo(NativeVector x, NativeVector lowBits)
    {
        Vector<long> exponent = Vector.AsVectorInt64(lowBits._lanes) << Scalar.FractionBits;
        Vector<long> bits = Vector.AsVectorInt64(x._lanes) + exponent;
        return new NativeVector(Vector.AsVectorDouble(bits));
    }

    public static NativeVector operator +(NativeVector left, NativeVector right) => new(left._lanes + right._lanes);

    public static NativeVector operator -(NativeVector left, NativeVector right) => new(left._lanes - right._lanes);

    public static NativeVector operator *(NativeVector left, NativeVector right) => new(left._lanes * right._lanes);

    public static NativeVector operator /(NativeVector left, NativeVector right) => new(left._lanes / right._lanes);

    public void Store(ref double destination, nint offset) => _lanes.StoreUnsafe(ref destination, (nuint)offset);

    public double Sum() => Vector.Sum(_lanes);
}
