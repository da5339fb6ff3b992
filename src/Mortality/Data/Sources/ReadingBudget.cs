namespace Mortality.Data;

/// <summary>
/// What has been read from one file, folder, zip or stream. Limits on each file alone would not bound the work, since
/// a small zip can hold thousands.
/// </summary>
internal sealed class ReadingBudget(string sourceName)
{
    // A table may be read more than once, and counts only as far as its furthest reading.
    private readonly Dictionary<CellSource, long> _linesByTable = [];
    private readonly HashSet<CellSource> _tablesOpened = [];
    private long _tableBytes;
    private long _tableLines;
    private long _headerSearchBytes;
    private long _workbookBytes;
    private long _sheetCells;

    /// <summary>
    /// Whether a limit was passed. That error is about the whole source, and must not be passed over.
    /// </summary>
    public bool IsSpent { get; private set; }

    /// <summary>Counts a file or a sheet that is opened to look for its header.</summary>
    public void CountFile(CellSource table)
    {
        _tablesOpened.Add(table);
        if (_tablesOpened.Count > InputLimits.FilesOpened)
            throw Refusal(Invariant($"{InputLimits.FilesOpened:N0} files or sheets that might be tables"));
    }

    /// <summary>Counts a line that is tried as a header.</summary>
    public void CountHeaderSearch(int bytes)
    {
        _headerSearchBytes += bytes;
        if (_headerSearchBytes > InputLimits.HeaderSearchBytes)
            throw Refusal(Invariant($"{InputLimits.HeaderSearchBytes >> 20} MB of text to search for headers"));
    }

    /// <summary>Counts a workbook, or a part of one, before it is unpacked.</summary>
    public void CountWorkbook(long bytes)
    {
        _workbookBytes += Math.Clamp(bytes, 0, InputLimits.TableBytes + 1);
        if (_workbookBytes > InputLimits.TableBytes)
            throw Refusal(Invariant($"{InputLimits.TableBytes >> 20} MB of workbooks, unpacked"));
    }

    /// <summary>Counts the rectangle that a sheet spans, before its cells are read.</summary>
    public void CountSheet(long cells)
    {
        _sheetCells += cells;
        if (_sheetCells > InputLimits.SheetCells)
            throw Refusal(Invariant($"{InputLimits.SheetCells:N0} cells in its sheets, empty ones included"));
    }

    /// <summary>Counts text that is about to be read, or cells that are kept in memory.</summary>
    public void CountTableBytes(long bytes)
    {
        _tableBytes += bytes;
        if (_tableBytes > InputLimits.TableBytes)
            throw Refusal(Invariant($"{InputLimits.TableBytes >> 20} MB of tables"));
    }

    /// <summary>Counts a table whose rows are about to be read, and returns the last line that may be.</summary>
    public long StartTable(CellSource table)
    {
        if (_linesByTable.TryAdd(table, 0))
            CountTableBytes(table.TextLength);

        long linesOfOthers = _tableLines - _linesByTable[table];
        return InputLimits.TableLines - linesOfOthers;
    }

    /// <summary>Counts how far a table has been read.</summary>
    public void EndTable(CellSource table, long lastLine)
    {
        long newLines = Math.Max(0, lastLine - _linesByTable[table]);
        _linesByTable[table] += newLines;
        _tableLines += newLines;
    }

    public DataFileException TooManyLines() =>
        Refusal(Invariant($"{InputLimits.TableLines:N0} lines, blank ones included"));

    private DataFileException Refusal(string limit)
    {
        IsSpent = true;
        return FileErrors.PastLimit(sourceName, limit, "Pass only the data that are needed.");
    }
}
