using System.Security;
using System.Text;

namespace Mortality.Tests;

/// <summary>Writes the least <c>.xlsx</c> that a spreadsheet opens.</summary>
internal sealed class TestWorkbook
{
    private readonly List<(string Name, string State, string Rows)> _sheets = [];

    public bool CountsDaysFrom1904 { get; init; }

    public bool IsStrict { get; init; }

    /// <summary>Ranges such as A2:A3, in every sheet.</summary>
    public string[] Merged { get; init; } = [];

    /// <summary>The number format of a number that is written with a per cent sign.</summary>
    public string PercentFormat { get; init; } = "0.00%";

    private string Main =>
        IsStrict
            ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
            : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private string Links =>
        IsStrict
            ? "http://purl.oclc.org/ooxml/officeDocument/relationships"
            : "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>Adds a sheet from rows between commas. A cell is a number or an ISO date if it reads as one.</summary>
    /// <remarks>An apostrophe first makes it text, as in a spreadsheet. A tilde in text stands for a comma.
    /// A per cent sign after a number only sets its format.</remarks>
    public TestWorkbook With(string name, string rows, bool isHidden = false) =>
        WithXml(name, string.Concat(rows.Split('\n').Select(RowOf)), isHidden);

    public TestWorkbook WithXml(string name, string rows, bool isHidden = false)
    {
        _sheets.Add((name, isHidden ? "hidden" : "visible", rows));
        return this;
    }

    public MemoryStream ToStream() => new(ToBytes());

    public byte[] ToBytes()
    {
        string ranges = string.Concat(Merged.Select(range => $"<mergeCell ref='{range}'/>"));
        string merged = ranges.Length == 0 ? "" : $"<mergeCells>{ranges}</mergeCells>";
        var listed = new StringBuilder();
        var linked = new StringBuilder($"<Relationship Id='s' Type='{Links}/styles' Target='styles.xml'/>");
        List<(string, string)> parts = [("[Content_Types].xml", "<Types/>")];
        foreach ((int i, (string name, string state, string rows)) in _sheets.Index())
        {
            listed.Append(Text($"<sheet name='{name}' sheetId='{i + 1}' state='{state}' r:id='r{i}'/>"));
            linked.Append(Text($"<Relationship Id='r{i}' Type='{Links}/worksheet' Target='worksheets/sheet{i}.xml'/>"));
            string sheet = $"<worksheet xmlns='{Main}'><sheetData>{rows}</sheetData>{merged}</worksheet>";
            parts.Add((Text($"xl/worksheets/sheet{i}.xml"), sheet));
        }

        const string Package = "http://schemas.openxmlformats.org/package/2006/relationships";
        const string Styles = "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs>";
        string formats = $"<numFmts><numFmt numFmtId='164' formatCode='{PercentFormat}'/></numFmts>";
        string calendar = CountsDaysFrom1904 ? "<workbookPr date1904='1'/>" : "";
        parts.Add(
            (
                "xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Links}'>{calendar}<sheets>{listed}</sheets></workbook>"
            )
        );
        parts.Add(("xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Package}'>{linked}</Relationships>"));
        parts.Add(("xl/styles.xml", $"<styleSheet xmlns='{Main}'>{formats}{Styles}</styleSheet>"));
        return HmdText.Zip([.. parts]);
    }

    private string RowOf(string row, int index)
    {
        IEnumerable<string> cells = row.Split(',')
            .Select((cell, column) => CellOf(cell, Text($"{(char)('A' + column)}{index + 1}")));
        return Text($"<row r='{index + 1}'>{string.Concat(cells)}</row>");
    }

    private string CellOf(string cell, string place)
    {
        if (cell.Length == 0)
            return "";
        if (cell == "#N/A")
            return $"<c r='{place}' t='e'><v>#N/A</v></c>";
        if (cell.EndsWith('%'))
            return $"<c r='{place}' s='2'><v>{cell[..^1]}</v></c>";
        if (NumberText.TryInvariant(Encoding.UTF8.GetBytes(cell), out _))
            return $"<c r='{place}'><v>{cell}</v></c>";

        string text = SecurityElement.Escape(cell.TrimStart('\'').Replace('~', ','));
        if (!DateOnly.TryParseExact(cell, "yyyy-MM-dd", out DateOnly date))
            return $"<c r='{place}' t='inlineStr'><is><t>{text}</t></is></c>";

        DateOnly origin = CountsDaysFrom1904 ? new DateOnly(1904, 1, 1) : new DateOnly(1899, 12, 30);
        return Text($"<c r='{place}' s='1'><v>{date.DayNumber - origin.DayNumber}</v></c>");
    }
}
