using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>Random futures of a projection.</summary>
/// <remarks>
/// A path is drawn from the seed and its own number whenever it is needed, so the paths themselves take no memory.
/// </remarks>
public sealed class SimulatedPaths
{
    // Results by year hold a value for each path and year.
    private const long MostValues = 250_000_000;

    // The projection's own forecast, or that of each bootstrap replicate. Paths are dealt out to them in turn.
    private readonly LogRateForecast[] _forecasts;

    private readonly double[]? _mixture;

    /// <param name="mixture">That of each <see cref="PathSeed"/>, for one population of a joint simulation.</param>
    internal SimulatedPaths(
        MortalityProjection projection,
        SimulationOptions options,
        IModelBootstrap? bootstrap,
        double[]? mixture = null
    )
    {
        _mixture = mixture;
        Projection = projection;
        Options = options;
        Bootstrap = bootstrap;
        if (bootstrap is null)
        {
            _forecasts = [projection.Forecast];
            Notes = projection.Notes;
        }
        else
        {
            RequireRoomForReplicates(projection, bootstrap.Count);
            _forecasts = bootstrap.Forecasts(projection.Options.ToRequest(projection.Years.Last));
            Note[] warnings = RunawayBounds.NotesOnBootstrap(projection.Forecast, _forecasts, options.Seed);
            Notes = [.. projection.Notes.Union(bootstrap.Notes), .. warnings];
        }
    }

    /// <summary>The projection that the paths are of.</summary>
    public MortalityProjection Projection { get; }

    /// <summary>The choices that were made.</summary>
    public SimulationOptions Options { get; }

    /// <summary>The number of paths.</summary>
    public int Count => Options.Paths;

    /// <summary>The notes of the projection, and of any bootstrap.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal IModelBootstrap? Bootstrap { get; }

    /// <summary>One path, counted from 0.</summary>
    public Scenario this[int path]
    {
        get
        {
            Guard.Between(path, 0, Count - 1);
            LogRateForecast forecast = _forecasts[path % _forecasts.Length];
            return Scenario.OnPath(forecast, SeedOf(path), Notes);
        }
    }

    /// <summary>
    /// A copy of k, the model's first period index, with a row for each path and a column for each projected year.
    /// </summary>
    public double[,] ToArray()
    {
        RequireRoomForEveryYear();

        var k = new double[Count, Projection.Years.Count];
        List<PathGroup> groups = Groups();
        Control().For(groups.Count, i => WriteRows(groups[i], k));
        return k;
    }

    /// <summary>
    /// A quantile over the paths, in each projected year, of the index that <see cref="MortalityProjection.Kt"/>
    /// describes.
    /// </summary>
    public Curve KtQuantile(double probability)
    {
        Guard.Probability(probability);

        double[][] samples = SamplesByYear((scenario, year) => scenario.Kt[year], Control());
        double[] quantiles = Array.ConvertAll(samples, sample => OrderStatistics.Quantile(sample, probability));
        return Curve.Own(Axis.OfYears(Projection.Years), quantiles);
    }

    /// <summary>A quantile of each death rate over the paths, in each projected year.</summary>
    public Surface RateQuantile(
        double probability,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        Guard.Probability(probability);
        RequireRoomForEveryYear();

        return RateQuantiles.Of(this, [probability], Control(progress, cancellationToken))[0];
    }

    /// <summary>
    /// The distribution of any number that can be computed from one future, such as a cohort's annuity.
    /// </summary>
    /// <param name="quantity">It is called once for each path, on several threads at once.</param>
    public PathDistribution Distribution(
        Func<Scenario, double> quantity,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(quantity);

        // The tables of the first path speak for those of all.
        var notesOfTables = new ConcurrentQueue<Note>();
        Scenario first = this[0].CopyingNotesOfTablesTo(notesOfTables);

        double[] values = PathValues.Of(Count, ValueOn, Control(progress, cancellationToken), nameof(quantity));
        return new PathDistribution(values, [.. Notes.Union(notesOfTables)]);

        double ValueOn(int path) => quantity(path == 0 ? first : this[path]);
    }

