using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>Products and sums over a few dozen numbers.</summary>
/// <remarks>
/// A simulation takes them along every path. At such lengths <c>TensorPrimitives</c>, which gives the same bits, spends
/// most of its time on overlap and alignment. The destination gives the length, and may be one of the inputs.
/// </remarks>
internal static class ShortSpans
{
    /// <summary><c>destination[i] = left[i] + right[i]</c>.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void Add(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> destination)
    {
        ReadOnlySpan<Vector<double>> leftVectors = WholeVectors(left[..destination.Length]);
        ReadOnlySpan<Vector<double>> rightVectors = WholeVectors(right[..destination.Length]);
        Span<Vector<double>> sums = MemoryMarshal.Cast<double, Vector<double>>(destination);
        for (int i = 0; i < sums.Length; i++)
            sums[i] = leftVectors[i] + rightVectors[i];

        for (int i = sums.Length * Vector<double>.Count; i < destination.Length; i++)
            destination[i] = left[i] + right[i];
    }

    /// <summary><c>destination[i] = left[i] right[i] + addends[i]</c>.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public static void MultiplyAdd(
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
