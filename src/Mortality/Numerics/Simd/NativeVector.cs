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

    public static NativeVector operator +(NativeVector left, NativeVector right) => new(left._lanes + right._lanes);

    public static NativeVector operator -(NativeVector left, NativeVector right) => new(left._lanes - right._lanes);

    public static NativeVector operator *(NativeVector left, NativeVector right) => new(left._lanes * right._lanes);

    public static NativeVector operator /(NativeVector left, NativeVector right) => new(left._lanes / right._lanes);

    public void Store(ref double destination, nint offset) => _lanes.StoreUnsafe(ref destination, (nuint)offset);

    public double Sum() => Vector.Sum(_lanes);
}
