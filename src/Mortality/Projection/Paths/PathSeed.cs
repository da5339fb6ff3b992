using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>All that decides the draws of one path: the user's seed, and the path's own number.</summary>
internal readonly record struct PathSeed(long Seed, int Path)
{
    /// <summary>Draws the path's shocks, as far as the layout goes.</summary>
    /// <remarks>The cohorts have a stream of their own, so that their draws do not depend on the horizon.</remarks>
    public void Draw(LogRateForecast forecast, ShockLayout layout, Span<double> shocks)
    {
        forecast.PeriodShocks.Draw(StreamFor(RandomUse.Paths), shocks[..layout.PeriodCount]);
        forecast.Cohorts?.Shocks.Draw(StreamFor(RandomUse.CohortPaths), shocks[layout.PeriodCount..]);
    }

    private RandomStream StreamFor(RandomUse use) => new(Seed, use, Path);
}
