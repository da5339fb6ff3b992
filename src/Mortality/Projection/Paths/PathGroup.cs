using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>A few hundred paths of a simulation that share one forecast, and so can be worked on together.</summary>
/// <remarks>
/// Paths are dealt out to a bootstrap's replicates in turn. So a group holds every nth path, where the stride n is the
/// number of replicates, or 1 without a bootstrap.
/// </remarks>
internal sealed record PathGroup(LogRateForecast Forecast, long Seed, int FirstPath, int Stride, int Count)
{
    // Enough to fill many vectors, and few enough for a group's shocks to stay in the cache.
    private const int MostPaths = 256;

    /// <summary>Splits all the paths of a simulation into groups.</summary>
    public static List<PathGroup> Split(LogRateForecast[] forecasts, SimulationOptions options)
    {
        List<PathGroup> groups = [];
        int stride = forecasts.Length;
        for (int replicate = 0; replicate < forecasts.Length; replicate++)
        {
            for (int first = replicate; first < options.Paths; first += MostPaths * stride)
            {
                int pathsLeft = (options.Paths - 1 - first) / stride + 1;
                groups.Add(
                    new PathGroup(forecasts[replicate], options.Seed, first, stride, Math.Min(pathsLeft, MostPaths))
                );
            }
        }

        return groups;
    }

    /// <summary>The number in the whole simulation of one of the group's members, counted from 0.</summary>
    public int PathOf(int member) => FirstPath + member * Stride;

    public void Draw(int member, ShockLayout layout, Span<double> shocks) =>
        new PathSeed(Seed, PathOf(member)).Draw(Forecast, layout, shocks);
}
