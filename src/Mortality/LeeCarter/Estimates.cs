using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>a and b by age, and k for the fitted years only. The fits work on these arrays in place.</summary>
internal sealed record Estimates(double[] A, double[] B, double[] K)
{
    public double? ExplainedVariance { get; init; }

    /// <summary>Makes b sum to 1 and k to 0, without changing a rate.</summary>
    public void Constrain()
    {
        double sum = TensorPrimitives.Sum<double>(B);
        if (!(Math.Abs(sum) > 1e-6 * TensorPrimitives.SumOfMagnitudes<double>(B)))
        {
            throw new FitException(
                "Mortality rises at some ages as much as it falls at others, so b sums to 0 and cannot be scaled to sum to 1. "
                    + "Choose other ages or years."
            );
        }

        TensorPrimitives.Divide(B, sum, B);
        TensorPrimitives.Multiply(K, sum, K);
        Centre();
    }

    public void Centre()
    {
        double mean = TensorPrimitives.Sum<double>(K) / K.Length;
        TensorPrimitives.Subtract(K, mean, K);
        Vectors.AddScaled(A, B, mean);
    }

    public Estimates Copy() => new([.. A], [.. B], [.. K]);
}
