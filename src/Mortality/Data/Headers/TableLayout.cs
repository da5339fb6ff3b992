namespace Mortality.Data;

/// <summary>A table that was found in a source: its header, how it is separated, and the title above it.</summary>
internal sealed record TableLayout(
    CellSource Source,
    TableKind Kind,
    TableOptions Options,
    string Title,
    TableHeader Header,
    HeaderRow HeaderRow
)
{
    /// <summary>The place of a column that the table lacks.</summary>
    public const int Absent = -1;

    public string Name => Source.Name;

    public HeadLine HeaderLine => HeaderRow.Line;

    public char Separator => HeaderRow.Separator;

    /// <summary>
    /// Whether a row of figures follows the header. If not, it may be a sentence that names the columns.
    /// </summary>
    public bool HasSoundRow { get; init; }

    /// <summary>Whether it was picked from among several sheets or files, as the only one that fits.</summary>
    public bool WasChosen { get; init; }

    /// <summary>The sex that the title states, or else the name of the sheet.</summary>
    public Sex? TitledSex =>
        SexWords.InTitle(TitleOfWhole) ?? (Source.Sheet is null ? null : SexWords.OfSheet(Source.Sheet));

    /// <summary>
    /// The title without any row of labels over blocks, since each of those is about its own columns.
    /// </summary>
    public required string TitleOfWhole { get; init; }

    public static TableLayout Of(CellSource source, TableKind kind, TableOptions options) =>
        new HeaderSearch(source, kind, options).Find();

    public CellRows OpenRows() => Source.RowsBelow(HeaderLine, Separator);

    /// <summary>An error about the header.</summary>
    public DataFileException Error(Diagnosis problem, int? column = null) =>
        Source.Error(HeaderLine.Number, problem, column);

    /// <summary>The place of the first of these columns that the table has, or <see cref="Absent"/>.</summary>
    public int Find(params ReadOnlySpan<TableColumn> columns)
    {
        foreach (TableColumn column in columns)
        {
            List<int> found = Header.Matches(column);
            if (found.Count > 0)
                return Single(found);
            if (Options.Columns.TryGetValue(column, out string? given))
                throw HeaderErrors.NamedColumnAbsent(this, column, given);
        }

        return Absent;
    }

    /// <summary>
    /// As <see cref="Find"/>, for a column that labels rows. Where blocks stand side by side and each has its own,
    /// it is that of the block with the given figures.
    /// </summary>
    public int FindKey(int figures, params ReadOnlySpan<TableColumn> columns)
    {
        foreach (TableColumn column in columns)
        {
            List<int> keys = Header.Surest(Header.Candidates(column), column);
            bool isInBlock = keys.Count > 1 && Header[figures].Sex is not null && keys[0] < figures;
            if (isInBlock)
                return keys.FindLast(key => key < figures);
            if (Find(column) is not Absent and int key)
                return key;
        }

        return Absent;
    }

    /// <summary>The one column that is left after choosing. Several are an error that lists them.</summary>
    public int Single(List<int> found)
    {
        if (found.Count > 1)
            throw HeaderErrors.SeveralColumns(this, found);
        return found[0];
    }

    /// <summary>Refuses the deaths of one sex with the exposure of another, or of all.</summary>
    public void RequireSameSex(int deaths, int exposure)
    {
        Sex? ofDeaths = Header[deaths].Sex;
        Sex? ofExposure = Header[exposure].Sex;
        if (ofDeaths == ofExposure)
            return;

        // Where only one column of a kind is there, its sex is that of the table.
        bool isOneTable =
            Header.Candidates(TableColumn.Deaths).Count < 2 && Header.Candidates(TableColumn.Exposure).Count < 2;
        bool areBothWhole = (ofDeaths ?? Sex.Total) == (ofExposure ?? Sex.Total);
        bool isOneUnstated = ofDeaths is null || ofExposure is null;
        if (!areBothWhole && !(isOneTable && isOneUnstated))
            throw HeaderErrors.SexesDiffer(this, deaths, exposure);
    }
}
