using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// The law of the shocks of one or more indexes: Gaussian, with mean 0, over the steps 1, 2, ... after the last fitted
/// year or cohort.
/// </summary>
internal abstract class ShockProcess
{
    public abstract int IndexCount { get; }

    /// <summary>The covariance of two indexes' shocks at one step. Indexes are counted from 0, steps from 1.</summary>
    public abstract double Covariance(int index, int otherIndex, int step);

    /// <summary>Draws one path: all the steps of the first index, then those of the second, and so on.</summary>
    /// <remarks>
    /// The length of <paramref name="shocks"/> says how many steps are wanted. The normals must be taken from the
    /// stream step by step, so that a seed gives the same first steps for any horizon.
    /// </remarks>
    public abstract void Draw(RandomStream random, Span<double> shocks);

    public double Variance(int index, int step) => Covariance(index, index, step);
}
