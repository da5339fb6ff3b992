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
        new IndexOnPaths(this).Compute(WriteRow, Control());
        return k;

        void WriteRow(int path, ReadOnlySpan<double> values, int stride)
        {
            Span<double> row = MemoryMarshal.CreateSpan(ref k[path, 0], k.GetLength(1));
            for (int t = 0; t < row.Length; t++)
                row[t] = values[t * stride];
        }
    }

    /// <summary>
    /// A quantile over the paths, in each projected year, of the index that <see cref="MortalityProjection.Kt"/>
    /// describes.
    /// </summary>
    public Curve KtQuantile(double probability)
    {
        Guard.Probability(probability);

        RequireRoomForEveryYear();
        double[][] samples = new IndexOnPaths(this).Samples(Control());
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
    /// <remarks>
    /// It makes a scenario for each path. Life expectancies, contracts and books have far quicker methods of their own.
    /// </remarks>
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

    /// <summary>The distribution of life expectancy at an age, by the rates of one calendar year.</summary>
    /// <remarks>Each path's table starts at that age, so no rate below it can end the table early.</remarks>
    public PathDistribution PeriodLifeExpectancy(
        int year,
        int age,
        LifeTableOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= LifeTableOptions.Default;
        var expectancy = new PeriodExpectancyOnPaths(this, new InclusiveRange(year, year), age, options);

        // The table of the first path speaks for those of all.
        IReadOnlyList<Note> notes = expectancy.TableIn(this[0], year).Notes;
        return new PathDistribution(expectancy.Samples(Control(progress, cancellationToken))[0], notes);
    }

    /// <summary>The distribution of life expectancy at an age, for those born in one year.</summary>
    public PathDistribution CohortLifeExpectancy(
        int born,
        int age,
        LifeTableOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var expectancy = new CohortExpectancyOnPaths(this, born, age, options ?? LifeTableOptions.Default);
        return expectancy.Distribution(progress, cancellationToken);
    }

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

    /// <summary>All the paths, in groups that can each be worked on together.</summary>
    internal List<PathGroup> Groups() => PathGroup.Split(_forecasts, Count, SeedOf);

    /// <summary>The central share of each death rate over the paths.</summary>
    internal Interval<Surface> RateInterval(double level)
    {
        Guard.Probability(level);
        RequireRoomForEveryYear();

        Surface[] ends = RateQuantiles.Of(this, [(1 - level) / 2, (1 + level) / 2], Control());
        return new Interval<Surface>(level, ends[0], ends[1]);
    }

    internal RunControl Control(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        new(Options.MaxThreads, progress, cancellationToken);

    internal void RequireRoomForEveryYear()
    {
        // The quantiles of rates hold every shock of every path, and nothing else needs more.
        double values = (double)Count * new ShockLayout(Projection.Forecast).Count;
        if (values > MostValues || !MemoryLimit.Allows(values))
            throw ProjectionErrors.TooManyValues(Count, Projection.Years.Count, values, MostValues);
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

    private PathSeed SeedOf(int path) => new(Options.Seed, path, _mixture);
}
