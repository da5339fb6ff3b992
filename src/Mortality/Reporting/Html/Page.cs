using System.Globalization;
using System.Net;
using System.Text;

namespace Mortality.Reporting;

/// <summary>Writes the HTML of a report, from top to bottom. All text goes through here, and is escaped.</summary>
/// <remarks>Of a note it shows the finding. The remedies are for whoever runs the program, and not for a reader.</remarks>
internal sealed class Page(string title, IReadOnlyList<Note> notes)
{
    private const string EnDash = "\u2013";

    // A chart is scaled to its place. One that is drawn narrower than usual keeps its text legible on a phone or A4.
    private const int ChartWidth = 490;

    // A short table is shown whole, and is not parted between two sheets of paper.
    private const int MostRowsOfShortTable = 25;

    private readonly StringBuilder _body = new();

    /// <summary>A number in a format. A missing one is a dash, and a huge one has an exponent.</summary>
    public static string Number(double value, string format)
    {
        if (double.IsNaN(value))
            return EnDash;

        bool isHuge = double.IsFinite(value) && Math.Abs(value) >= 1e12;
        return value.ToString(isHuge ? "0.###e0" : format, CultureInfo.InvariantCulture);
    }

    /// <summary>A fraction as a change in per cent, with its sign: <c>+2.4%</c>.</summary>
    public static string Change(double fraction) => Number(fraction, "+0.0%;-0.0%;0.0%");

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

    /// <summary>The few figures that a reader in a hurry should take away.</summary>
    public void Headlines(IEnumerable<Headline> headlines)
    {
        string cards = string.Concat(headlines.Select(Card));
        if (cards.Length > 0)
            AddLine($"""<div class="headlines">{cards}</div>""");
    }

    public void Facts(IEnumerable<ReportFact> facts)
    {
        string rows = string.Concat(facts.Select(FactRow));
        AddLine($"""<table class="facts">{rows}</table>""");
    }

    public void Charts(IEnumerable<Chart> charts)
    {
        string figures = string.Concat(charts.Select(Figure));
        AddLine($"""<div class="charts">{figures}</div>""");
    }

    /// <summary>A table that scrolls under its headings.</summary>
    /// <param name="startsWithText">Whether the first column is aligned to the left, unlike numbers.</param>
    public void Table(SheetRows rows, bool startsWithText = false)
    {
        string head = TableRow("th", rows.Columns.Select(column => column.Heading), startsWithText);
        string body = string.Concat(rows.Select(row => TableRow("td", row, startsWithText)));
        string classes = rows.Count <= MostRowsOfShortTable ? "rows short" : "rows";
        AddLine(
            $"""<div class="{classes}" tabindex="0"><table><thead>{head}</thead><tbody>{body}</tbody></table></div>"""
        );
    }

    public Report ToReport()
    {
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
            {Warning()}{_body}<footer>Made with {LibraryName.WithVersion}.</footer>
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
        return warning is null ? "" : Element("p", warning.Finding, " class=\"warning\"") + "\n";
    }

    private static string Card(Headline headline)
    {
        string name = Element("span", headline.Name);
        string figure = Element("strong", headline.Figure);
        string remark = Element("span", headline.Remark);
        return $"<div>{name}{figure}{remark}</div>";
    }

    private static string Figure(Chart chart)
    {
        chart.Width = ChartWidth;
        return $"<figure>{chart.ToSvg()}</figure>";
    }

    private static string NoteItem(Note note) => Element("li", note.Finding);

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
