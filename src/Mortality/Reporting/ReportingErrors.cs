namespace Mortality.Reporting;

/// <summary>What is said when a file cannot be written, or a chart cannot be drawn.</summary>
internal static class ReportingErrors
{
    public static DataFileException PathIsFolder(string path) =>
        OfFile(path, "this is a folder. Add a file name to it.");

    public static DataFileException FolderIsMissing(string path) =>
        OfFile(path, "its folder does not exist. Create it, or choose another place.");

    public static DataFileException PathIsDevice(string path) =>
        OfFile(path, "this is a device, not a file. Write to a TextWriter or a Stream instead.");

    public static DataFileException FileIsReadOnly(string path) =>
        OfFile(path, "the file is read-only. Choose another name.");

    public static DataFileException WriteFailed(string path, Exception cause)
    {
        string problem =
            "it cannot be written, and any earlier file is unchanged. "
            + $"Close it in other programs, or choose another place. {cause.Message}";
        return OfFile(path, problem, cause);
    }

    public static MortalityException TooManyRows(Sheet sheet, int most) =>
        new(
            Invariant(
                $"The sheet {Quoted(sheet.Name)} has {sheet.Rows.Count:N0} rows, and Excel holds {most:N0} under a "
                    + $"header. Save it as CSV."
            )
        );

    public static MortalityException TextTooLong(Sheet sheet, string text, int most) =>
        new(
            Invariant(
                $"In the sheet {Quoted(sheet.Name)}, the text {Quoted(text)} has {text.Length:N0} characters, and a "
                    + $"cell of Excel holds {most:N0}. Save it as CSV."
            )
        );

    public static MortalityException ChartCannotBeDrawn(Exception cause) =>
        new($"The chart cannot be drawn: check any changes to its model. {cause.Message}", cause);

    public static InvalidOperationException TooShortForImprovement(Axis years) =>
        new(Invariant($"Improvement compares one {years.Name} with the next, but there is only {years}."));

    private static DataFileException OfFile(string path, string problem, Exception? cause = null) =>
        new(path, line: null, problem, cause);
}
