using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>A random walk with drift that starts at the last fitted k.</summary>
/// <param name="DriftError">The standard deviation of the drift, or 0 where it is taken as known.</param>
internal readonly record struct RandomWalk(double Start, double Drift, double Sigma, double DriftError)
{
    /// <summary>From k at some years. A gap of g years is one step with g times the drift and g times the variance.</summary>
    public static RandomWalk Estimate(ReadOnlySpan<int> years, ReadOnlySpan<double> k)
    {
        double drift = (k[^1] - k[0]) / (years[^1] - years[0]),
            squares = 0;
        for (int t = 1; t < k.Length; t++)
        {
            int gap = years[t] - years[t - 1];
            squares += Math.Pow(k[t] - k[t - 1] - gap * drift, 2) / gap;
        }

        return new(k[^1], drift, Math.Sqrt(squares / (k.Length - 2)), 0);
    }

    /// <summary>With the caller's drift, sigma and drift uncertainty, over fitted years that lie a span apart.</summary>
    public RandomWalk Under(ProjectionOptions options, int span)
    {
        double sigma = options.Sigma ?? Sigma;
        return new(Start, options.Drift ?? Drift, sigma, options.DriftUncertainty ? sigma / Math.Sqrt(span) : 0);
    }

    /// <summary>k for each of the next steps, a number of standard deviations from its mean.</summary>
    public double[] At(double deviations, int steps)
    {
        var k = new double[steps];
        for (int h = 1; h <= steps; h++)
        {
            k[h - 1] =
                Start + h * Drift + deviations * Math.Sqrt(h * Sigma * Sigma + (double)h * h * DriftError * DriftError);
        }

        return k;
    }

    /// <summary>
    /// One path. The drift is drawn first, even if it is known, so that a seed gives the same innovations either way.
    /// </summary>
    public void Draw(RandomStream random, Span<double> path) =>
        random.CumulateNormals(Start, Drift + DriftError * random.Normal(), Sigma, path);
}
