using Mortality.Data;
using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>Everything from data to a projection: any selection, graduation, fit and options.</summary>
/// <param name="past">The data up to the origin, and none after it.</param>
/// <param name="horizon">How many years to project.</param>
public delegate MortalityProjection ForecastRecipe(MortalityData past, int horizon);

/// <summary>The way into backtests, from observed data.</summary>
public static class Backtester
{
    /// <summary>
    /// Follows a recipe on the years up to an origin, and compares its forecast with the observed rates of the later ones.
    /// </summary>
    public static BacktestResult Backtest(
        this MortalityData data,
        int origin,
        ForecastRecipe recipe,
        BacktestOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Backtest(data, [origin], recipe, options, progress, cancellationToken);

    /// <summary>Does the same from each of several origins, and pools the errors.</summary>
    public static BacktestResult Backtest(
        this MortalityData data,
        IEnumerable<int> origins,
        ForecastRecipe recipe,
        BacktestOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(data);
        ArgumentNullException.ThrowIfNull(recipe);
        options ??= new();
        int[] all = [.. Guard.NotNull(origins).Distinct().Order()];
        if (all.Length == 0)
            throw new ArgumentException("A backtest needs at least one origin.", nameof(origins));
        foreach (int origin in all.Where(origin => origin < data.Years.First || origin >= data.Years.Last))
        {
            Guard.Refuse(
                nameof(origin),
                origin,
                Invariant($"in the data ({data.Years}), and before its last year, so that something is left to compare")
            );
        }

        List<LifeExpectancyForecast> forecasts = [];
        foreach (int origin in all)
        {
            var share = new Share(progress, forecasts.Count, all.Length);
            forecasts.Add(
                Forecast(
                    Follow(recipe, data, origin, options),
                    options,
                    new(options.Simulation.MaxThreads, share, cancellationToken)
                )
            );
        }

        return new(data, all, forecasts, options);
    }

    private static MortalityProjection Follow(
        ForecastRecipe recipe,
        MortalityData data,
        int origin,
        BacktestOptions options
    )
    {
        int horizon = Math.Min(data.Years.Last - origin, Math.Min(options.MaxHorizon, Projector.LongestHorizon));
        MortalityProjection projection;
        try
        {
            projection = Guard.NotNull(recipe(data.ForYears(data.Years.First, origin), horizon), nameof(recipe));
        }
        catch (FitException error)
        {
            throw new FitException(Invariant($"From the origin {origin}: {error.Message}"), error);
        }

        // A recipe that closes over the whole data, instead of using its argument, would see the future.
        int lastSeen = projection.Model.Data.Whole.Years.Last;
        return lastSeen <= origin && projection.Years.Last > origin && data.Ages.Contains(projection.Ages)
            ? projection
            : throw new ArgumentException(
                Invariant(
                    $"The recipe must use the data that it is given, and project past the origin {origin}, but it used "
                        + $"years up to {lastSeen} and projects {projection.Years}."
                ),
                nameof(recipe)
            );
    }

    private static LifeExpectancyForecast Forecast(
        MortalityProjection projection,
        BacktestOptions options,
        RunControl control
    )
    {
        LeeCarterBootstrap? bootstrap =
            options.BootstrapReplicates == 0
                ? null
                : Bootstrapper.Run(
                    projection.LeeCarter,
                    new() { Replicates = options.BootstrapReplicates, Seed = options.Simulation.Seed },
                    control with
                    {
                        Progress = new Share(control.Progress, 0, 2),
                    }
                );
        return new(
            new(projection, options.Simulation, bootstrap),
            options.Age ?? projection.Ages.First,
            options.LifeExpectancy,
            bootstrap is null ? control : control with { Progress = new Share(control.Progress, 1, 2) }
        );
    }

    /// <summary>Reports one of several equal parts of some work as progress of the whole.</summary>
    private sealed class Share(IProgress<double>? whole, int part, int parts) : IProgress<double>
    {
        public void Report(double value) => whole?.Report((part + value) / parts);
    }
}
