namespace Mortality.LeeCarter;

/// <summary>A random walk with drift, estimated from an index that is known in some years.</summary>
/// <param name="Drift">The mean yearly change.</param>
/// <param name="Sigma">The standard deviation of the yearly change.</param>
internal readonly record struct RandomWalk(double Drift, double Sigma)
{
    /// <summary>A gap of g years counts as one step, with g times the drift and g times the variance.</summary>
    public static RandomWalk Estimate(ReadOnlySpan<int> years, ReadOnlySpan<double> k)
    {
        double drift = DriftOf(years, k);
        double squares = 0;
        for (int t = 1; t < k.Length; t++)
        {
            int gap = years[t] - years[t - 1];
            double innovation = k[t] - k[t - 1] - gap * drift;
            squares += Math.Pow(innovation, 2) / gap;
        }

        // There is one step fewer than there are years, and the drift takes a degree of freedom.
        double variance = squares / (k.Length - 2);
        return new RandomWalk(drift, Math.Sqrt(variance));
    }

    /// <summary>The steps between cancel, so the drift rests on the first and the last k alone.</summary>
    public static double DriftOf(ReadOnlySpan<int> years, ReadOnlySpan<double> k) =>
        (k[^1] - k[0]) / (years[^1] - years[0]);
}
