using System.Collections.Concurrent;
using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>
/// One future of mortality: the central forecast, a quantile of k, or a simulated path. In the years of the data it has
/// the fitted rates.
/// </summary>
public sealed class Scenario
{
    private readonly PathSeed _seed;

    // Null for a path until something needs all of its shocks. Threads that race to draw them draw the same.
    private double[]? _shocks;

    private Scenario(LogRateForecast forecast, double[]? shocks, PathSeed seed, IReadOnlyList<Note> notes)
    {
        Forecast = forecast;
        Notes = notes;
        _shocks = shocks;
        _seed = seed;
    }

    /// <summary>k, the model's first period index, in each projected year.</summary>
    public Curve Kt => field ??= ComputeKt();

    /// <summary>The death rates in each projected year.</summary>
    public Surface Rates => field ??= ProjectedRates.ToSurface(Forecast, LogRatesIn);

    /// <summary>The notes of the projection.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal LogRateForecast Forecast { get; }

    /// <summary>The notes of the life tables made from this scenario so far, if it is one that keeps them.</summary>
    internal ConcurrentQueue<Note>? NotesOfTables { get; private init; }

    /// <summary>
    /// The life table of one calendar year: what would happen to lives who met its rates at every age.
    /// </summary>
    public LifeTable PeriodLifeTable(int year, LifeTableOptions? options = null)
    {
        LifeTable table = ScenarioTables.Period(this, year, Forecast.Ages.First, options ?? LifeTableOptions.Default);
        KeepNotesOf(table);
        return table;
    }

    /// <summary>The life table of those born in one year, who meet the rate of age x in year <c>born + x</c>.</summary>
    public LifeTable CohortLifeTable(int born, int fromAge, LifeTableOptions? options = null)
    {
        LifeTable table = ScenarioTables.Cohort(this, born, fromAge, options ?? LifeTableOptions.Default);
        KeepNotesOf(table);
        return table;
    }

    /// <summary>k at the end of the projection.</summary>
    public override string ToString() =>
        Summary(Invariant($"Scenario in which k reaches {Kt[Forecast.LastYear]:F1} in {Forecast.LastYear}"), Notes);

    internal static Scenario Central(LogRateForecast forecast, IReadOnlyList<Note> notes)
    {
        var noShocks = new double[new ShockLayout(forecast).Count];
        return WithShocks(forecast, noShocks, notes);
    }

    /// <param name="shocks">All the shocks of the forecast, in their <see cref="ShockLayout"/>.</param>
    internal static Scenario WithShocks(LogRateForecast forecast, double[] shocks, IReadOnlyList<Note> notes) =>
        new(forecast, shocks, seed: default, notes);

    /// <summary>A simulated path, which is drawn when it is needed, and only as far.</summary>
    internal static Scenario OnPath(LogRateForecast forecast, PathSeed seed, IReadOnlyList<Note> notes) =>
        new(forecast, shocks: null, seed, notes);

    /// <summary>
    /// The same future, but one that keeps the notes of the tables that a user's function makes from it.
    /// </summary>
    internal Scenario KeepingNotesOfTables() => new(Forecast, _shocks, _seed, Notes) { NotesOfTables = new() };

    /// <summary>The log rates of every age in one year.</summary>
    internal double[] LogRatesIn(int year)
    {
        var logRates = new double[Forecast.Ages.Count];
        WithAllShocks().WriteYear(year, logRates);
        return logRates;
    }

    /// <summary>
    /// Writes the log rates that a cohort meets from an age on. Simulations spend most of their time here.
    /// </summary>
    internal void WriteCohortLogRates(int born, int fromAge, Span<double> logRates)
    {
        int firstYear = born + fromAge;
        bool startsLater = firstYear > Forecast.JumpOffYear + 1;
        if (startsLater || _shocks is not null)
        {
            WithAllShocks().WriteCohort(born, fromAge, logRates);
            return;
        }

        // This cohort meets every year's shock until it dies out, and most paths are asked for nothing else. So just
        // those are drawn, and they are not kept. A lifetime of them fits on the stack.
        var layout = new ShockLayout(Forecast, lastYear: firstYear + logRates.Length - 1);
        Span<double> shocks = stackalloc double[layout.Count];
        _seed.Draw(Forecast, layout, shocks);
        new ShockedForecast(Forecast, layout, shocks).WriteCohort(born, fromAge, logRates);
    }

    private ShockedForecast WithAllShocks()
    {
        var layout = new ShockLayout(Forecast);
        _shocks ??= DrawAllShocks(layout);
        return new ShockedForecast(Forecast, layout, _shocks);
    }

    private double[] DrawAllShocks(ShockLayout layout)
    {
        var shocks = new double[layout.Count];
        _seed.Draw(Forecast, layout, shocks);
        return shocks;
    }

    private Curve ComputeKt()
    {
        var k = new double[Forecast.ProjectedYears.Count];
        WithAllShocks().WriteFirstIndex(k);
        return Curve.Own(Axis.OfYears(Forecast.ProjectedYears), k);
    }

    private void KeepNotesOf(LifeTable table)
    {
        if (NotesOfTables is null)
            return;

        foreach (Note note in table.Notes)
            NotesOfTables.Enqueue(note);
    }
}
