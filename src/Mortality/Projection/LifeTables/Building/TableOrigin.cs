using Mortality.Data;

namespace Mortality.Projection;

/// <summary>What a life table carries besides its numbers.</summary>
/// <param name="Year">
/// Follows the name, if given. Joining them is put off, because simulations make tables by the million.
/// </param>
internal readonly record struct TableOrigin(
    string Name,
    int? Year,
    DeathAssumption Assumption,
    Sex Sex,
    IReadOnlyList<Note> Notes
)
{
    /// <summary>For a table that is made from some data, or from a model of them.</summary>
    public static TableOrigin Of(
        string name,
        int year,
        MortalityRates data,
        LifeTableOptions options,
        IReadOnlyList<Note> notes
    ) => new(name, year, options.Assumption, options.Sex ?? data.Sex, notes);

    public TableOrigin With(Note note) => this with { Notes = [.. Notes, note] };
}
