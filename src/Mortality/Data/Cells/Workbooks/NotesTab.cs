using ExcelDataReader;

namespace Mortality.Data;

/// <summary>
/// The tab of notes in a workbook that the library wrote. It is no table of figures, but a sheet that was simulated or
/// implausible when it was saved still is when it is read.
/// </summary>
internal sealed class NotesTab
{
    // Saved workbooks hold these words, so they can never change.
    public const string Name = "Notes";
    public const string SheetHeading = "sheet";
    public const string SubjectHeading = "subject";
    public const string TextHeading = "text";
    public const string Warning = "Warning";

    private readonly ILookup<string, (string Subject, string Text)> _linesBySheet;

    private NotesTab(CellStore cells)
    {
        IEnumerable<string[]> rows = Enumerable.Range(1, cells.RowCount - 1).Select(cells.CellsIn);
        _linesBySheet = rows.Where(row => row.Length == 3).ToLookup(row => row[0], row => (row[1], row[2]));
    }

    /// <summary>Whether the sheet that the reader has come to is worth reading, to see if it is one.</summary>
    public static bool MayBe(IExcelDataReader reader) =>
        reader.FieldCount == 3 && reader.Name?.StartsWith(Name, StringComparison.Ordinal) == true;

    /// <summary>Null for any other cells.</summary>
    public static NotesTab? In(CellStore cells) =>
        cells.RowCount > 0 && cells.CellsIn(0) is [SheetHeading, SubjectHeading, TextHeading]
            ? new NotesTab(cells)
            : null;

    public IEnumerable<Note> NotesOn(string sheet)
    {
        foreach ((string subject, string text) in _linesBySheet[sheet])
        {
            if (subject == Warning)
                yield return WarningOn(sheet, text);
            else if (text == SimulatedNote.Value.Finding)
                yield return SimulatedNote.Value;
        }
    }

    private static Note WarningOn(string sheet, string text) =>
        new(NoteKind.ImplausibleRates, $"The sheet {Quoted(sheet)} was saved with a warning. {text}");
}
