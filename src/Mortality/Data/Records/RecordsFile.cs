using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>Reads a file of individual lives, by dates or by exact ages, straight into a tally.</summary>
internal sealed class RecordsFile
{
    // More than have ever lived, and few enough for every sum to stay finite.
    private const double LargestCount = 1e12;

    public static readonly TableKind Kind = new(
        TableMeaning.Records,
        "birth_date, entry_date, exit_date and died, or issue_date, issue_age, exit_date and status, "
            + "or entry_age, exit_age and died",
        header => DatedRecordRows.Suit(header) || AgedRecordRows.Suit(header)
    );

    private readonly TableReader _table;
    private readonly TallyRun _run;
    private readonly IRecordRows _rows;
    private readonly SexFilter _sexes;
    private readonly RowAmounts _amounts;
    private readonly int _countColumn;
    private double _lives;

    private RecordsFile(TableReader table, TallyRun run, bool hasDates)
    {
        _table = table;
        _run = run;
        _rows = hasDates ? new DatedRecordRows(table, run) : new AgedRecordRows(table, run);
        _sexes = new SexFilter(table, ofHeading: null, canPool: true);
        _amounts = new RowAmounts(table);
        _countColumn = table.Use(Count);
    }

    public static ExposureTally Read(ByteSource file, TallyRun run) =>
        Read(TableChoice.In(file, Kind, run.Options.Table, run.CancellationToken), run);

    public static ExposureTally Read(CellSource source, TallyRun run) =>
        Read(TableLayout.Of(source, Kind, run.Options.Table), run);

    public static ExposureTally Read(TableLayout layout, TallyRun run)
    {
        bool hasDates = DatedRecordRows.Suit(layout.Header);
        using var table = new TableReader(
            layout,
            key: hasDates ? DatedRecordRows.OriginIn(layout) : layout.Find(EntryAge)
        );

        var file = new RecordsFile(table, run, hasDates);
        file.ReadRows();
        return file.Finish();
    }

    private void ReadRows()
    {
        bool isEachRowOneLife = _sexes.KeepsEveryRow && _countColumn == TableLayout.Absent && !_amounts.AreComplete;
        var aged = _rows as AgedRecordRows;
        PlainRows? plain = isEachRowOneLife ? aged?.UsePlain() : null;
        while (_table.Rows.Next())
        {
            if (_table.Rows.HasRightWidth && !KeepsRow())
                continue;

            CountRecords(1);
            AddRow();
            while (plain is not null && _table.AreStatusesDigits && _table.NextPlain(plain))
                AddPlain(plain, aged!);
        }
    }

    /// <summary>Whether the row is of the sex that is wanted. One of no known sex is faulty.</summary>
    private bool KeepsRow()
    {
        try
        {
            return _sexes.KeepsRow();
        }
        catch (DataFileException error) when (IsFaultOfRow(error))
        {
            // Its count is not read, so it is left out as one life.
            LeaveOutOrRefuse(error, count: 1);
            CountRecords(1);
            _lives++;
            return false;
        }
    }

    private void CountRecords(int count)
    {
        _run.CountRecords(count);
        if (_run.IsTimeToReport)
            _run.Report(_table.Rows.Current.ShareRead);
    }

    private void AddPlain(PlainRows rows, AgedRecordRows aged)
    {
        CountRecords(rows.Count);
        _lives += rows.Count;

        int next = 0;
        while (aged.AddPlain(rows, next) is (int row, Diagnosis problem))
        {
            LeaveOutOrRefuse(rows.FirstLine + row, problem, count: 1);
            next = row + 1;
        }
    }

    private void AddRow()
    {
        // A row whose count cannot be read is left out as one life.
        double count = 1;
        Diagnosis? problem;
        try
        {
            _table.Rows.CheckWidth();
            if (_countColumn != TableLayout.Absent)
                count = ReadCount();
            problem = _rows.AddRow(count, _amounts.Read());
        }
        catch (DataFileException error) when (IsFaultOfRow(error))
        {
            LeaveOutOrRefuse(error, count);
            problem = null;
        }

        _lives += count;
        if (problem is not null)
            LeaveOutOrRefuse(_table.Line, problem, count);
    }

    private void LeaveOutOrRefuse(long line, Diagnosis problem, double count)
    {
        CellSource source = _table.Layout.Source;
        if (!_run.TryLeaveOut(source.Error(line, problem).Diagnosis, count))
            throw source.Error(line, _run.WithRemedy(problem));
    }

    private void LeaveOutOrRefuse(DataFileException error, double count)
    {
        if (!_run.TryLeaveOut(error.Diagnosis, count))
            throw error.OrElse(Remedy.LeaveOutFaulty);
    }

    private bool IsFaultOfRow(DataFileException error) => error.Line == _table.Line && !_table.IsUnsettled;

    private double ReadCount()
    {
        try
        {
            double count = _table.Number(_countColumn);
            if (count is >= 0 and <= LargestCount)
                return count;
        }
        catch (DataFileException) when (!_table.IsUnsettled)
        {
            // The usual advice for a cell that is no number, to leave it empty, would not do here.
        }

        const string Advice = "If the column means something else, rename it.";
        throw _table.Error($"{_table.Describe(_countColumn)}, but must be a number of lives. {Advice}", _countColumn);
    }

    private ExposureTally Finish()
    {
        TableLayout layout = _table.Layout;
        _sexes.RequireRows(_run.RecordsSeen);
        _rows.Finish();

        List<Note> notes = [.. _table.Notes, .. _sexes.Notes, .. _rows.Notes];
        notes.AddRange(ColumnNotes.OnIdleUnit(layout.Options, notes));
        if (_run.Options.By == TallyBy.AgeAndDuration && !layout.Header.Has(_rows.StartOfDuration))
            notes.Add(RecordsFileNotes.DurationFromEntry(_table.Name, _rows.StartOfDuration));
        if (_table.HasCodedStatus)
            notes.AddRange(RecordsFileNotes.OnStatus(layout));
        notes.AddRange(RecordsFileNotes.OnCounts(layout, _run.RecordsSeen, _lives));
        notes.AddRange(_amounts.Notes(mayBeTotals: false));
        if (!_amounts.AreComplete)
            _run.Grid.DropAmounts();

        return _run.Finish(layout.Source.ShortName, _table.Name + WhichSex(), _lives, notes);
    }

    private string WhichSex() =>
        _table.Layout.Options.Sex switch
        {
            Sex.Male => ", males",
            Sex.Female => ", females",
            _ => "",
        };
}
