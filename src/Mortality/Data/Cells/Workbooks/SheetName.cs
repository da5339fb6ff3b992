namespace Mortality.Data;

/// <summary>The name of a sheet, and those of all its workbook's sheets, which may show what it means.</summary>
internal sealed record SheetName(string Own, IReadOnlyList<string> All)
{
    /// <summary>What a workbook of the library's own says of this sheet.</summary>
    public IReadOnlyList<Note> SavedNotes { get; init; } = [];
}
