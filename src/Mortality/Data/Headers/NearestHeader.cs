namespace Mortality.Data;

/// <summary>Finds the line that was meant as the header, for the message that says why it does not do.</summary>
/// <remarks>Each line comes in all the ways that it can be split. A result has the index of its line.</remarks>
internal static class NearestHeader
{
    /// <summary>The line over the first row of figures, if there is one that is as wide.</summary>
    public static (HeaderRow Row, int Index)? OverFigures(List<HeaderRow[]> lines)
    {
        for (int index = 0; index + 1 < lines.Count; index++)
        {
            HeaderRow[] next = lines[index + 1];
            HeaderRow? header = Array.Find(lines[index], row => Array.Exists(next, below => StandsOver(row, below)));
            if (header is not null)
                return (header, index);
        }

        return null;
    }

    /// <summary>The line with the most known headings; or else the first, split into the most cells.</summary>
    public static (HeaderRow Row, int Index) MostRecognised(List<HeaderRow[]> lines)
    {
        IEnumerable<(HeaderRow Row, int Index)> all = lines.SelectMany(
            (rows, index) => rows.Select(row => (row, index))
        );
        return all.MaxBy(each => (KnownIn(each.Row), each.Index == 0 ? each.Row.Cells.Length : 0));
    }

    private static int KnownIn(HeaderRow row) => row.Headings.Count(heading => heading.Name.Length > 0);

    private static bool StandsOver(HeaderRow header, HeaderRow below)
    {
        if (header.Separator != below.Separator || header.Cells.Length != below.Cells.Length || header.FilledCount < 2)
            return false;

        // A grid's header has figures too, but not in its first cell.
        int figures = below.Cells.Count(cell => Figures.IsFigure(NumberText.Tidy(cell)));
        bool startsWithFigure = Figures.IsFigure(NumberText.Tidy(header.Cells[0]));
        return figures >= 2
            && 3 * figures >= below.FilledCount
            && !startsWithFigure
            && (KnownIn(header) > 0 || !header.HasFigure);
    }
}
