using System.Collections.Concurrent;
using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>
/// One future of mortality: the central forecast, a quantile of k, or a simulated path. Up to the last fitted year it
/// has the fitted rates.
/// </summary>
public sealed class Scenario
{
    // A scenario is given either its shocks, or the seed to draw them from. A path has the seed, and no shocks until
    // something needs all of them. Threads that race to draw them draw the same.
    private readonly PathSeed _seed;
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

    /// <summary>The notes of the projection, and any on this scenario.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal LogRateForecast Forecast { get; }

    /// <summary>Those that have been fitted. The cohorts of a book meet the same years, and each fit is slow.</summary>
    internal ConcurrentDictionary<(int Year, LifeTableOptions Options), KannistoCurve> ClosureCurves =>
        field ??= new(concurrencyLevel: 1, capacity: 64);

    /// <summary>Where to copy the notes of each life table made from this scenario, if anywhere.</summary>
    private ConcurrentQueue<Note>? NotesOfTables { get; init; }

    /// <summary>
    /// The life table of one calendar year: what would happen to lives who met its rates at every age.
    /// </summary>
    public LifeTable PeriodLifeTable(int year, LifeTableOptions? options = null)
    {
        LifeTable table = ScenarioPeriodTable.Of(this, year, Forecast.Ages.First, options ?? LifeTableOptions.Default);
        CopyNotesOf(table);
        return table;
    }

    /// <summary>The life table of those born in one year, who meet the rate of age x in year <c>born + x</c>.</summary>
    public LifeTable CohortLifeTable(int born, int fromAge, LifeTableOptions? options = null)
    {
        LifeTable table = ScenarioCohortTable.Of(this, born, fromAge, options ?? LifeTableOptions.Default);
        CopyNotesOf(table);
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
    /// The same future, but one that copies out the notes of its life tables. A user's function of a scenario returns
    /// only a number, so there is no other way to learn them.
    /// </summary>
    internal Scenario CopyingNotesOfTablesTo(ConcurrentQueue<Note> notes) =>
        new(Forecast, _shocks, _seed, Notes) { NotesOfTables = notes };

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
        bool missesTheFirstShock = firstYear > Forecast.JumpOffYear + 1;
        if (_shocks is not null || missesTheFirstShock)
        {
            WithAllShocks().WriteCohort(born, fromAge, logRates);
            return;
        }

        // This cohort meets every year's shock until it dies out, and most paths are asked for nothing else. So just
        // those are drawn, and they are not kept. A lifetime of them fits on the stack.
        var layout = new ShockLayout(Forecast, lastYear: firstYear + logRates.Length - 1, lastBorn: born);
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

    private void CopyNotesOf(LifeTable table)
    {
        if (NotesOfTables is null)
            return;

        foreach (Note note in table.Notes)
            NotesOfTables.Enqueue(note);
    }
}
