using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>A few hundred paths of a simulation that share one forecast, and so can be worked on together.</summary>
/// <remarks>
/// Paths are dealt out to a bootstrap's replicates in turn. So a group holds every nth path, where the stride n is the
/// number of replicates, or 1 without a bootstrap.
/// </remarks>
internal sealed record PathGroup(LogRateForecast Forecast, PathSeed FirstSeed, int Stride, int Count)
{
    // Enough to fill many vectors, and few enough for a group's shocks to stay in the cache.
    private const int MostPaths = 256;

    /// <summary>Splits all the paths of a simulation into groups.</summary>
    public static List<PathGroup> Split(LogRateForecast[] forecasts, int paths, Func<int, PathSeed> seedOfPath)
    {
        List<PathGroup> groups = [];
        int stride = forecasts.Length;
        for (int replicate = 0; replicate < forecasts.Length; replicate++)
        {
            for (int first = replicate; first < paths; first += MostPaths * stride)
            {
                int pathsLeft = (paths - 1 - first) / stride + 1;
                int count = Math.Min(pathsLeft, MostPaths);
                groups.Add(new PathGroup(forecasts[replicate], seedOfPath(first), stride, count));
            }
        }

        return groups;
    }

    /// <summary>The number in the whole simulation of one of the group's members, counted from 0.</summary>
    public int PathOf(int member) => FirstSeed.Path + member * Stride;

    /// <summary>Draws a member and those after it, one in each lane. Lanes past the last hold further paths.</summary>
    public void Draw<T>(int firstMember, ShockLayout layout, Span<T> shocks)
        where T : unmanaged, ISimdVector<T>
    {
        PathSeed seed = FirstSeed with { Path = PathOf(firstMember) };
        seed.Draw(Forecast, layout, shocks, Stride);
    }
}
