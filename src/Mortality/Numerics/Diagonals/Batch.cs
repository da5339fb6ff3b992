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

    // 2^52. Added to a whole number, it leaves that number in the low bits.
    private const double WholeShift = 4503599627370496;

    private double _first;

    public static int Vectors => Size / Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Load(int vector) => MemoryMarshal.Cast<double, Vector<double>>(this)[vector];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(int vector, Vector<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>((Span<double>)this)[vector] = values;

    /// <summary>Stores whole numbers, none negative, in a form that <see cref="WholeAt"/> need not convert.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreWhole(int vector, Vector<double> values) => Store(vector, values + Vector.Create(WholeShift));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int WholeAt(int index) => (int)Unsafe.As<double, long>(ref Unsafe.AsRef(in this[index]));
}
