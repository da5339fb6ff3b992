namespace Mortality.Projection;

/// <summary>The life expectancy of one cohort, at one age.</summary>
internal sealed class CohortExpectancyOnPaths(SimulatedPaths simulation, int born, int age, LifeTableOptions options)
    : CohortQuantity(simulation, born, age, options)
{
    protected override double ValueOn(LifeTable table) => table.LifeExpectancy(Age);

    protected override T ValueOn<T>(LaneTable<T> table, Span<T> room) => table.LifeExpectancy();
}
