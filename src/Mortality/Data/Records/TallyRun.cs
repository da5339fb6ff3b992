namespace Mortality.Data;

/// <summary>One pass over records: its grid, its count, and the records that it left out.</summary>
internal sealed class TallyRun
{
    private const long RecordsPerReport = 65_536;

    private const int OldestPlausibleAge = 122;

    // A few missing exits are slips of the hand. More than this are the lives that are still there.
    private const double MostShareWithoutExit = 0.05;

    private readonly RunControl _control;
    private readonly List<Diagnosis> _faults = [];
    private double _leftOut;
    private double _leftOutWithoutExit;
    private long _nextReport = 1;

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

    public CancellationToken CancellationToken => _control.CancellationToken;

    /// <summary>The records so far, sound or faulty.</summary>
    public long RecordsSeen { get; private set; }

    /// <summary>True at the first record, and at regular intervals after it.</summary>
    public bool IsTimeToReport => RecordsSeen >= _nextReport;

    public void CountRecords(int count) => RecordsSeen += count;

    /// <summary>Reports progress, and stops the run if it was cancelled.</summary>
    public void Report(double shareDone)
    {
        _nextReport = RecordsSeen + RecordsPerReport;
        _control.Report(shareDone);
    }

    /// <summary>Leaves out a faulty record and keeps its fault, unless the options refuse such records.</summary>
    /// <param name="count">How many lives the record stands for.</param>
    public bool TryLeaveOut(Diagnosis fault, double count)
    {
        if (Options.Faulty == FaultyRecords.Refuse)
            return false;

        _leftOut += count;
        _leftOutWithoutExit += NeedsEndOfStudy(fault) ? count : 0;
        if (_faults.Count < ExposureTally.MostFaultsKept)
            _faults.Add(fault);
        return true;
    }

    /// <summary>A fault with the remedy of leaving its record out, unless that would lose the survivors.</summary>
    public Diagnosis WithRemedy(Diagnosis fault) => NeedsEndOfStudy(fault) ? fault : fault.Or(Remedy.LeaveOutFaulty);

    /// <param name="allLives">How many lives the records stand for, with those that were left out.</param>
    public ExposureTally Finish(string name, string source, double allLives, IEnumerable<Note> notes)
    {
        Report(shareDone: 1);
        Observations? counts = Grid.Trimmed(name, WithWindow(source));
        int? oldestAge = counts?.Shape.X.Labels.Last;
        if (oldestAge > OldestPlausibleAge)
            notes = notes.Append(TallyNotes.ExposedBeyond(OldestPlausibleAge, hasEnd: Options.To is not null));
        if (_leftOutWithoutExit > MostShareWithoutExit * allLives)
            notes = notes.Append(TallyNotes.SurvivorsLeftOut(_leftOutWithoutExit / allLives));

        long lives = (long)Math.Round(allLives - _leftOut);
        long leftOut = (long)Math.Round(_leftOut);
        AmountSums? amounts = counts is null ? null : Grid.AmountsOn(counts.Shape);
        return new ExposureTally(Options.By, counts, lives, leftOut, _faults, notes) { Amounts = amounts };
    }

    private bool NeedsEndOfStudy(Diagnosis fault) => Options.To is null && fault.Remedies.Contains(Remedy.EndStudy);

    private string WithWindow(string source)
    {
        string from = Options.From is DateOnly start ? Invariant($", from {start:O}") : "";
        string to = Options.To is DateOnly end ? Invariant($", up to {end:O}") : "";
        return source + from + to;
    }
}
