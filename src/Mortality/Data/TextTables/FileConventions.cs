namespace Mortality.Data;

/// <summary>
/// Settles the decimal mark and the order of dates for a whole file, by reading ahead to the first cell that proves it.
/// </summary>
internal static class FileConventions
{
    // Where a convention is all but certain anyway, this many rows are enough to look for the exception.
    private const int FewRows = 10_000;

    /// <param name="used">
    /// The columns that are read. Others count only if those prove nothing, and only if they all agree.
    /// </param>
    public static (DecimalMark Mark, long Line) FindDecimalMark(
        TableLayout layout,
        int key,
        IReadOnlyCollection<int> used,
        bool isPoint
    )
    {
        // Between commas or blanks, 1.234 is a fraction unless the file shows otherwise.
        bool isPresumed = isPoint && layout.Separator is ',' or RowSplitter.Spaces;
        Dictionary<DecimalMark, long> elsewhere = [];
        foreach (
            (TableRows row, int column) in Cells(
                layout,
                key,
                Enumerable.Range(0, layout.Header.Names.Count).Where(i => layout.Header.Names[i].Length > 0),
                isPresumed
            )
        )
        {
            DecimalMark mark = row[column].ContainsAny((byte)'.', (byte)',')
                ? NumberText.Evidence(NumberText.Tidy(layout.Options.Decode(row[column])))
                : default;
            if (mark != DecimalMark.Detect && used.Contains(column))
                return (mark, row.Line);
            if (mark != DecimalMark.Detect)
                elsewhere.TryAdd(mark, row.Line);
        }

        return isPresumed ? (DecimalMark.Point, 0)
            : elsewhere.Count == 1 ? (elsewhere.Keys.First(), elsewhere.Values.First())
            : default;
    }

    public static (DateOrder Order, long Line) FindDateOrder(TableLayout layout, int key, IEnumerable<int> used)
    {
        foreach ((TableRows row, int column) in Cells(layout, key, used, fewRows: false))
        {
            if (
                DateText.Split(row[column]) is { Evidence: not DateOrder.Detect } date
                && date.In(date.Evidence) is not null
            )
            {
                return (date.Evidence, row.Line);
            }
        }

        return default;
    }

    private static IEnumerable<(TableRows Row, int Column)> Cells(
        TableLayout layout,
        int key,
        IEnumerable<int> columns,
        bool fewRows
    )
    {
        // A stream that cannot seek keeps only so much, and the main reader still has to pass over it.
        long reach = layout.Form.Source.Length is null
            ? InputLimits.ReadAheadBytes - 8 * InputLimits.LineBytes
            : long.MaxValue;
        int[] indices = [.. columns];
        using var rows = new TableRows(layout, key, []);
        for (long count = 0; rows.BytesRead < reach && !(fewRows && count == FewRows) && rows.Next(); count++)
        {
            for (int i = 0; i < indices.Length && rows.HasRightWidth; i++)
                yield return (rows, indices[i]);
        }
    }
}
