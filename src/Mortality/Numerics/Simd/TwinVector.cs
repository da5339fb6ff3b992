using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Mortality.Numerics;

/// <summary>Two of the runtime's own vectors as one, for problems in lanes where there is no AVX-512.</summary>
/// <remarks>
/// In a recursion each step waits for the last. The processor fills that wait with the same step of the other half.
/// It is not built on <see cref="NativeVector"/>, because the runtime would give up inlining so many small calls.
/// </remarks>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct TwinVector(Vector<double> low, Vector<double> high) : ISimdVector<TwinVector>
{
    private readonly Vector<double> _low = low;
    private readonly Vector<double> _high = high;

    public static int Count => 2 * Vector<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static TwinVector From(double value)
    {
        Vector<double> half = Vector.Create(value);
        return new TwinVector(half, half);
    }

    [MethodImpl(AggressiveInlining)]
    public static TwinVector Load(ref readonly double source, nint offset) =>
        new(
            Vector.LoadUnsafe(in source, (nuint)offset),
            Vector.LoadUnsafe(in source, (nuint)(offset + Vector<double>.Count))
        );

    [MethodImpl(AggressiveInlining)]
    public static TwinVector MultiplyAdd(TwinVector a, TwinVector b, TwinVector c) =>
        new(Vector.MultiplyAddEstimate(a._low, b._low, c._low), Vector.MultiplyAddEstimate(a._high, b._high, c._high));

    [MethodImpl(AggressiveInlining)]
    public static bool IsZero(TwinVector x) => (x._low | x._high) == Vector<double>.Zero;

    [MethodImpl(AggressiveInlining)]
    public static bool IsBelow(TwinVector x, TwinVector limit) =>
        Vector.LessThanAll(x._low, limit._low) && Vector.LessThanAll(x._high, limit._high);

    [MethodImpl(AggressiveInlining)]
    public static TwinVector Abs(TwinVector x) => new(Vector.Abs(x._low), Vector.Abs(x._high));

    [MethodImpl(AggressiveInlining)]
    public static TwinVector Max(TwinVector left, TwinVector right) =>
        new(Vector.MaxNative(left._low, right._low), Vector.MaxNative(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    public static TwinVector Min(TwinVector left, TwinVector right) =>
        new(Vector.MinNative(left._low, right._low), Vector.MinNative(left._high, right._high));

    [MethodImpl(AggressiveInlining)]
    public static TwinVector IfBelow(TwinVector x, TwinVector limit, TwinVector then, TwinVector otherwise)
    {
        Vector<double> low = Vector.ConditionalSelect(Vector.LessThan(x._low, limit._low), then._low, otherwise._low);
        Vector<double> high = Vector.ConditionalSelect(
            Vector.LessThan(x._high, limit._high),
            then._high,
            otherwise._high
        );
        return new TwinVector(low, high);
    }

    [MethodImpl(AggressiveInlining)]
    public static TwinVector Log(TwinVector x) => new(Vector.Log(x._low), Vector.Log(x._high));

    [MethodImpl(AggressiveInlining)]
    public static TwinVector TimesPowerOfTwo(TwinVector x, TwinVector lowBits)
    {
        Vector<long> low = x._low.As<double, long>() + (lowBits._low.As<double, long>() << Scalar.FractionBits);
        Vector<long> high = x._high.As<double, long>() + (lowBits._high.As<double, long>() << Scalar.FractionBits);
        return new TwinVector(Vector.AsVectorDouble(low), Vector.AsVectorDouble(high));
    }

    [MethodImpl(AggressiveInlining)]
    public static TwinVector operator +(TwinVector left, TwinVector right) =>
        new(left._low + right._low, left._high + right._high);

    [MethodImpl(AggressiveInlining)]
    public static TwinVector operator -(TwinVector left, TwinVector right) =>
        new(left._low - right._low, left._high - right._high);

    [MethodImpl(AggressiveInlining)]
    public static TwinVector operator *(TwinVector left, TwinVector right) =>
        new(left._low * right._low, left._high * right._high);

    [MethodImpl(AggressiveInlining)]
    public static TwinVector operator /(TwinVector left, TwinVector right) =>
        new(left._low / right._low, left._high / right._high);

    [MethodImpl(AggressiveInlining)]
    public void Store(ref double destination, nint offset)
    {
        _low.StoreUnsafe(ref destination, (nuint)offset);
        _high.StoreUnsafe(ref destination, (nuint)(offset + Vector<double>.Count));
    }

    [MethodImpl(AggressiveInlining)]
    public double Sum() => Vector.Sum(_low + _high);
}
