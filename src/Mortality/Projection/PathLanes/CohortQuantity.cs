using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>A number that follows from the life table of one cohort, from one age on.</summary>
internal abstract class CohortQuantity : PathQuantity
{
    private readonly SimulatedPaths _simulation;
    private readonly int _born;
    private readonly LifeTableOptions _options;

    /// <summary>Refuses a cohort that the projection does not cover.</summary>
    protected CohortQuantity(SimulatedPaths simulation, int born, int age, LifeTableOptions options)
        : base(simulation)
    {
        _simulation = simulation;
        _born = born;
        _options = options;
        Age = CheckedAge(age, simulation, options);
        FirstTable = TableOn(path: 0);
    }

    protected int Age { get; }

    /// <summary>That of the first path, whose ages and notes speak for those of all.</summary>
    protected LifeTable FirstTable { get; }

    protected virtual IReadOnlyList<Note> Notes => FirstTable.Notes;

    protected override bool SuitsLanes => LanesCanMakeTables(_options, _simulation.Projection.Forecast, _born + Age);

    protected override ShockReach Reach => new(_born + _simulation.Projection.Ages.Last, _born);

    public PathDistribution Distribution(IProgress<double>? progress, CancellationToken cancellationToken) =>
        new(Samples(_simulation.Control(progress, cancellationToken))[0], Notes);

    protected abstract double ValueOn(LifeTable table);

    protected abstract T ValueOn<T>(LaneTable<T> table, Span<T> room)
        where T : unmanaged, ISimdVector<T>;

    protected sealed override void WriteOnPath(int path, Span<double> values) => values[0] = ValueOn(TableOn(path));

    protected sealed override void WriteOnLanes<T>(PathLanes<T>[] paths, Span<T> room, Span<T> values) =>
        values[0] = ValueOn(paths[0].CohortTable(_born, Age, _options), room);

    private LifeTable TableOn(int path) => _simulation[path].CohortLifeTable(_born, Age, _options);
}
