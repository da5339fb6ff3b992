using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Mortality.Data;

/// <summary>Reads the sheets of an <c>.xlsx</c> or <c>.xls</c> file into memory, through ExcelDataReader.</summary>
internal static class Workbook
{
    /// <summary>Whether a file is in one of the two containers that workbooks come in.</summary>
    public static bool MayBe(ByteSource file) => file.IsZip || file.IsCompoundFile;

    public static bool IsOfficeFile(ZipArchive archive) =>
        archive.Entries.Any(entry => entry.FullName is "[Content_Types].xml" or "content.xml");

    /// <summary>The sheet of the given name, or else all that are visible and not empty.</summary>
    public static List<CellSource> ReadSheets(
        ByteSource file,
        string? wanted,
        CancellationToken cancellationToken = default
    )
    {
        // Some sites serve text under the name of a workbook.
        if (!MayBe(file))
            return [new TextCells(file, hasSizeLimit: true)];

        using MemoryStream bytes = file.CopyToMemory(InputLimits.TableBytes);
        try
        {
            using MemoryStream readable = file.IsZip ? CheckedZip(file, bytes) : CheckedCompoundFile(file, bytes);

            // ExcelDataReader opens nothing until this is done. It only adds encodings, and may be repeated.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            readable.Position = 0;
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(readable);
            return ReadSheets(file, reader, wanted, cancellationToken);
        }
        catch (Exception error)
            when (error is not (MortalityException or OutOfMemoryException or OperationCanceledException))
        {
            // On damaged files it lets through whatever its own parsing meets: a bad index, a null, bad XML.
            throw CellErrors.UnreadableWorkbook(file.Name, error);
        }
    }

    private static MemoryStream CheckedCompoundFile(ByteSource file, MemoryStream bytes)
    {
        file.Budget.CountWorkbook(bytes.Length);
        return bytes;
    }

    /// <summary>Refuses a zip that is no workbook, that unpacks to too much, or whose parts are damaged.</summary>
    private static MemoryStream CheckedZip(ByteSource file, MemoryStream bytes)
    {
        using var archive = new ZipArchive(bytes, ZipArchiveMode.Read, leaveOpen: true);
        if (archive.Entries.Count > InputLimits.Files)
            throw FileErrors.TooManyFiles(file.Name);
        if (!IsOfficeFile(archive))
            throw CellErrors.ZipForTable(file.Name);
        if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
            throw CellErrors.OtherWorkbook(file.Name);

        foreach (ZipArchiveEntry entry in archive.Entries)
            file.Budget.CountWorkbook(entry.Length);
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            using Stream part = ZipEntryStream.Open(entry);
            part.CopyTo(Stream.Null);
        }

        return StrictWorkbook.Is(archive) ? StrictWorkbook.ToOrdinary(archive) : bytes;
    }

    private static List<CellSource> ReadSheets(
        ByteSource file,
        IExcelDataReader reader,
        string? wanted,
        CancellationToken cancellationToken
    )
    {
        if (reader.ResultsCount > InputLimits.Sheets)
            throw CellErrors.TooManySheets(file.Name);

        List<(string Name, CellStore Cells)> sheets = [];
        List<string> names = [];
        NotesTab? notes = null;
        do
        {
            string name = reader.Name ?? "";
            names.Add(name);
            bool isNamed = name.Trim().Equals(wanted?.Trim(), StringComparison.OrdinalIgnoreCase);
            bool isVisible = reader.VisibleState is null or "visible";
            bool isWanted = wanted is null ? isVisible : isNamed;
            if (!isWanted && !NotesTab.MayBe(reader))
                continue;

            CellStore cells = SheetReader.Read(reader, file.Budget, cancellationToken);
            if (!isNamed && NotesTab.In(cells) is NotesTab found)
                notes = found;
            else if (isNamed || (isWanted && cells.RowCount > 0))
                sheets.Add((name, cells));
        } while (reader.NextResult());

        if (sheets.Count == 0 && wanted is not null)
            throw CellErrors.NoSuchSheet(file.Name, wanted, names);
        if (sheets.Count == 0)
            throw CellErrors.NoVisibleCells(file.Name, names);
        return sheets.ConvertAll(sheet => SourceOf(file, sheet.Cells, NameOf(sheet.Name)));

        SheetName NameOf(string own) => new(own, names) { SavedNotes = [.. notes?.NotesOn(own) ?? []] };
    }

    private static CellSource SourceOf(ByteSource file, CellStore cells, SheetName sheet)
    {
        if (cells.Width != 1)
            return new SheetCells(file.Name, file.Budget, cells) { Sheet = sheet };

        // Text that was opened without being split has each of its lines in one cell.
        byte[] text = LinesOf(cells);
        var lines = new ByteSource(file.Name, text.Length, () => new MemoryStream(text)) { Budget = file.Budget };
        return new TextCells(lines, hasSizeLimit: true) { Sheet = sheet };
    }

    private static byte[] LinesOf(CellStore cells)
    {
        using var text = new MemoryStream();
        long line = 1;
        for (int row = 0; row < cells.RowCount; row++)
        {
            for (; line < cells.LineOf(row); line++)
                text.WriteByte((byte)'\n');
            text.Write(cells.TextAt(row, 0));
        }

        return text.ToArray();
    }
}
