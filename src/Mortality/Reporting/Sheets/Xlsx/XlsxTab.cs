using Mortality.Data;

namespace Mortality.Reporting;

/// <summary>One tab of a workbook, measured and ready to be written.</summary>
internal sealed class XlsxTab
{
    private const int LongestName = 31;

    private XlsxTab(string name, Sheet sheet)
    {
        Name = name;
        Columns = [.. sheet.Cells.Columns.Select(column => new XlsxColumn(column, sheet))];
        RowCount = sheet.Rows.Count;
        Warns = sheet.Notes.Any(note => note.SaysImplausible);
    }

    public string Name { get; }

    public XlsxColumn[] Columns { get; }

    public int RowCount { get; }

    /// <summary>Whether a note calls its result implausible.</summary>
    public bool Warns { get; }

    /// <summary>A tab for each sheet, and then one of their sources and notes.</summary>
    public static XlsxTab[] AllOf(Sheet[] sheets)
    {
        var names = new UniqueNames(LongestName);

        // Excel keeps this name for itself.
        names.Take("History");

        string[] tabNames = Array.ConvertAll(sheets, sheet => names.Take(XlsxText.ForTab(sheet.Name)));
        Sheet notes = NotesOn(sheets, tabNames);
        IEnumerable<XlsxTab> ofSheets = tabNames.Zip(sheets, (name, sheet) => new XlsxTab(name, sheet));
        return [.. ofSheets, new XlsxTab(names.Take(notes.Name), notes)];
    }

    private static Sheet NotesOn(Sheet[] sheets, string[] tabNames)
    {
        List<(string Tab, string Subject, string Text)> rows = [];
        foreach ((Sheet sheet, string tab) in sheets.Zip(tabNames))
            rows.AddRange(LinesOn(sheet).Select(line => (tab, line.Subject, line.Text)));
        rows.Add(("", "Made with", LibraryName.WithVersion));

        var origin = new SheetOrigin(NotesTab.Name) { Notes = [.. sheets.SelectMany(sheet => sheet.Notes)] };
        return SheetBuilder
            .ByItem(rows)
            .Column(NotesTab.SheetHeading, row => row.Tab)
            .Column(NotesTab.SubjectHeading, row => row.Subject)
            .Column(NotesTab.TextHeading, row => row.Text)
            .Build(origin);
    }

    /// <summary>A reader must not meet an implausible number before learning that it is one.</summary>
    private static IEnumerable<(string Subject, string Text)> LinesOn(Sheet sheet)
    {
        foreach (Note note in sheet.Notes.Where(note => note.SaysImplausible))
            yield return (NotesTab.Warning, note.Finding);
        if (sheet.Origin.Summary is string summary)
            yield return ("Result", summary);
        if (sheet.Source.Length > 0)
            yield return ("Source", sheet.Source);
        foreach (Note note in sheet.Notes.Where(note => !note.SaysImplausible))
            yield return ("Note", note.Finding);
    }
}
