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
    /// Follows a recipe on the years up to an origin, and compares its forecast with the observed rates of the later
    /// ones.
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
        ArgumentNullException.ThrowIfNull(origins);
        options ??= new BacktestOptions();

        // Each is checked as it comes, since a mistyped range may hold billions.
        int[] sortedOrigins = [.. origins.Select(origin => WithYearsAfter(origin, data.Years)).Distinct().Order()];
        if (sortedOrigins.Length == 0)
            throw new ArgumentException("A backtest needs at least one origin.", nameof(origins));

        var control = new RunControl(options.Simulation.MaxThreads, progress, cancellationToken);
        List<ForecastFromOrigin> forecasts = [];
        foreach ((int part, int origin) in sortedOrigins.Index())
        {
            MortalityProjection projection = FollowRecipe(recipe, data, origin, options);
            LifeExpectancyForecast forecast = Simulate(
                projection,
                options,
                control.ForPart(part, sortedOrigins.Length)
            );
            forecasts.Add(new ForecastFromOrigin(origin, forecast));
        }

        return new BacktestComparison(data, options).Compare(forecasts);
    }

    private static int WithYearsAfter(int origin, InclusiveRange years)
    {
        if (origin < years.First || origin >= years.Last)
        {
            string allowed = $"in the data ({years}), and before its last year, so that something is left to compare";
            Guard.Refuse(nameof(origin), origin, allowed);
        }

        return origin;
    }

    /// <summary>The recipe's projection from the years up to the origin.</summary>
    private static MortalityProjection FollowRecipe(
        ForecastRecipe recipe,
        MortalityData data,
        int origin,
        BacktestOptions options
    )
    {
        MortalityData past = data.ForYears(data.Years.First, origin);
        int longestHorizon = Math.Min(options.MaxHorizon, Projector.LongestHorizon);
        int horizon = Math.Min(data.Years.Last - origin, longestHorizon);
        MortalityProjection projection;
        try
        {
            projection = Guard.NotNull(recipe(past, horizon), nameof(recipe));
        }
        catch (FitException error)
        {
            throw new FitException(BacktestMessages.FromOrigins([origin], error.Diagnosis), error);
        }

        // A recipe that closes over the whole data, instead of using its argument, would see the future.
        int lastYearSeen = projection.Model.Data.BeforeSelection.Years.Last;
        bool usesItsArgument = lastYearSeen <= origin && data.Ages.Contains(projection.Ages);
        if (!usesItsArgument || projection.Years.Last <= origin)
            throw BacktestMessages.RecipeIsUnfair(origin, lastYearSeen, projection.Years, nameof(recipe));

        return projection;
    }

    /// <summary>
    /// Life expectancy with its interval, from paths that carry a bootstrap if the options ask for one.
    /// </summary>
    private static LifeExpectancyForecast Simulate(
        MortalityProjection projection,
        BacktestOptions options,
        RunControl control
    )
    {
        IModelBootstrap? bootstrap = null;
        RunControl pathControl = control;
        if (options.BootstrapReplicates > 0)
        {
            var bootstrapOptions = new BootstrapOptions
            {
                Replicates = options.BootstrapReplicates,
                Seed = options.Simulation.Seed,
            };
            bootstrap = projection.Model.RunBootstrap(bootstrapOptions, control.ForPart(0, parts: 2));
            pathControl = control.ForPart(1, parts: 2);
        }

        var paths = new SimulatedPaths(projection, options.Simulation, bootstrap);
        int age = options.Age ?? projection.Ages.First;
        return new LifeExpectancyForecast(paths, age, options.LifeExpectancy, pathControl);
    }
}
