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

    /// <summary>Draws one path.</summary>
    /// <param name="random">
    /// Take all the normals of one step before any of the next, so that a seed gives the same first steps for any
    /// horizon.
    /// </param>
    /// <param name="shocks">
    /// Stored in the other order: all the steps of the first index, then those of the second, and so on. Its length
    /// says how many steps are wanted.
    /// </param>
    public abstract void Draw(RandomStream random, Span<double> shocks);

    public double Variance(int index, int step) => Covariance(index, index, step);
}
