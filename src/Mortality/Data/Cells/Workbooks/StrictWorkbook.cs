using System.IO.Compression;
using System.Text;

namespace Mortality.Data;

/// <summary>
/// Turns a workbook that was saved as Strict Open XML, as INSEE's are, into an ordinary one. Its cells differ only in
/// their namespaces, but ExcelDataReader finds no sheets in it.
/// </summary>
internal static class StrictWorkbook
{
    private const string Strict = "http://purl.oclc.org/ooxml/";
    private const string Ordinary = "http://schemas.openxmlformats.org/";

    // A sheet names its namespaces at its start, and the list of the most sheets that are allowed is shorter.
    private const int BytesRewritten = 1 << 20;

    public static bool Is(ZipArchive archive) =>
        archive.GetEntry("xl/workbook.xml") is ZipArchiveEntry entry
        && StartOf(entry).Contains(Strict, StringComparison.Ordinal);

    public static MemoryStream ToOrdinary(ZipArchive archive)
    {
        var bytes = new MemoryStream();
        using var ordinary = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true);
        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            using Stream from = entry.Open();
            using Stream to = ordinary.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
            to.Write(Encoding.Latin1.GetBytes(WithOrdinaryNamespaces(ReadStart(from, entry.Length))));
            from.CopyTo(to);
        }

        return bytes;
    }

    private static string StartOf(ZipArchiveEntry entry)
    {
        using Stream part = entry.Open();
        return ReadStart(part, entry.Length);
    }

    // Latin-1 has a letter for every byte, so all the others come back as they were.
    private static string ReadStart(Stream part, long length)
    {
        var start = new byte[Math.Min(length, BytesRewritten)];
        int count = part.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return Encoding.Latin1.GetString(start, 0, count);
    }

    private static string WithOrdinaryNamespaces(string xml) =>
        xml.Replace(Strict + "spreadsheetml/", Ordinary + "spreadsheetml/2006/", StringComparison.Ordinal)
            .Replace(Strict + "officeDocument/", Ordinary + "officeDocument/2006/", StringComparison.Ordinal);
}
