using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>All that decides the draws of one path: the user's seed, and the path's own number.</summary>
/// <param name="Mixture">
/// In a joint simulation, the weights with which a population mixes independent draws. Their squares sum to 1.
/// </param>
internal readonly record struct PathSeed(long Seed, int Path, double[]? Mixture = null)
{
    /// <summary>Draws the path's shocks, as far as the layout goes.</summary>
    public void Draw(LogRateForecast forecast, ShockLayout layout, Span<double> shocks)
    {
        if (Mixture is null)
            DrawVariant(0, forecast, layout, shocks);
        else
            DrawMixed(Mixture, forecast, layout, shocks);
    }

    /// <summary>Shocks are linear in their normals, so mixing whole paths is mixing each normal.</summary>
    private void DrawMixed(double[] weights, LogRateForecast forecast, ShockLayout layout, Span<double> shocks)
    {
        using var buffer = new PooledBuffer(shocks.Length);
        shocks.Clear();
        for (int variant = 0; variant < weights.Length; variant++)
        {
            DrawVariant(variant, forecast, layout, buffer.Span);
            ShortSpans.AddScaled(shocks, buffer.Span, weights[variant]);
        }
    }

    /// <remarks>The cohorts have a stream of their own, so that their draws do not depend on the horizon.</remarks>
    private void DrawVariant(int variant, LogRateForecast forecast, ShockLayout layout, Span<double> shocks)
    {
        forecast.PeriodShocks.Draw(StreamFor(RandomUse.Paths, variant), shocks[..layout.PeriodCount]);
        forecast.Cohorts?.Shocks.Draw(StreamFor(RandomUse.CohortPaths, variant), shocks[layout.PeriodCount..]);
    }

    private RandomStream StreamFor(RandomUse use, int variant) => new(Seed, use, Path, variant);
}
