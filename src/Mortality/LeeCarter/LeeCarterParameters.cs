using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>a and b by age, and k for the fitted years only. Ages and years are counted from 0.</summary>
internal sealed record LeeCarterParameters(double[] A, double[] B, double[] K)
{
    // A sum of b that is a smaller share than this of the sum of its sizes counts as 0.
    private const double SmallestRelativeSum = 1e-6;

    /// <summary>The sum of b, unless that is too near 0 to divide by.</summary>
    public static double SumToScaleBy(double[] b)
    {
        double sum = TensorPrimitives.Sum<double>(b);
        bool canBeScaled = Math.Abs(sum) > SmallestRelativeSum * TensorPrimitives.SumOfMagnitudes<double>(b);
        if (!canBeScaled)
            throw LeeCarterErrors.BSumsToZero();

        return sum;
    }

    public double LogRate(int x, int t) => A[x] + B[x] * K[t];

    /// <summary>The same rates, from a b that sums to 1 and a k that sums to 0.</summary>
    public LeeCarterParameters Constrained()
    {
        double sum = SumToScaleBy(B);
        LeeCarterParameters scaled = Copy();
        TensorPrimitives.Divide(B, sum, scaled.B);
        TensorPrimitives.Multiply(K, sum, scaled.K);
        return scaled.Centred();
    }

    /// <summary>The same rates, from a k that sums to 0: a absorbs b times the mean of k.</summary>
    public LeeCarterParameters Centred()
    {
        double mean = TensorPrimitives.Sum<double>(K) / K.Length;
        LeeCarterParameters centred = Copy();
        TensorPrimitives.Subtract(K, mean, centred.K);
        Vectors.AddScaled(centred.A, B, mean);
        return centred;
    }

    public LeeCarterParameters Copy() => new([.. A], [.. B], [.. K]);
}
