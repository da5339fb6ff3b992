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
    public TableOrigin With(Note note) => this with { Notes = [.. Notes, note] };
}
