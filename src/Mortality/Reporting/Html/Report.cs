namespace Mortality.Reporting;

/// <summary>
/// One self-contained HTML page, with no script: the data, every choice, all notes, diagnostics, charts and the
/// main table.
/// </summary>
public sealed class Report
{
    private readonly string _html;

    internal Report(string title, string html, IReadOnlyList<Note> notes)
    {
        Title = title;
        Notes = notes;
        _html = html;
    }

    /// <summary>The heading.</summary>
    public string Title { get; }

    /// <summary>The notes that the page shows.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The page.</summary>
    public string ToHtml() => _html;

    /// <summary>Writes the page. If that fails, an existing file stays whole.</summary>
    public void SaveHtml(string path) => SafeFile.WriteText(path, writer => writer.Write(_html));

    /// <summary>The title.</summary>
    public override string ToString() => Summary("Report: " + Title, Notes);
}
