using Mortality.Data;

namespace Mortality.Reporting;

/// <summary>Several sheets as one Excel workbook.</summary>
public static class XlsxFiles
{
    // Excel has 1,048,576 rows, and the headings take one.
    private const int MostRows = 1_048_575;

    /// <summary>
    /// Writes a tab for each sheet, and a last one with their sources and notes. If that fails, an existing file stays
    /// whole.
    /// </summary>
    /// <remarks>A name that Excel would refuse for a tab is changed: cut to 31 characters, or numbered.</remarks>
    public static void SaveXlsx(
        this IEnumerable<Sheet> sheets,
        string path,
        CancellationToken cancellationToken = default
    )
    {
        Sheet[] all = Checked(sheets);
        SafeFile.Write(path, stream => XlsxWriter.Write(all, stream, cancellationToken));
    }

    /// <summary>Writes such a workbook, and leaves the stream open.</summary>
    public static void WriteXlsx(
        this IEnumerable<Sheet> sheets,
        Stream stream,
        CancellationToken cancellationToken = default
    )
    {
        Sheet[] all = Checked(sheets);
        if (!Guard.NotNull(stream).CanWrite)
            throw new ArgumentException("The stream is closed, or cannot be written to.", nameof(stream));

        XlsxWriter.Write(all, stream, cancellationToken);
    }

    private static Sheet[] Checked(IEnumerable<Sheet> sheets)
    {
        ArgumentNullException.ThrowIfNull(sheets);

        // With its notes, the workbook must have no more tabs than we read.
        Sheet[] all = [.. sheets.Select(sheet => Guard.NotNull(sheet, nameof(sheets)))];
        Guard.Between(all.Length, 1, InputLimits.Sheets - 1, "The number of sheets");

        if (Array.Find(all, sheet => sheet.Rows.Count > MostRows) is Sheet tooLong)
            throw ReportingErrors.TooManyRows(tooLong, MostRows);
        return all;
    }
}
