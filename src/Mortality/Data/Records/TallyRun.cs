namespace Mortality.Data;

/// <summary>One pass over records: its grid, its count, and the records that it left out.</summary>
internal sealed class TallyRun
{
    // A power of two, so that the test on each record needs no division.
    private const long RecordsPerReport = 65_536;

    private const int OldestPlausibleAge = 122;

    private readonly RunControl _control;
    private readonly List<string> _faults = [];
    private long _leftOut;

    public TallyRun(TallyOptions? options, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        options ??= new TallyOptions();
        if (options.From > options.To)
            throw TallyErrors.StudyEndsBeforeItStarts(options);

        Options = options;
        Grid = new TallyGrid(options.By);
        _control = new RunControl(MaxThreads: 1, progress, cancellationToken);
    }

    public TallyOptions Options { get; }

    public TallyGrid Grid { get; }

    /// <summary>The records so far, sound or faulty.</summary>
    public long RecordsSeen { get; private set; }

    /// <summary>True at the first record, and at regular intervals after it.</summary>
    public bool IsTimeToReport => (RecordsSeen & (RecordsPerReport - 1)) == 1;

    public void CountRecord() => RecordsSeen++;

    /// <summary>Reports progress, and stops the run if it was cancelled.</summary>
    public void Report(double shareDone) => _control.Report(shareDone);

    /// <summary>Leaves out a faulty record and keeps its fault, unless the options refuse such records.</summary>
    public bool TryLeaveOut(string fault)
    {
        if (Options.Faulty == FaultyRecords.Refuse)
            return false;

        _leftOut++;
        if (_faults.Count < ExposureTally.MostFaultsKept)
            _faults.Add(fault);
        return true;
    }

    public ExposureTally Finish(string name, string source, IEnumerable<Note> notes)
    {
        Report(shareDone: 1);
        Observations? counts = Grid.Trimmed(name, source);
        int? oldestAge = counts?.Shape.X.Labels.Last;
        if (oldestAge > OldestPlausibleAge)
            notes = notes.Append(TallyNotes.ExposedBeyond(OldestPlausibleAge));

        long lives = RecordsSeen - _leftOut;
        return new ExposureTally(Options.By, counts, lives, _leftOut, _faults, notes);
    }
}
