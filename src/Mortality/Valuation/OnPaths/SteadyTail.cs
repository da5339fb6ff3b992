using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Valuation;

/// <summary>The years past an open last age, in SIMD lanes. Their values make a geometric series without end.</summary>
internal static class SteadyTail
{
    // Nearer to 1, the sum would magnify the roundings by which lanes differ from the general route.
    private const double LargestRatio = 0.999;

    /// <summary>NaN in a lane where the series diverges, or nearly does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sum<T>(T first, T ratio)
        where T : struct, ISimdVector<T> => first / (T.From(1) - ratio) + Lanes.NaNUnlessBelow(ratio, LargestRatio);
}
