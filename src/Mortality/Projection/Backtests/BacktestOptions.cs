using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>The choices of <c>Backtest()</c>.</summary>
public sealed record BacktestOptions
{
    /// <summary>
    /// The age at which life expectancy is compared. Unless it is set, the youngest age of the model.
    /// </summary>
    public int? Age { get; init; }

    /// <summary>The most years after each origin that are compared. By default, all that the data have.</summary>
    public int MaxHorizon
    {
        get;
        init => field = Guard.AtLeast(value, 1, nameof(MaxHorizon));
    } = Projector.LongestHorizon;

    /// <summary>The level of the intervals, and how the life tables are made.</summary>
    public LifeExpectancyOptions LifeExpectancy
    {
        get;
        init => field = Guard.NotNull(value, nameof(LifeExpectancy));
    } = new();

    /// <summary>The paths that give the intervals; 10,000 by default.</summary>
    public SimulationOptions Simulation
    {
        get;
        init => field = Guard.NotNull(value, nameof(Simulation));
    } = new();

    /// <summary>
    /// How many bootstrap replicates the paths are shared among, with the simulation's seed. The default is 0, for no
    /// bootstrap.
    /// </summary>
    public int BootstrapReplicates
    {
        get;
        init => field = value == 0 ? 0 : BootstrapOptions.CheckReplicates(value, nameof(BootstrapReplicates));
    }
}
