namespace Mortality.LeeCarter;

/// <summary>The choices of <c>Bootstrap()</c>.</summary>
public sealed record BootstrapOptions
{
    /// <summary>How many times the deaths are drawn again, from 2 to 100,000. The default is 500.</summary>
    public int Replicates
    {
        get;
        init => field = CheckReplicates(value, nameof(Replicates));
    } = 500;

    /// <summary>A seed gives the same draws on any number of threads, and in every release. The default is 1.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The most threads to use; all cores by default.</summary>
    public int MaxThreads
    {
        get;
        init => field = Guard.AtLeast(value, 1, nameof(MaxThreads));
    } = RunControl.AllThreads;

    internal static int CheckReplicates(int replicates, string name) => Guard.Between(replicates, 2, 100_000, name);
}
