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

    /// <summary>How many standard normals a path of so many steps takes.</summary>
    public abstract int NormalsFor(int steps);

    /// <summary>Makes the shocks of one path from its normals, or those of a path in each SIMD lane.</summary>
    /// <param name="normals">
    /// Take all those of one step before any of the next, so that a seed gives the same first steps for any horizon.
    /// </param>
    /// <param name="shocks">
    /// Stored in the other order: all the steps of the first index, then those of the second, and so on. Its length
    /// says how many steps are wanted.
    /// </param>
    public abstract void Combine<T>(ReadOnlySpan<T> normals, Span<T> shocks)
        where T : unmanaged, ISimdVector<T>;

    public double Variance(int index, int step) => Covariance(index, index, step);
}
