namespace Mortality.Data;

/// <summary>
/// Finds a table's header: the last line above the data that, split in one of the usual ways, and read with the lines
/// over it, names the columns that are needed.
/// </summary>
/// <remarks>Not the first: a title such as "Deaths and exposure by age" names them too.</remarks>
internal sealed class HeaderSearch(CellSource source, TableKind kind, TableOptions options)
{
    // Trying even a short line as a header costs as much as this many bytes of a long one.
    private const int LeastBytesCounted = 64;

    // A sex, a description and a symbol may stand over a row of units.
    private const int MostRowsAbove = 3;

    // The lines so far, each in all the ways that it can be split.
    private readonly List<HeaderRow[]> _lines = [];

    public TableLayout Find()
    {
        source.Budget.CountFile(source);
        HeaderReading? found = null;
        foreach (HeadLine line in source.Head(options).Take(InputLimits.TitleLines + 1))
        {
            source.Budget.CountHeaderSearch(Math.Max(line.Text.Length, LeastBytesCounted));
            HeaderRow[] rows = SplitEachWay(line);
            if (found is not null && Array.Find(rows, found.CouldStandOver) is HeaderRow first)
                return LayoutOf(found.AlignedWith(first)) with { HasSoundRow = true };

            // Only a row that is one cell wider than a header shows that its corner was left out.
            if (found is { HasAddedCorner: true })
                found = null;

            HeaderReading? fitting = WaysToTry(rows, found)
                .Select(row => FittingReading(row, found))
                .FirstOrDefault(each => each is not null);
            if (fitting is not null && !IsRepeatOf(found, fitting))
                found = fitting;
            _lines.Add(rows);
        }

        return LayoutWithoutSoundRow(found);
    }

    /// <summary>HMD's title is no header, and trying it as one would take as long as reading a small file.</summary>
    private static HeaderRow[] SplitEachWay(HeadLine line)
    {
        if (line.Number == 1 && line.Text.Contains("Last modified:", StringComparison.Ordinal))
            return [new HeaderRow(line, CellRows.NoSeparator, cells: [])];
        return [.. line.Separators.Select(separator => new HeaderRow(line, separator, line.Split(separator)))];
    }

    /// <summary>
    /// A row of totals, or a faulty one, may have a cell such as "Survivors at age x". It must not pass for a header,
    /// whole or split at its blanks.
    /// </summary>
    private HeaderRow[] WaysToTry(HeaderRow[] rows, HeaderReading? found)
    {
        if (found is not null && Array.Exists(rows, found.StandsOverTotal))
            return [];
        if (Array.Exists(rows, ContinuesSeparatedTable))
            return Array.FindAll(rows, row => row.Separator != CellRows.Spaces);
        return rows;
    }

    /// <summary>Whether a row has a figure, and three cells or more, as many as the line above.</summary>
    private bool ContinuesSeparatedTable(HeaderRow row)
    {
        if (_lines.Count == 0 || row.Separator == CellRows.Spaces || row.Cells.Length < 3)
            return false;

        HeaderRow? above = Array.Find(_lines[^1], each => each.Separator == row.Separator);
        return above?.Cells.Length == row.Cells.Length && row.HasFigure;
    }

    private static bool IsRepeatOf(HeaderReading? earlier, HeaderReading later) =>
        earlier is not null && earlier.Row.Cells.SequenceEqual(later.Row.Cells);

    /// <summary>Null if the row is no header: by itself, under the rows above it, or with a corner added.</summary>
    private HeaderReading? FittingReading(HeaderRow row, HeaderReading? found)
    {
        // A blank corner is the ages only if the rows above do not head it either.
        HeaderReading alone = Read(row, takesAllNames: false);
        if (kind.Fits(alone.Header))
            return alone.LeansOnCorner && !row.HasFigure ? IfItFits(Read(row, takesAllNames: true)) : alone;

        bool mayBeLowerRow = _lines.Count > 0 && kind.Meaning != TableMeaning.Records && row.MayBeLowerRow;
        bool isSplitAlike = found is null || found.Row.Separator == row.Separator;
        if (mayBeLowerRow && isSplitAlike && IfItFits(Read(row, takesAllNames: true)) is HeaderReading stacked)
            return stacked;
        if (found is not null || !row.MayLackCorner)
            return null;

        return IfItFits(Read(row.WithBlankCorner(), takesAllNames: false) with { HasAddedCorner = true });
    }

    private HeaderReading? IfItFits(HeaderReading reading) => kind.Fits(reading.Header) ? reading : null;

    private HeaderReading Read(HeaderRow row, bool takesAllNames)
    {
        IEnumerable<HeaderRow[]> nearest = Enumerable.Reverse(_lines).Take(MostRowsAbove);
        IEnumerable<HeaderRow> above = nearest.SelectMany(rows => rows).Where(each => each.Separator == row.Separator);
        return new HeaderReading(row, HeaderStack.Merge(row, above, takesAllNames), options);
    }

    /// <summary>A header whose rows are faulty or absent is still the header. A footnote that fits is not.</summary>
    private TableLayout LayoutWithoutSoundRow(HeaderReading? found)
    {
        (HeaderRow Row, int Index)? overData = NearestHeader.OverFigures(_lines);
        bool isBelowData = found?.Row.Line.Number > overData?.Row.Line.Number + MostRowsAbove;
        if (found is { HasAddedCorner: false } && !isBelowData)
            return LayoutOf(found);
        if (_lines.Count == 0)
            throw HeaderErrors.OnlyBlanks(source);

        (HeaderRow row, int index) = overData ?? NearestHeader.MostRecognised(_lines);
        _lines.RemoveRange(index, _lines.Count - index);
        throw HeaderErrors.NoHeader(source, row.Line.Number, Read(row, takesAllNames: !row.HasFigure).Header, kind);
    }

    private TableLayout LayoutOf(HeaderReading reading)
    {
        HeaderRow header = reading.Row;
        HeaderRow[][] above = [.. _lines.TakeWhile(rows => rows[0].Line.Number < header.Line.Number)];
        string titleOfWhole = TextOf(above.Where(rows => !LabelsBlocks(rows)));
        return new TableLayout(source, kind, options, TextOf(above), reading.Header, header)
        {
            TitleOfWhole = titleOfWhole,
        };

        bool LabelsBlocks(HeaderRow[] line) => Array.Exists(line, row => HeaderStack.LabelsBlocks(row, header));

        static string TextOf(IEnumerable<HeaderRow[]> lines) =>
            string.Join('\n', lines.Select(rows => rows[0].Line.Text));
    }
}
