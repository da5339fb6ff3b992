namespace Mortality.Projection;

/// <summary>k, the model's first period index, in each projected year.</summary>
internal sealed class IndexOnPaths(SimulatedPaths simulation) : PathQuantity(simulation)
{
    // The index needs no cohort's shock.
    private const int NoCohort = 0;

    private readonly SimulatedPaths _simulation = simulation;

    protected override int NumbersPerPath => _simulation.Projection.Years.Count;

    protected override bool SuitsLanes => true;

    protected override ShockReach Reach => new(_simulation.Projection.Years.Last, LastBorn: NoCohort);

    protected override void WriteOnPath(int path, Span<double> values) => _simulation[path].Kt.AsSpan().CopyTo(values);

    protected override void WriteOnLanes<T>(PathLanes<T>[] paths, Span<T> room, Span<T> values) =>
        paths[0].WriteFirstIndex(values);
}
