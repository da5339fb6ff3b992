using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>One number of each segment in a batch, to be taken singly or a SIMD vector at a time.</summary>
[InlineArray(Size)]
internal struct Batch
{
    /// <summary>A multiple of every vector's width, and small enough for the nearest cache.</summary>
    public const int Size = 64;

    private double _first;

    public static int Vectors => Size / Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Load(int vector) => MemoryMarshal.Cast<double, Vector<double>>(this)[vector];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(int vector, Vector<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>((Span<double>)this)[vector] = values;
}

/// <summary>A batch of whole numbers, none negative, that go in as doubles and need no converting.</summary>
internal struct WholeBatch
{
    // 2^52. Added to a whole number, it leaves that number in the low bits.
    private const double Shift = 4503599627370496;

    private Batch _shifted;

    public readonly int this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (int)Unsafe.As<double, long>(ref Unsafe.AsRef(in _shifted[index]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(int vector, Vector<double> values) => _shifted.Store(vector, values + Vector.Create(Shift));
}
