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
    public void Draw(LogRateForecast forecast, ShockLayout layout, Span<double> shocks) =>
        Draw(forecast, layout, Scalar.Over(shocks), stride: 0);

    /// <summary>Draws this path in the first SIMD lane, and in each further lane the path a stride later.</summary>
    public void Draw<T>(LogRateForecast forecast, ShockLayout layout, Span<T> shocks, int stride)
        where T : unmanaged, ISimdVector<T>
    {
        if (Mixture is null)
        {
            DrawVariant(0, forecast, layout, shocks, stride);
            return;
        }

        // Shocks are linear in their normals, so mixing whole paths is mixing each normal.
        using var buffer = new LaneBuffer<T>(shocks.Length);
        shocks.Clear();
        for (int variant = 0; variant < Mixture.Length; variant++)
        {
            DrawVariant(variant, forecast, layout, buffer.Span, stride);
            ShortSpans.AddScaled(Lanes.Numbers(shocks), Lanes.Numbers(buffer.Span), Mixture[variant]);
        }
    }

    /// <remarks>The cohorts have a stream of their own, so that their draws do not depend on the horizon.</remarks>
    private void DrawVariant<T>(int variant, LogRateForecast forecast, ShockLayout layout, Span<T> shocks, int stride)
        where T : unmanaged, ISimdVector<T>
    {
        DrawProcess(forecast.PeriodShocks, RandomUse.Paths, variant, shocks[..layout.PeriodCount], stride);
        if (forecast.Cohorts is CohortTerm cohorts)
            DrawProcess(cohorts.Shocks, RandomUse.CohortPaths, variant, shocks[layout.PeriodCount..], stride);
    }

    private void DrawProcess<T>(ShockProcess process, RandomUse use, int variant, Span<T> shocks, int stride)
        where T : unmanaged, ISimdVector<T>
    {
        Span<SplitMix64> generators = stackalloc SplitMix64[T.Count];
        for (int lane = 0; lane < T.Count; lane++)
            generators[lane] = new SplitMix64(Seed, use, stream: Path + lane * stride, variant);

        using var normals = new LaneBuffer<T>(process.NormalsFor(steps: shocks.Length / process.IndexCount));
        NormalDraws.Write(generators, normals.Span);
        process.Combine(normals.Span, shocks);
    }
}
