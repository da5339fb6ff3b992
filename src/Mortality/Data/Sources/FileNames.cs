namespace Mortality.Data;

/// <summary>What a file in a folder or a zip is, to judge by its name.</summary>
internal enum FileKind
{
    Text,

    /// <summary>It has one of HMD's names, but not the extension of a table.</summary>
    NamedLikeHmd,

    Workbook,
    Zip,
    OtherArchive,
    Other,
}

/// <summary>Sorts the files of a folder or a zip without opening them.</summary>
internal static class FileNames
{
    /// <summary>
    /// Hidden files, macOS's copies, a spreadsheet's locks, and the raw inputs and documents in a country's zip.
    /// </summary>
    public static bool IsClutter(string name) =>
        name is ['.', not '.', ..] or ['~', '$', ..]
        || name.ToUpperInvariant() is "__MACOSX" or "INPUTDB" or "DOCS" or "CHECKS";

    public static FileKind KindOf(string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".TXT" or ".CSV" or ".TSV" or ".TAB" or ".DAT" or ".PRN" or "" => FileKind.Text,
            ".XLS" or ".XLSX" or ".XLSM" or ".XLSB" or ".ODS" => FileKind.Workbook,
            ".ZIP" => FileKind.Zip,
            ".GZ" or ".7Z" => FileKind.OtherArchive,
            _ => FileIdentity.FromPath(path).IsHmd ? FileKind.NamedLikeHmd : FileKind.Other,
        };
}
