namespace Mortality.Projection;

/// <summary>Period life expectancy at one age, in each of some years.</summary>
internal sealed class PeriodExpectancyOnPaths : PathQuantity
{
    private readonly SimulatedPaths _simulation;
    private readonly InclusiveRange _years;
    private readonly int _age;
    private readonly LifeTableOptions _options;

    public PeriodExpectancyOnPaths(SimulatedPaths simulation, InclusiveRange years, int age, LifeTableOptions options)
        : base(simulation)
    {
        _age = CheckedAge(age, simulation, options);
        _simulation = simulation;
        _years = years;
        _options = options;
    }

    protected override int NumbersPerPath => _years.Count;

    protected override bool SuitsLanes => LanesCanMakeTables(_options, _simulation.Projection.Forecast, _years.First);

    protected override ShockReach Reach => new(_years.Last, LastBorn: _years.Last - _age);

    /// <summary>A year's table, from the age on.</summary>
    public LifeTable TableIn(Scenario scenario, int year) => ScenarioPeriodTable.Of(scenario, year, _age, _options);

    protected override void WriteOnPath(int path, Span<double> values)
    {
        Scenario scenario = _simulation[path];
        for (int t = 0; t < values.Length; t++)
            values[t] = TableIn(scenario, _years.First + t).LifeExpectancy(_age);
    }

    protected override void WriteOnLanes<T>(PathLanes<T>[] paths, Span<T> room, Span<T> values)
    {
        for (int t = 0; t < values.Length; t++)
            values[t] = paths[0].PeriodTable(_years.First + t, _age, _options).LifeExpectancy();
    }
}
