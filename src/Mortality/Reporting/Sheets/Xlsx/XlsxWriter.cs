using SpreadCheetah;
using SpreadCheetah.Metadata;
using SpreadCheetah.Worksheets;

namespace Mortality.Reporting;

/// <summary>Writes sheets and their notes as the tabs of a workbook, through SpreadCheetah.</summary>
internal sealed class XlsxWriter(Spreadsheet workbook, CancellationToken cancellationToken)
{
    // In points. The second is Excel's limit.
    private const int HeightOfLine = 15;
    private const int HighestRow = 409;

    private readonly XlsxStyles _styles = new(workbook);

    /// <remarks>
    /// SpreadCheetah is asynchronous only. On the thread pool it cannot wait for a caller's thread that waits for it.
    /// </remarks>
    public static void Write(Sheet[] sheets, Stream stream, CancellationToken cancellationToken) =>
        Task.Run(() => WriteAsync(sheets, stream, cancellationToken), cancellationToken).GetAwaiter().GetResult();

    private static async Task WriteAsync(Sheet[] sheets, Stream stream, CancellationToken cancellationToken)
    {
        XlsxTab[] tabs = XlsxTab.AllOf(sheets);
        var options = new SpreadCheetahOptions
        {
            DocumentProperties = new DocumentProperties { Author = "Mortality" },
            PreserveStringWhitespace = true,
            WriteCellReferenceAttributes = true,
        };

        await using Spreadsheet workbook = await Spreadsheet.CreateNewAsync(stream, options, cancellationToken);
        var writer = new XlsxWriter(workbook, cancellationToken);
        foreach (XlsxTab tab in tabs)
            await writer.WriteTab(tab);
        await workbook.FinishAsync(cancellationToken);
    }

    private async Task WriteTab(XlsxTab tab)
    {
        await workbook.StartWorksheetAsync(tab.Name, OptionsOf(tab), cancellationToken);
        await workbook.AddRowAsync(Array.ConvertAll(tab.Columns, HeadingOf), cancellationToken);

        var cells = new StyledCell[tab.Columns.Length];
        for (int row = 0; row < tab.RowCount; row++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int column = 0; column < cells.Length; column++)
                cells[column] = CellOf(tab.Columns[column], row);
            await workbook.AddRowAsync(cells, OptionsOfRow(tab, row), cancellationToken);
        }
    }

    private static WorksheetOptions OptionsOf(XlsxTab tab)
    {
        var options = new WorksheetOptions { FrozenRows = 1, TabColor = tab.Warns ? XlsxStyles.Warning : null };
        foreach ((int index, XlsxColumn column) in tab.Columns.Index())
            options.Column(index + 1).Width = column.Width;
        return options;
    }

    /// <summary>LibreOffice shows only the first line of wrapped text, unless its row is given a height.</summary>
    private static RowOptions? OptionsOfRow(XlsxTab tab, int row)
    {
        int lines = 1;
        foreach (XlsxColumn column in tab.Columns)
            lines = Math.Max(lines, column.LinesAt(row));
        return lines == 1 ? null : new RowOptions { Height = Math.Min(lines * HeightOfLine, HighestRow) };
    }

    private StyledCell HeadingOf(XlsxColumn column) =>
        new(XlsxText.Escaped(column.Heading), _styles.HeadingOver(column.Kind));

    // Infinity has no place among a workbook's numbers, and an empty cell would say that it is missing.
    private StyledCell CellOf(XlsxColumn column, int row) =>
        column.CellAt(row) switch
        {
            int whole => new StyledCell(whole, _styles.Whole),
            double number when double.IsFinite(number) => new StyledCell(number, _styles.Of(column.FormatOf(number))),
            double infinite => new StyledCell(AlignedText.Readable(infinite), _styles.TextAmongNumbers),
            bool flag => new StyledCell(flag, _styles.Flag),
            string text => new StyledCell(XlsxText.Escaped(text), _styles.Text),
            _ => default,
        };
}
