namespace Mortality.Data;

/// <summary>The choices of <see cref="Hmd.Load"/> and its kin.</summary>
public sealed record HmdOptions
{
    /// <summary>
    /// The code or name of the country, such as <c>LUX</c>. It is needed only where the source holds several.
    /// </summary>
    public string? Country { get; init; }

    /// <summary>
    /// Whether a source that holds only females or only males is read as that sex, with a note, when both sexes
    /// together are asked for. By default that is an error.
    /// </summary>
    public bool AllowSingleSex { get; init; }

    /// <summary>What cannot be worked out from the tables themselves.</summary>
    public TableOptions Table
    {
        get;
        init => field = Guard.NotNull(value, nameof(Table));
    } = new();
}
