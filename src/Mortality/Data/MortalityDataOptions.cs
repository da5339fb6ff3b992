namespace Mortality.Data;

/// <summary>What arrays of deaths and exposures cannot say about themselves, such as whose they are.</summary>
public sealed record MortalityDataOptions
{
    /// <summary>The name of the country or portfolio.</summary>
    public string Population
    {
        get;
        init => field = Guard.NotNull(value, nameof(Population));
    } = "Unnamed population";

    /// <summary>Whose deaths these are; both sexes by default. It selects the infant rule of a life table.</summary>
    public Sex Sex
    {
        get;
        init => field = Guard.Defined(value, nameof(Sex));
    }

    /// <summary>Whether the last age stands for that age and all above it. False by default.</summary>
    public bool HasOpenAgeGroup { get; init; }

    /// <summary>Where the numbers come from, for reports.</summary>
    public string Source
    {
        get;
        init => field = Guard.NotNull(value, nameof(Source));
    } = "the caller's arrays";

    /// <summary>Only files are searched for them: a portfolio's exposure jumps for ordinary reasons.</summary>
    internal ExposureJumps ExposureJumps { get; init; } = ExposureJumps.None;
}
