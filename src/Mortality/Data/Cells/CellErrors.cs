using ExcelDataReader.Exceptions;

namespace Mortality.Data;

/// <summary>Why a text, a workbook or a query gives no cells.</summary>
internal static class CellErrors
{
    /// <summary>The error for a file whose first bytes show that it is no text, or null.</summary>
    public static DataFileException? IfNotText(CellSource source, ByteSource bytes)
    {
        string? problem = bytes.Start switch
        {
            [] => "it is empty. Download or export it again.",
            _ when Workbook.MayBe(bytes) => "this is a workbook or a zip. Give its name the extension of one.",
            [0x1F, 0x8B, ..] => "this is compressed with gzip. Unpack it first.",
            _ when bytes.Start.AsSpan().StartsWith("%PDF"u8) => "this is a PDF, not a table. Export the data as CSV.",
            _ => null,
        };
        return problem is null ? null : source.Error(problem);
    }

    public static DataFileException NotText(CellSource source) =>
        source.Error("this is not a file of text. Export the data as CSV.");

    public static DataFileException WebPage(CellSource source) =>
        source.Error(
            "this is a web page (HTML), not data: probably a login page, saved in place of the download. "
                + "Log in, and download the file again."
        );

    public static DataFileException LineTooLong(CellSource source, long line)
    {
        string problem = Invariant(
            $"the line is longer than the limit of {InputLimits.LineBytes >> 10} KB, or a quote is never closed. "
                + $"Check that this is a table of text."
        );
        return source.Error(line, problem);
    }

    public static DataFileException StrayQuote(CellSource source, long line) =>
        source.Error(
            line,
            "a quote is out of place or never closed. Put quotes around the whole cell, and double those inside it."
        );

    public static DataFileException ZipForTable(string fileName) =>
        new(fileName, line: null, "this is a zip, but one table is needed. Unpack it first.");

    public static DataFileException OtherWorkbook(string fileName) =>
        new(fileName, line: null, "this is not a workbook of a kind that is read. Save it as .xlsx, .xls or CSV.");

    public static DataFileException UnreadableWorkbook(string fileName, Exception cause)
    {
        string problem =
            cause is InvalidPasswordException
                ? "the workbook has a password. Save a copy without it."
                : "this is a damaged or cut-off workbook or zip, or another kind of file. Download or save it again.";
        return new DataFileException(fileName, line: null, problem, cause);
    }

    public static DataFileException TooManySheets(string fileName) =>
        FileErrors.PastLimit(
            fileName,
            Invariant($"{InputLimits.Sheets:N0} sheets"),
            "Save only those that are needed."
        );

    public static DataFileException NoSuchSheet(string fileName, string wanted, List<string> sheets)
    {
        string finding = $"it has no sheet {Quoted(wanted)}. Its sheets are {QuotedList(sheets)}.";
        return new DataFileException(fileName, line: null, new Diagnosis(finding, Remedy.ChooseSheet));
    }

    public static DataFileException NoVisibleCells(string fileName, List<string> sheets)
    {
        string finding = $"its sheets are all empty or hidden: {QuotedList(sheets)}.";
        return new DataFileException(fileName, line: null, new Diagnosis(finding, Remedy.ChooseSheet));
    }

    public static DataFileException QueryFailed(CellSource source, long row, Exception cause)
    {
        string place = $"{source.Name}, {source.Describe(row)}";
        return new DataFileException(source.FileName, row, place, $"it cannot be read. {cause.Message}", cause);
    }
}
