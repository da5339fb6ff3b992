using System.Numerics.Tensors;

namespace Mortality.LeeCarter;

/// <summary>Puts bootstrap replicates on one scale, where making each b sum to 1 does not.</summary>
/// <remarks>
/// On noisy data a replicate's b may sum to nearly 0, or to less. Scaled to 1, it comes out huge or upside down, with
/// a k to match. Its own rates are right, but it rules the means by which all replicates are then shifted.
/// </remarks>
internal static class ReplicateScale
{
    // In stable fits, no b is even twice as long as the original.
    private const double LongestOrdinary = 3;

    public static bool IsUnstable(IEnumerable<double[]> replicatesOfB, double[] originalB) =>
        replicatesOfB.Any(b => SizeOfB(b, originalB) is < 0 or > LongestOrdinary);

    /// <summary>The same rates and forecast, from a b with the length and the sense of the original.</summary>
    public static ForecastInputs Aligned(ForecastInputs replicate, double[] originalB)
    {
        double size = SizeOfB(replicate.Parameters.B, originalB);
        LeeCarterParameters aligned = replicate.Parameters.Copy();
        TensorPrimitives.Divide(aligned.B, size, aligned.B);
        TensorPrimitives.Multiply(aligned.K, size, aligned.K);
        return new ForecastInputs(aligned, replicate.LastLogRates, replicate.Sigma * Math.Abs(size));
    }

    /// <summary>Its length over that of the original; negative if it points the other way.</summary>
    public static double SizeOfB(double[] b, double[] originalB)
    {
        double ratio = TensorPrimitives.Norm<double>(b) / TensorPrimitives.Norm<double>(originalB);
        return Math.CopySign(ratio, TensorPrimitives.Dot<double>(b, originalB));
    }
}
