namespace Mortality.Data;

/// <summary>Takes the rows that are no data out of a table, and keeps what they say.</summary>
/// <remarks>
/// Prose may stand before the first row of data and after the last. Between two rows it must be the title of a block
/// of one sex. Anything else there is an error. Among records it is handed back, as a faulty one.
/// </remarks>
internal sealed class Clutter(TableLayout layout, int key, IReadOnlyList<int> used)
{
    // A note names no more lines than this.
    private const int MostLinesNoted = 1_000;

    private readonly RowSorter _sorter = new(layout, key, used);
    private readonly List<int> _totals = [];
    private readonly List<int> _unstatedAges = [];
    private readonly List<int> _prose = [];
    private readonly List<string> _pendingText = [];
    private readonly List<string> _blockTitles = [];
    private CellStore _pending = new();
    private bool _hasData;

    /// <summary>Whether the next row of data is the first, or the first after some prose.</summary>
    public bool AwaitsData { get; private set; } = true;

    /// <summary>The sex that the title of the current block of rows names.</summary>
    public Sex? SexOfBlock { get; private set; }

    /// <summary>Whether a second block has begun. Its title then outranks the sex in the header.</summary>
    public bool HasSeveralBlocks { get; private set; }

    /// <summary>The prose over the blocks so far.</summary>
    public string BlockTitles => string.Join('\n', _blockTitles);

    /// <summary>The prose below the table, once all rows are read.</summary>
    public Footnotes Footnotes { get; private set; } = Footnotes.None;

    public IEnumerable<Note> Notes
    {
        get
        {
            if (_totals.Count > 0)
                yield return TableNotes.LinesLeftOut(layout.Source, _totals, "totals");
            if (_prose.Count > 0)
                yield return TableNotes.LinesLeftOut(layout.Source, _prose, "titles, units or notes");
            if (_unstatedAges.Count > 0)
                yield return TableNotes.UnstatedAgesLeftOut(layout.Source, _unstatedAges);
        }
    }

    /// <summary>Whether a row is to be passed over, for now at least.</summary>
    public bool Takes(CellRows row)
    {
        RowKind kind = _sorter.KindOf(row);

        // Among the blocks of women and of men, "Total" by itself is the title of a third.
        bool mayStartBlock = !_hasData || SexOfBlock is not null;
        if (kind == RowKind.Total && mayStartBlock && _sorter.HasOneCell(row))
            kind = RowKind.Prose;
        if (kind == RowKind.Total)
            Remember(_totals, row.Line);
        if (kind == RowKind.UnstatedAge)
            Remember(_unstatedAges, row.Line);
        return kind == RowKind.Prose ? TryHold(row) : kind != RowKind.Data;
    }

    /// <summary>Hears that a row of data has come. Returns any prose before it that cannot be passed over.</summary>
    public StoredRows? EndAtData()
    {
        bool isBetweenRows = _hasData;
        AwaitsData = false;
        _hasData = true;
        if (isBetweenRows && layout.Header.Meaning == TableMeaning.Records)
            return new StoredRows(TakePending(), firstRow: 0, isRectangle: false);

        Sex? sex = SexOfPending();
        if (isBetweenRows)
            RequireTitleOfBlock(namesSex: sex is not null);

        SexOfBlock = sex ?? SexOfBlock;
        HasSeveralBlocks |= isBetweenRows;
        if (_blockTitles.Count < MostLinesNoted)
            _blockTitles.AddRange(_pendingText);
        LeaveOutPending();
        return null;
    }

    public void EndAtLastRow()
    {
        Footnotes = new Footnotes([.. _pendingText]);
        LeaveOutPending();
    }

    private static void Remember(List<int> lines, long line)
    {
        if (lines.Count < MostLinesNoted)
            lines.Add((int)Math.Min(line, int.MaxValue));
    }

    private bool TryHold(CellRows row)
    {
        if (_pending.RowCount == InputLimits.NoteLines)
            return false;

        for (int column = 0; column < row.Count; column++)
            _pending.AddText(row[column], row.IsNumber(column) ? CellForm.Number : CellForm.Text);
        _pending.EndRow(row.Line);
        _pendingText.Add(_sorter.TextOf(row));
        AwaitsData = true;
        return true;
    }

    /// <summary>The nearest line that names a sex. "Total" does so only by itself.</summary>
    private Sex? SexOfPending() =>
        _pendingText
            .Select(text => SexWords.InSentence(text) ?? SexWords.OfWord(Words.Plain(text)))
            .LastOrDefault(sex => sex is not null);

    private void RequireTitleOfBlock(bool namesSex)
    {
        for (int row = 0; row < _pending.RowCount; row++)
        {
            if (!namesSex || IsOtherHeader(row))
                throw RowErrors.OtherTable(layout.Source, _pending.LineOf(row), _pendingText[row]);
        }
    }

    /// <summary>
    /// A block may repeat the rows of the header, with its own sex in them, and must not change them.
    /// </summary>
    private bool IsOtherHeader(int row)
    {
        string[] cells = Array.FindAll(_pending.CellsIn(row), cell => cell.Length > 0);
        bool isTitle = layout.Separator == CellRows.Spaces && cells.Length != layout.Header.Width;
        if (cells.Length < 2 || isTitle || !Array.Exists(cells, cell => HeadingParser.Parse(cell).Name.Length > 0))
            return false;

        string own = WithoutSexes(_pendingText[row]);
        return !layout.Title.Split('\n').Append(layout.HeaderLine.Text).Any(line => WithoutSexes(line) == own);

        static string WithoutSexes(string line) =>
            string.Join(' ', Words.In(line).Where(word => SexWords.OfWord(word) is null));
    }

    private CellStore TakePending()
    {
        CellStore pending = _pending;
        _pending = new CellStore();
        _pendingText.Clear();
        return pending;
    }

    private void LeaveOutPending()
    {
        CellStore pending = TakePending();
        for (int row = 0; row < pending.RowCount; row++)
            Remember(_prose, pending.LineOf(row));
    }
}
