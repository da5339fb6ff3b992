using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>Products and sums over a few dozen numbers.</summary>
/// <remarks>
/// A simulation takes them along a cohort of every path. At such lengths <c>TensorPrimitives.MultiplyAdd</c>, which
/// gives the same bits, spends most of its time on overlap and alignment.
/// </remarks>
internal static class ShortMultiplyAdd
{
    /// <summary><c>destination[i] = left[i] right[i] + addends[i]</c>, which may be in place.</summary>
    /// <remarks>The destination gives the length. The others may be longer.</remarks>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void Compute(
        ReadOnlySpan<double> left,
        ReadOnlySpan<double> right,
        ReadOnlySpan<double> addends,
        Span<double> destination
    )
    {
        ReadOnlySpan<Vector<double>> leftVectors = WholeVectors(left[..destination.Length]);
        ReadOnlySpan<Vector<double>> rightVectors = WholeVectors(right[..destination.Length]);
        ReadOnlySpan<Vector<double>> addendVectors = WholeVectors(addends[..destination.Length]);
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(destination);
        for (int i = 0; i < sums.Length; i++)
            sums[i] = leftVectors[i] * rightVectors[i] + addendVectors[i];

        for (int i = sums.Length * Vector<double>.Count; i < destination.Length; i++)
            destination[i] = left[i] * right[i] + addends[i];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<Vector<double>> WholeVectors(ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);
}
