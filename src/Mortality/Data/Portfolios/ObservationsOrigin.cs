namespace Mortality.Data;

/// <summary>What <see cref="Observations"/> carry besides their numbers.</summary>
internal sealed record ObservationsOrigin(string Name, string Source, IEnumerable<Note> Notes)
{
    public static ObservationsOrigin OfArrays { get; } = new("Observations", "the caller's arrays", Notes: []);

    /// <summary>Whether the last label of the first axis stands for that age and all above it.</summary>
    public bool HasOpenAgeGroup { get; init; }
}
