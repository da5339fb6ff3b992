using System.Globalization;
using System.Net;
using System.Text;

namespace Mortality.Reporting;

/// <summary>Writes the HTML of a report, from top to bottom. All text goes through here, and is escaped.</summary>
internal sealed class Page(string title, IReadOnlyList<Note> notes)
{
    private const string EnDash = "\u2013";

    private readonly StringBuilder _body = new();

    /// <summary>A number in a format. A missing one is a dash, and a huge one has an exponent.</summary>
    public static string Number(double value, string format)
    {
        if (double.IsNaN(value))
            return EnDash;

        bool isHuge = double.IsFinite(value) && Math.Abs(value) >= 1e12;
        return value.ToString(isHuge ? "0.###e0" : format, CultureInfo.InvariantCulture);
    }

    public void Section(string heading) => AddLine(Element("h2", heading));

    public void Paragraph(string text) => AddLine(Element("p", text));

    public void NotesSection()
    {
        Section("Notes");
        if (notes.Count == 0)
        {
            Paragraph("Nothing had to be assumed, filled in or left out.");
            return;
        }

        string items = string.Concat(notes.OrderByDescending(note => note.SaysImplausible).Select(NoteItem));
        AddLine($"<ul>{items}</ul>");
    }

    public void Facts(IEnumerable<ReportFact> facts)
    {
        string rows = string.Concat(facts.Select(FactRow));
        AddLine($"""<table class="facts">{rows}</table>""");
    }

    public void Charts(IEnumerable<Chart> charts)
    {
        string figures = string.Concat(charts.Select(chart => $"<figure>{chart.ToSvg()}</figure>"));
        AddLine($"""<div class="charts">{figures}</div>""");
    }

    /// <summary>A table that scrolls under its headings.</summary>
    /// <param name="startsWithText">Whether the first column is aligned to the left, unlike numbers.</param>
    public void Table(Sheet sheet, bool startsWithText = false)
    {
        string head = TableRow("th", sheet.Columns, startsWithText);
        string body = string.Concat(sheet.Rows.Select(row => TableRow("td", row, startsWithText)));
        AddLine($"""<div class="rows" tabindex="0"><table><thead>{head}</thead><tbody>{body}</tbody></table></div>""");
    }

    public Report ToReport()
    {
        string version = typeof(Page).Assembly.GetName().Version!.ToString(fieldCount: 3);
        string html = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escaped(title)}</title>
            <style>{StyleSheet.Css}</style>
            </head>
            <body>
            <h1>{Escaped(title)}</h1>
            {Warning()}{_body}<footer>Made with the Mortality library for .NET, version {version}.</footer>
            </body>
            </html>

            """;
        return new Report(title, html, notes);
    }

    private void AddLine(string html) => _body.Append(html).Append('\n');

    /// <summary>A reader must not meet an implausible number before learning that it is one.</summary>
    private string Warning()
    {
        Note? warning = notes.FirstOrDefault(note => note.SaysImplausible);
        return warning is null ? "" : Element("p", warning.Message, " class=\"warning\"") + "\n";
    }

    private static string NoteItem(Note note) => Element("li", note.Message);

    private static string FactRow(ReportFact fact) =>
        $"""<tr><th scope="row">{Escaped(fact.Name)}</th><td>{Escaped(fact.Value)}</td></tr>""";

    private static string TableRow(string cellTag, IEnumerable<object?> cells, bool startsWithText)
    {
        var row = new StringBuilder("<tr>");
        foreach ((int column, object? cell) in cells.Index())
        {
            string attributes = column == 0 && startsWithText ? " class=\"text\"" : "";
            row.Append(Element(cellTag, AlignedText.Readable(cell), attributes));
        }

        return row.Append("</tr>\n").ToString();
    }

    private static string Element(string tag, string text, string attributes = "") =>
        $"<{tag}{attributes}>{Escaped(text)}</{tag}>";

    private static string Escaped(string text)
    {
        string printable = string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
        return WebUtility.HtmlEncode(printable);
    }
}
