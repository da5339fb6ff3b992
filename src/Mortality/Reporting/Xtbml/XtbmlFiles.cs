using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>
/// Writes tables and scales as XTbML, which other actuarial software reads. Their notes go in as comments.
/// </summary>
public static class XtbmlFiles
{
    // XTbML has no open age group, and other software expects tables to end about here.
    private const int UsualLastAge = 120;

    /// <summary>
    /// Saves a table's q. An open last age is carried on at its own rate to age 120, and ended there. If the writing
    /// fails, an existing file stays whole.
    /// </summary>
    public static void SaveXtbml(this LifeTable table, string path) =>
        SafeFile.WriteText(path, writer => table.WriteXtbml(writer));

    /// <summary>Writes the same, and leaves the writer open.</summary>
    public static void WriteXtbml(this LifeTable table, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(table);
        ArgumentNullException.ThrowIfNull(writer);

        LifeTable ended = table.HasOpenAgeGroup ? table.EndAt(Math.Max(table.Ages.Last, UsualLastAge)) : table;
        Curve q = ended.DeathProbabilities;
        var document = new XtbmlDocument(ended.Name, ended.Sex, ended.Notes, XtbmlDocument.Mortality);
        document.Write(writer, Shape.Of(q), q.Cells);
    }

    /// <summary>Saves a scale. If the writing fails, an existing file stays whole.</summary>
    public static void SaveXtbml(this ImprovementScale scale, string path) =>
        SafeFile.WriteText(path, writer => scale.WriteXtbml(writer));

    /// <summary>Writes the same, and leaves the writer open.</summary>
    public static void WriteXtbml(this ImprovementScale scale, TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(scale);
        ArgumentNullException.ThrowIfNull(writer);

        var document = new XtbmlDocument(scale.Name, scale.Sex, scale.Notes, XtbmlDocument.Scale);
        document.Write(writer, scale.Shape, scale.Cells);
    }
}
