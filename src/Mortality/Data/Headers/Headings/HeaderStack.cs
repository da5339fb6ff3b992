namespace Mortality.Data;

/// <summary>Makes one heading for each column from a header of several rows.</summary>
/// <remarks>
/// A label in an upper row stands over a block of columns, as "Males" does over <c>qx, lx, dx</c>, or "Deaths" over
/// <c>Male, Female</c>. A lower row may give no more than units.
/// </remarks>
internal static class HeaderStack
{
    private static readonly TableColumn[] Keys = [TableColumn.Age, TableColumn.X, TableColumn.Year, TableColumn.Sex];

    /// <param name="above">The rows over the lowest, the nearest first.</param>
    /// <param name="takesAllNames">
    /// Whether any column may take its name from above. If not, only one that is headed by a sex does.
    /// </param>
    public static Heading[] Merge(HeaderRow lowest, IEnumerable<HeaderRow> above, bool takesAllNames)
    {
        Heading[] merged = takesAllNames ? Array.ConvertAll(lowest.Headings, WithoutMereCaption) : [.. lowest.Headings];

        foreach (HeaderRow row in above.Where(row => IsPartOfHeader(row, lowest)))
        {
            bool isAligned = row.Separator != CellRows.Spaces || row.Cells.Length == merged.Length;
            int[] spans = SpansOf(row.Headings, merged, isAligned);
            for (int column = 0; column < merged.Length; column++)
            {
                if (spans[column] < 0)
                    continue;

                bool isOwnColumn = isAligned && spans[column] == column;
                if (isOwnColumn || !merged[column].IsBlank)
                    merged[column] = Under(row.Headings[spans[column]], merged[column], takesAllNames, isOwnColumn);
            }
        }

        return merged;
    }

    /// <summary>
    /// Whether a row has labels with gaps between them, and no sex in the first, which may be a title.
    /// </summary>
    public static bool LabelsBlocks(HeaderRow row, HeaderRow lowest)
    {
        if (row.Separator != lowest.Separator || row.FilledCount < 2)
            return false;

        int last = Array.FindLastIndex(row.Cells, cell => cell.Length > 0);
        int first = Array.FindIndex(row.Cells, cell => cell.Length > 0);
        bool hasGaps = last - first + 1 > row.FilledCount;
        return hasGaps && row.Headings[first].Sex is null && IsPartOfHeader(row, lowest);
    }

    /// <summary>One cell by itself at the left edge is a title.</summary>
    private static bool IsPartOfHeader(HeaderRow row, HeaderRow lowest)
    {
        if (row.Separator == CellRows.Spaces)
        {
            bool isLabels = Array.TrueForAll(row.Headings, heading => !heading.IsUnknown);
            return isLabels && row.FilledCount > 1;
        }

        int leftEdge = Array.FindIndex(lowest.Cells, cell => cell.Length > 0);
        int firstFilled = Array.FindIndex(row.Cells, cell => cell.Length > 0);
        bool isTitle = row.FilledCount == 1 && (firstFilled == 0 || firstFilled == leftEdge);

        bool isAsWide = row.Cells.Length >= lowest.Cells.Length || row.Headings.Count(each => each.IsSexAlone) > 1;
        return firstFilled >= 0 && !isTitle && isAsWide && !IsSentence(row, lowest);
    }

    /// <summary>
    /// A sentence falls into cells at its commas. Those have blanks after them, and a table's seldom do.
    /// </summary>
    private static bool IsSentence(HeaderRow row, HeaderRow lowest)
    {
        if (row.Separator != ',' || lowest.Line.Text.Contains(", ", StringComparison.Ordinal))
            return false;
        return row.FilledCount > 1 && row.Line.Text.AsSpan().Count(", ") == row.FilledCount - 1;
    }

    /// <summary>Such as "number", "rate" or "years", in a row under the names.</summary>
    private static bool IsCaption(Heading heading) =>
        heading.Unit is null && Vocabulary.IsCaption(Words.Plain(heading.Text));

    private static Heading WithoutMereCaption(Heading heading) =>
        IsCaption(heading) && heading.IsUnknown ? new Heading("") : heading;

    /// <summary>For each column, the place of the label that stands over it, or -1.</summary>
    private static int[] SpansOf(Heading[] labels, Heading[] below, bool isAligned)
    {
        // A label reaches to the right, as far as the next.
        var spans = new int[below.Length];
        int latest = -1;
        for (int column = 0; column < below.Length; column++)
        {
            if (isAligned && column < labels.Length && !labels[column].IsBlank)
                latest = column;
            spans[column] = latest;
        }

        // It may be centred over its block, though. So where a heading comes once for each sex, the order decides.
        int[] sexes = [.. Enumerable.Range(0, labels.Length).Where(place => labels[place].Sex is not null)];
        foreach (int[] columns in RepeatsIn(below).Where(columns => columns.Length == sexes.Length))
        {
            for (int block = 0; block < columns.Length; block++)
                spans[columns[block]] = sexes[block];
        }

        return spans;
    }

    private static IEnumerable<int[]> RepeatsIn(Heading[] headings) =>
        Enumerable
            .Range(0, headings.Length)
            .Where(column => headings[column].Name.Length > 0 && headings[column].Sex is null)
            .GroupBy(column => (headings[column].Name, headings[column].IsCapital))
            .Select(columns => columns.ToArray())
            .Where(columns => columns.Length > 1);

    private static Heading Under(Heading label, Heading heading, bool takesAllNames, bool isOwnColumn)
    {
        if (GivesName(label, heading, takesAllNames, isOwnColumn))
        {
            heading = heading with
            {
                Text = IsCaption(heading) ? label.Text : Joined(label, heading),
                Name = label.Name,
                IsDirect = label.IsDirect && heading.IsBlank,
                IsCapital = label.IsCapital,
                HasIndexY = label.HasIndexY,
            };
        }
        else if (takesAllNames && heading.IsBlank)
        {
            return label;
        }
        else if (!heading.IsBlank && (label.Sex is not null || label.Number is not null || label.Unit is not null))
        {
            heading = heading with { Text = Joined(label, heading) };
        }

        return heading with
        {
            Sex = heading.Sex ?? label.Sex,
            Unit = heading.Unit ?? label.Unit,
        };
    }

    private static bool GivesName(Heading label, Heading heading, bool takesAllNames, bool isOwnColumn)
    {
        if (label.Name.Length == 0 || heading.Number is not null)
            return false;

        // "year" is a caption only in a row that is no header by itself.
        if (isOwnColumn && IsCaption(heading) && !IsKey(label))
            return takesAllNames || !IsKey(heading);

        bool lacksName = heading.Name.Length == 0 || (isOwnColumn && Vocabulary.IsVague(heading.Name));
        return lacksName && (heading.IsSexAlone || takesAllNames) && (isOwnColumn || !IsKey(label));
    }

    /// <summary>"Age" or "Sex" says nothing of the columns to its right.</summary>
    private static bool IsKey(Heading label) => Array.Exists(Keys, key => Vocabulary.Names(key, label.Name));

    private static string Joined(Heading label, Heading heading) => $"{label.Text} {heading.Text}".TrimEnd();
}
