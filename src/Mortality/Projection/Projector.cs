using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>The way into projection, from a fitted model.</summary>
public static class Projector
{
    internal const int LongestHorizon = 1_000;

    /// <summary>Carries k forward as a random walk with drift.</summary>
    /// <param name="horizon">
    /// How many years to project, from 1 to 1,000. They start after the last year of the data, even if that was skipped.
    /// </param>
    public static MortalityProjection Project(this LeeCarterModel model, int horizon, ProjectionOptions? options = null)
    {
        Guard.Between(horizon, 1, LongestHorizon);
        options ??= new();
        Dynamics dynamics = Dynamics.Of(Guard.NotNull(model), options);
        return new(model, horizon, options, dynamics, [.. model.Notes, .. ProjectionNotes.For(model, options)]);
    }
}
