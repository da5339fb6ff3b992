using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>Reads a file of individual lives, by dates or by exact ages, straight into a tally.</summary>
internal sealed class RecordsFile
{
    // More than have ever lived, and few enough for every sum to stay finite.
    private const double LargestCount = 1e12;

    private static readonly TableKind Kind = new(
        "birth_date, entry_date, exit_date and died, or entry_age, exit_age and died",
        header => DatedRecordRows.Suit(header) || AgedRecordRows.Suit(header)
    )
    {
        HasSizeLimit = false,
    };

    private readonly TableReader _table;
    private readonly TallyRun _run;
    private readonly IRecordRows _rows;
    private readonly SexFilter _sexes;
    private readonly int _countColumn;
    private double _lives;

    private RecordsFile(TableReader table, TallyRun run, bool hasDates)
    {
        _table = table;
        _run = run;
        _rows = hasDates ? new DatedRecordRows(table, run) : new AgedRecordRows(table, run);
        _sexes = new SexFilter(table, amount: -1, canPool: true);
        _countColumn = table.Use(Count);
    }

    public static ExposureTally Read(TextSource source, TallyRun run)
    {
        var layout = TableLayout.Find(source, Kind, run.Options.Table);
        bool hasDates = DatedRecordRows.Suit(layout.Header);
        using var table = new TableReader(layout, key: TableReader.Find(layout, hasDates ? BirthDate : EntryAge));

        var file = new RecordsFile(table, run, hasDates);
        file.ReadRows();
        return file.Finish();
    }

    private void ReadRows()
    {
        while (_table.NextUnchecked())
        {
            if (_table.HasRightWidth && !_sexes.KeepsRow())
                continue;

            _run.CountRecord();
            if (_run.IsTimeToReport)
                _run.Report(_table.Progress);
            AddRow();
        }
    }

    private void AddRow()
    {
        // A row whose count cannot be read is left out as one life.
        double count = 1;
        Diagnosis? problem;
        try
        {
            _table.CheckWidth();
            if (_countColumn >= 0)
                count = ReadCount();
            problem = _rows.AddRow(count);
        }
        catch (DataFileException error) when (CanLeaveOutRowOf(error))
        {
            _run.TryLeaveOut(error.Diagnosis, count);
            problem = null;
        }

        _lives += count;
        if (problem is not null && !_run.TryLeaveOut(_table.Error(problem).Diagnosis, count))
            throw _table.Error(problem.Or(Remedy.LeaveOutFaulty));
    }

    private bool CanLeaveOutRowOf(DataFileException error) =>
        _run.Options.Faulty == FaultyRecords.LeaveOut && error.Line == _table.Line && !_table.IsUnsettled;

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
        throw _table.Error($"{_table.Describe(_countColumn)}, but must be a number of lives. {Advice}");
    }

    private ExposureTally Finish()
    {
        TableLayout layout = _table.Layout;
        if (_run.RecordsSeen == 0)
            throw new DataFileException(_table.Name, layout.Line, _sexes.NoRows);

        List<Note> notes = [.. SimulatedNote.IfStated(layout.Title), .. _table.Notes, .. _sexes.Notes];
        if (_run.Options.By == TallyBy.AgeAndDuration && !layout.Header.Has(_rows.StartOfDuration))
            notes.Add(RecordsFileNotes.DurationFromEntry(_table.Name, _rows.StartOfDuration));
        notes.AddRange(RecordsFileNotes.OnStatus(layout));
        notes.AddRange(RecordsFileNotes.OnCounts(layout, _run.RecordsSeen, _lives));

        return _run.Finish(Path.GetFileNameWithoutExtension(_table.Name), _table.Name, _lives, notes);
    }
}
