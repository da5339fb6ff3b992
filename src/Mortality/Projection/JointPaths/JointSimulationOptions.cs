namespace Mortality.Projection;

/// <summary>The choices of <c>SimulateJointly()</c>.</summary>
public sealed record JointSimulationOptions
{
    /// <summary>
    /// The correlation between the random draws of any two populations, from 0 to 1. It is an assumption, and 0.8 by
    /// default.
    /// </summary>
    public double Correlation
    {
        get;
        init => field = Guard.FractionUpTo(value, 1, nameof(Correlation));
    } = 0.8;

    /// <summary>The number of paths, the seed and the threads; 10,000 paths by default.</summary>
    public SimulationOptions Simulation
    {
        get;
        init => field = Guard.NotNull(value, nameof(Simulation));
    } = new();
}