    /// <summary>
    /// Period life expectancy at an age in each projected year: the central forecast, and an interval from the paths.
    /// </summary>
    public LifeExpectancyForecast LifeExpectancy(
        int age,
        LifeExpectancyOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => new(this, age, options ?? new LifeExpectancyOptions(), Control(progress, cancellationToken));

    /// <summary>The number of paths, and the seed.</summary>
    public override string ToString()
    {
        string text = Invariant($"{Counted(Count, "path")} for {Projection.Years}, seed {Options.Seed}");
        if (Bootstrap is not null)
            text += $", over {Counted(Bootstrap.Count, "bootstrap replicate")}";

        return Summary(text, Notes);
    }

    /// <summary>The same draws, for a projection of the same model that goes further.</summary>
    internal SimulatedPaths For(MortalityProjection longer) => new(longer, Options, Bootstrap, _mixture);

    /// <summary>All the paths, in groups that can each be drawn as one <see cref="PathBlock"/>.</summary>
    internal List<PathGroup> Groups() => PathGroup.Split(_forecasts, Count, SeedOf);

    /// <summary>The central share of each death rate over the paths.</summary>
    internal Interval<Surface> RateInterval(double level)
    {
        Guard.Probability(level);
        RequireRoomForEveryYear();

        Surface[] ends = RateQuantiles.Of(this, [(1 - level) / 2, (1 + level) / 2], Control());
        return new Interval<Surface>(level, ends[0], ends[1]);
    }

    /// <summary>
    /// For each projected year, the value that a function of the scenario and the year has on every path.
    /// </summary>
    internal double[][] SamplesByYear(Func<Scenario, int, double> value, RunControl control)
    {
        RequireRoomForEveryYear();

        InclusiveRange years = Projection.Years;
        double[][] samples = [.. years.Select(_ => GC.AllocateUninitializedArray<double>(Count))];
        control.For(Count, path =>
        {
            Scenario scenario = this[path];
            for (int t = 0; t < samples.Length; t++)
                samples[t][path] = value(scenario, years.First + t);
        });
        return samples;
    }

    /// <summary>
    /// Each replicate's forecast holds each index in every year, perhaps a jump-off at every age, and an effect and a
    /// variance for any cohorts.
    /// </summary>
    private static void RequireRoomForReplicates(MortalityProjection projection, int replicates)
    {
        LogRateForecast forecast = projection.Forecast;
        int series = forecast.PeriodShocks.IndexCount + (forecast.Cohorts is null ? 0 : 2);
        int valuesOfEach = series * (forecast.AllYears.Count + forecast.Ages.Count);
        double values = (double)replicates * valuesOfEach;
        if (!MemoryLimit.Allows(values))
            throw ProjectionErrors.TooManyReplicates(replicates, projection.Years.Count, values);
    }

    /// <summary>Writes k into the rows of a group's paths, with no scenario for each.</summary>
    private static void WriteRows(PathGroup group, double[,] k)
    {
        var layout = new ShockLayout(group.Forecast);
        var shocks = new double[layout.Count];
        for (int member = 0; member < group.Count; member++)
        {
            group.Draw(member, layout, shocks);
            Span<double> row = MemoryMarshal.CreateSpan(ref k[group.PathOf(member), 0], k.GetLength(1));
            new ShockedForecast(group.Forecast, layout, shocks).WriteFirstIndex(row);
        }
    }

    private PathSeed SeedOf(int path) => new(Options.Seed, path, _mixture);

    private RunControl Control(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new(Options.MaxThreads, progress, cancellationToken);

    private void RequireRoomForEveryYear()
    {
        // The quantiles of rates hold every shock of every path, and nothing else needs more.
        double values = (double)Count * new ShockLayout(Projection.Forecast).Count;
        if (values > MostValues || !MemoryLimit.Allows(values))
            throw ProjectionErrors.TooManyValues(Count, Projection.Years.Count, values, MostValues);
    }
}
