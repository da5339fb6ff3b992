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

    public static WideVector operator +(WideVector left, WideVector right) => new(left._lanes + right._lanes);

    public static WideVector operator -(WideVector left, WideVector right) => new(left._lanes - right._lanes);

    public static WideVector operator *(WideVector left, WideVector right) => new(left._lanes * right._lanes);

    public static WideVector operator /(WideVector left, WideVector right) => new(left._lanes / right._lanes);

    public void Store(ref double destination, nint offset) => _lanes.StoreUnsafe(ref destination, (nuint)offset);

    public double Sum() => Vector512.Sum(_lanes);
}
