using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>
/// One self-contained HTML page, with no script: the data, every choice, all notes, diagnostics, charts and the main table.
/// </summary>
public sealed class Report
{
    private readonly string _html;

    internal Report(string title, string html, IReadOnlyList<Note> notes) =>
        (Title, _html, Notes) = (title, html, notes);

    /// <summary>The heading.</summary>
    public string Title { get; }

    /// <summary>The notes that the page shows.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The page.</summary>
    public string ToHtml() => _html;

    /// <summary>Writes the page. If that fails, an existing file stays whole.</summary>
    public void SaveHtml(string path) => SafeFile.Write(path, writer => writer.Write(_html));

    /// <summary>The title.</summary>
    public override string ToString() => Summary("Report: " + Title, Notes);
}

/// <summary>The choices of a report.</summary>
public sealed record ReportOptions
{
    /// <summary>The heading. Unless it is set, it names the data.</summary>
    public string? Title { get; init; }

    /// <summary>The level of intervals and bands; 0.95 by default.</summary>
    public double Level
    {
        get;
        init => field = Guard.Probability(value, nameof(Level));
    } = 0.95;

    /// <summary>For a projection: how its life tables are made.</summary>
    public LifeTableOptions LifeTable
    {
        get;
        init => field = Guard.NotNull(value, nameof(LifeTable));
    } = LifeTableOptions.Default;

    /// <summary>
    /// For a projection: the age at which an annuity is valued, or the nearest that the model has; 65 by default.
    /// </summary>
    public int AnnuityAge
    {
        get;
        init => field = Guard.AtLeast(value, 0, nameof(AnnuityAge));
    } = 65;

    /// <summary>For a projection: the interest of that annuity; 0.03 by default.</summary>
    public double Interest
    {
        get;
        init => field = Guard.YearlyRate(value, nameof(Interest));
    } = 0.03;
}
