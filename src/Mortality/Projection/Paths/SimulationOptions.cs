namespace Mortality.Projection;

/// <summary>The choices of <c>Simulate()</c>.</summary>
public sealed record SimulationOptions
{
    /// <summary>How many futures, from 1 to 10,000,000. The default is 10,000.</summary>
    public int Paths
    {
        get;
        init => field = Guard.Between(value, 1, 10_000_000, nameof(Paths));
    } = 10_000;

    /// <summary>A seed gives the same paths on any number of threads, and in every release. The default is 1.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The most threads on which the paths are evaluated; all cores by default.</summary>
    public int MaxThreads
    {
        get;
        init => field = Guard.AtLeast(value, 1, nameof(MaxThreads));
    } = RunControl.AllThreads;
}
