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
    // In a real population an open group from here up lives about 1 / m years, whatever the ages within it.
    private const int FirstReliableOpenAge = 80;

    public bool IsClosed => Notes.Any(note => note.Kind == NoteKind.Closure);

    /// <summary>
    /// Whether it has no deaths and exposures behind it, so that advice to close it would be of no use.
    /// </summary>
    public bool IsSupplied { get; init; }

    /// <summary>The data or the file behind it.</summary>
    public string Source { get; init; } = "the caller's arrays";

    /// <summary>For a table that is made from a model.</summary>
    public static TableOrigin Of(string name, int year, Scenario scenario, LifeTableOptions options) =>
        Of(name, year, scenario.Forecast.Data, options, scenario.Notes) with
        {
            Source = scenario.Forecast.Source,
        };

    /// <summary>For a table that is made from some data.</summary>
    public static TableOrigin Of(
        string name,
        int year,
        MortalityRates data,
        LifeTableOptions options,
        IReadOnlyList<Note> notes
    )
    {
        var origin = new TableOrigin(name, year, options.Assumption, options.Sex ?? data.Sex, notes)
        {
            Source = data.SubjectAndSource,
        };
        bool opensEarly = data.HasOpenAgeGroup && data.Ages.Last < FirstReliableOpenAge;
        return opensEarly ? origin.With(LifeTableNotes.EarlyOpenGroup(data.Ages.Last)) : origin;
    }

    public TableOrigin With(Note note)
    {
        if (IsSupplied && note.Remedies.Contains(Remedy.CloseTable))
            note = new Note(note.Kind, note.Diagnosis.Without(Remedy.CloseTable));
        return this with { Notes = [.. Notes, note] };
    }
}
