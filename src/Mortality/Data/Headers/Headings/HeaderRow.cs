namespace Mortality.Data;

/// <summary>A line, split in one way, with each cell taken as a heading.</summary>
internal sealed class HeaderRow(HeadLine line, char separator, string[] cells)
{
    public HeadLine Line => line;

    public char Separator => separator;

    public string[] Cells => cells;

    public Heading[] Headings => field ??= WithSexLettersRead(Array.ConvertAll(cells, HeadingParser.Parse));

    public int FilledCount => cells.Count(cell => cell.Length > 0);

    /// <summary>Whether a cell is a number, a date or an age, as in a row of data.</summary>
    public bool HasFigure => Array.Exists(cells, cell => Figures.IsFigure(NumberText.Tidy(cell)));

    /// <summary>
    /// Whether it could be the last of several rows of a header. A row of data must never vanish into a header, nor the
    /// title of a block of rows.
    /// </summary>
    public bool MayBeLowerRow
    {
        get
        {
            bool isLoneCell = FilledCount == 1 && !Vocabulary.Names(TableColumn.Age, Headings[0].Name);
            bool isBlockTitle = isLoneCell && (cells[0].Length > 0 || Array.Exists(Headings, each => each.IsSexAlone));
            bool hasStrayDigits = Array.Exists(Headings, each =>
                each is { Name: "", Unit: null, Text: [>= '0' and <= '9', ..] }
            );
            return FilledCount > 0 && !isBlockTitle && !hasStrayDigits && !HasFigure;
        }
    }

    /// <summary>Whether it is like the years of a matrix, or <c>"d" "ec"</c>, which R writes with no corner.</summary>
    public bool MayLackCorner
    {
        get
        {
            if (separator is not (CellRows.Spaces or '\t') || cells.Length < 2)
                return false;
            if (Headings[0].Number is not { Value: >= 1000 and int firstYear })
                return Array.TrueForAll(Headings, heading => heading.Name.Length > 0);

            return Headings.Index().All(heading => heading.Item.Number?.Value == firstYear + heading.Index);
        }
    }

    /// <summary>The same with a blank heading first. R writes none over the names of its rows.</summary>
    public HeaderRow WithBlankCorner() => new(line, separator, ["", .. cells]);

    /// <summary>M alone is a rate and W a weight, but beside each other, or beside F, they are sexes.</summary>
    private static Heading[] WithSexLettersRead(Heading[] headings)
    {
        Heading[] lettered = Array.FindAll(headings, HasUsableLetter);
        if (lettered.Length == 0)
            return headings;

        HashSet<char> letters = [.. lettered.Select(heading => heading.SexLetter)];
        bool isSpanish = Array.Exists(headings, heading => heading.Name.Contains("edad", StringComparison.Ordinal));
        Heading[] sexed = Array.FindAll(headings, heading => heading.Sex is not null || SexOf(heading) is not null);
        int loneSexes = sexed.Count(heading => heading.IsSexAlone);
        return Array.ConvertAll(headings, Read);

        Sex? SexOf(Heading heading) =>
            HasUsableLetter(heading) ? SexWords.OfLetter(heading.SexLetter, letters, isSpanish) : null;

        Heading Read(Heading heading)
        {
            // An exposure_m by itself may as well be in months.
            bool isBorneOut = heading.IsSexAlone
                ? loneSexes > 1 || heading.SexLetter == 'f'
                : sexed.Length > 1 || heading.Name is "qx" or "mx" or "lx";
            if (isBorneOut && SexOf(heading) is Sex sex)
                return heading with { Sex = sex, Name = heading.IsSexAlone ? "" : heading.Name };
            if (heading.Sex is not null || heading.SexLetter == default)
                return heading;
            return heading with { IsSexAlone = false, Name = heading.IsDirect ? heading.Name : "" };
        }
    }

    private static bool HasUsableLetter(Heading heading) =>
        heading.SexLetter != default && (heading.IsSexAlone || heading.Name.Length > 0);
}
