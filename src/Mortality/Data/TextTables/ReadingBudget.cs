namespace Mortality.Data;

/// <summary>
/// What has been read from one file, folder, zip or stream. Limits on each file alone would not bound the work, since
/// a small zip can hold thousands.
/// </summary>
internal sealed class ReadingBudget(string sourceName)
{
    // A table may be read more than once, and counts only as far as its furthest reading.
    private readonly Dictionary<TextSource, long> _linesByTable = [];
    private readonly HashSet<TextSource> _filesOpened = [];
    private long _tableBytes;
    private long _tableLines;
    private long _headerSearchBytes;

    /// <summary>
    /// Whether a limit was passed. That error is about the whole source, and must not be passed over.
    /// </summary>
    public bool IsSpent { get; private set; }

    /// <summary>Counts a file that is opened to look for its header.</summary>
    public void CountFile(TextSource file)
    {
        _filesOpened.Add(file);
        if (_filesOpened.Count > InputLimits.FilesOpened)
            throw Refusal(Invariant($"{InputLimits.FilesOpened:N0} files that might be tables"));
    }

    /// <summary>Counts a line that is tried as a header.</summary>
    public void CountHeaderSearch(int bytes)
    {
        _headerSearchBytes += bytes;
        if (_headerSearchBytes > InputLimits.HeaderSearchBytes)
            throw Refusal(Invariant($"{InputLimits.HeaderSearchBytes >> 20} MB of text to search for headers"));
    }

    /// <summary>Counts a table whose rows are about to be read, and returns the last line that may be.</summary>
    public long StartTable(TextSource table)
    {
        if (_linesByTable.TryAdd(table, 0))
            _tableBytes += table.Length ?? 0;
        if (_tableBytes > InputLimits.TableBytes)
            throw Refusal(Invariant($"{InputLimits.TableBytes >> 20} MB of tables"));

        long linesOfOthers = _tableLines - _linesByTable[table];
        return InputLimits.TableLines - linesOfOthers;
    }

    /// <summary>Counts how far a table has been read.</summary>
    public void EndTable(TextSource table, long lastLine)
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
        string problem = $"it holds more than the limit of {limit}. Pass only the data that are needed.";
        return new DataFileException(sourceName, line: null, problem);
    }
}
