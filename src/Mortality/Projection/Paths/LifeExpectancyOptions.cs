namespace Mortality.Projection;

/// <summary>The choices of a forecast of life expectancy.</summary>
public sealed record LifeExpectancyOptions
{
    /// <summary>The probability that the interval is meant to hold; 0.95 by default.</summary>
    public double Level
    {
        get;
        init => field = Guard.Probability(value, nameof(Level));
    } = 0.95;

    /// <summary>How each year's life table is made.</summary>
    public LifeTableOptions LifeTable
    {
        get;
        init => field = Guard.NotNull(value, nameof(LifeTable));
    } = LifeTableOptions.Default;
}
