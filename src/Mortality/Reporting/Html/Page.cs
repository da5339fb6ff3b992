using System.Globalization;
using System.Net;
using System.Text;

namespace Mortality.Reporting;

/// <summary>Writes the HTML of a report. All text goes through here, and is escaped.</summary>
internal sealed class Page(string title)
{
    private const string Style = """
        body{font:15px/1.5 Helvetica,Arial,sans-serif;color:#222;background:#fff;max-width:1120px;margin:0 auto;padding:16px;overflow-wrap:anywhere}
        h1{font-size:1.6em;line-height:1.25;margin:.6em 0 .3em}h2{font-size:1.2em;border-bottom:1px solid #ccc;margin:1.6em 0 .6em;break-after:avoid}
        p,li{max-width:52em}p{break-after:avoid}ul{background:#fff8e6;border-left:4px solid #e69f00;padding:.6em 1em .6em 2em;margin:0}li+li{margin-top:.3em}
        .charts{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,440px),1fr));gap:14px;margin-bottom:1em}figure{margin:0;break-inside:avoid}svg{width:100%;height:auto;display:block}
        table{border-collapse:collapse}th,td{padding:.2em .7em;border-bottom:1px solid #e4e4e4;vertical-align:top}tr{break-inside:avoid}
        .facts th{text-align:left;font-weight:normal;color:#555;padding-left:0;width:17em}.facts{width:100%;max-width:56em}
        .rows{overflow:auto;max-height:32em;margin:.8em 0;width:fit-content;max-width:100%}.rows table{font-size:.9em;font-variant-numeric:tabular-nums;white-space:nowrap;text-align:right}
        .rows th{position:sticky;top:0;background:#f1f1f1}.rows .text{text-align:left}footer{margin-top:2em;color:#555;font-size:.85em}
        @media(max-width:560px){body{padding:10px}.facts th{width:42%}}
        @media print{body{font-size:10pt;max-width:none;padding:0}.charts{display:block}figure{display:inline-block;width:49%}.rows{max-height:none;overflow:visible}
        .rows table{font-size:8pt;line-height:1.15}.rows th{position:static}}
        """;

    private readonly StringBuilder _body = new();

    public Page Section(string heading) => Element("h2", heading);

    public Page Paragraph(string text) => Element("p", text);

    public Page Facts(IEnumerable<(string Name, string Value)> facts) =>
        Raw(
            "<table class=\"facts\">"
                + string.Concat(
                    facts.Select(fact =>
                        "<tr><th scope=\"row\">" + Escaped(fact.Name) + "</th><td>" + Escaped(fact.Value) + "</td></tr>"
                    )
                )
                + "</table>"
        );

    public Page Notes(IReadOnlyList<Note> notes) =>
        notes.Count == 0
            ? Section("Notes").Paragraph("Nothing had to be assumed, filled in or left out.")
            : Section("Notes")
                .Raw("<ul>" + string.Concat(notes.Select(note => "<li>" + Escaped(note.Message) + "</li>")) + "</ul>");

    public Page Charts(params IEnumerable<Chart?> charts) =>
        Raw(
            "<div class=\"charts\">"
                + string.Concat(charts.OfType<Chart>().Select(chart => "<figure>" + chart.ToSvg() + "</figure>"))
                + "</div>"
        );

    public Page Rows(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows, bool startsWithText = false)
    {
        return Raw(
            "<div class=\"rows\" tabindex=\"0\"><table><thead>"
                + Row("th", headings)
                + "</thead><tbody>"
                + string.Concat(rows.Select(row => Row("td", row)))
                + "</tbody></table></div>"
        );

        string Row(string tag, IEnumerable<string> cells) =>
            "<tr>"
            + string.Concat(
                cells.Select(
                    (cell, j) =>
                        Invariant(
                            $"<{tag}{(j == 0 && startsWithText ? " class=\"text\"" : "")}>{Escaped(cell)}</{tag}>"
                        )
                )
            )
            + "</tr>\n";
    }

    public Report Finish(IReadOnlyList<Note> notes) =>
        new(
            title,
            Invariant(
                $"""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>{Escaped(title)}</title>
                <style>{Style}</style>
                </head>
                <body>
                <h1>{Escaped(title)}</h1>
                {_body}<footer>Made with the Mortality library for .NET, version {typeof(Page).Assembly.GetName().Version!.ToString(
                    3
                )}.</footer>
                </body>
                </html>

                """
            ),
            notes
        );

    /// <summary>A number in a format, or a dash for a missing one.</summary>
    public static string Number(double value, string format) =>
        double.IsNaN(value) ? "\u2013"
        : Math.Abs(value) is >= 1e12 and < double.PositiveInfinity ? Invariant($"{value:0.###e0}")
        : value.ToString(format, CultureInfo.InvariantCulture);

    private static string Escaped(string text) =>
        WebUtility.HtmlEncode(string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter)));

    private Page Element(string tag, string text) => Raw(Invariant($"<{tag}>{Escaped(text)}</{tag}>"));

    private Page Raw(string html)
    {
        _body.Append(html).Append('\n');
        return this;
    }
}
