namespace Mortality.Data;

/// <summary>
/// Keeps the rows of <see cref="TableOptions.Sex"/>, for the readers that make one result of a table.
/// </summary>
/// <remarks>
/// A row's sex is that in its own cell; or else in the heading of its figures, over its block of rows, in the title,
/// or in the name of the sheet or the file.
/// </remarks>
internal sealed class SexFilter
{
    private readonly TableReader _table;
    private readonly int _column;
    private readonly Sex? _wanted;
    private readonly Sex? _ofHeading;
    private readonly Sex? _ofTable;
    private readonly bool _canPool;
    private readonly SortedSet<Sex> _passedOver = [];
    private Sex? _ofRows;

    /// <param name="ofHeading">The sex that the heading of the figures names, if any.</param>
    /// <param name="canPool">Whether rows of both sexes can simply be taken together, as individual lives can.</param>
    public SexFilter(TableReader table, Sex? ofHeading, bool canPool = false)
    {
        TableLayout layout = table.Layout;
        _table = table;
        _canPool = canPool;
        _column = layout.Find(TableColumn.Sex);
        _wanted = canPool && layout.Options.Sex == Sex.Total ? null : layout.Options.Sex;
        _ofHeading = ofHeading;
        _ofTable = StatedFor(layout);
    }

    /// <summary>The sex of the rows that were kept, where the table says. Ask after the last row.</summary>
    public Sex? Found => _ofRows ?? _table.Rows.Clutter.Footnotes.Sex;

    public bool KeepsEveryRow => _canPool && _wanted is null;

    public IEnumerable<Note> Notes
    {
        get
        {
            if (_wanted is Sex wanted && Found is null)
                return [TableNotes.SexAssumed(_table.Layout, wanted)];

            bool arePooled = _canPool && _column != TableLayout.Absent && _table.Layout.Options.Sex is null;
            return arePooled ? [TableNotes.SexesCountedTogether(_table.Name)] : [];
        }
    }

    /// <summary>The sex of a whole table, by its title or its name.</summary>
    public static Sex? StatedFor(TableLayout layout) => layout.TitledSex ?? SexWords.InFileName(layout.Source.FileName);

    public bool KeepsRow()
    {
        if (KeepsEveryRow)
            return true;
        if (SexOfRow() is not Sex own)
            return true;
        if (_wanted is not null && own != _wanted)
        {
            _passedOver.Add(own);
            return false;
        }

        _ofRows ??= own;
        if (own != _ofRows)
            throw TableErrors.SeveralSexes(_table);
        return true;
    }

    /// <summary>
    /// After the last row, refuses a table that had none to keep, or that is of another sex after all.
    /// </summary>
    public void RequireRows(long kept)
    {
        if (kept == 0 && _wanted is Sex lacking && _passedOver.Count > 0)
            throw TableErrors.OtherSex(_table.Layout, lacking, _passedOver);
        if (kept == 0)
            throw TableErrors.NoRows(_table.Layout);
        if (_wanted is Sex wanted && Found is Sex found && found != wanted)
            throw TableErrors.OtherSex(_table.Layout, wanted, [found]);
    }

    private Sex? SexOfRow()
    {
        if (_column != TableLayout.Absent)
            return _table.SexIn(_column);

        Clutter clutter = _table.Rows.Clutter;
        if (clutter.HasSeveralBlocks)
            return clutter.SexOfBlock;
        return _ofHeading ?? clutter.SexOfBlock ?? _ofTable;
    }
}
