namespace Mortality.Data;

/// <summary>One pass over records: its grid, its count, and the records that it left out.</summary>
internal sealed class TallyRun(TallyOptions options, RunControl control)
{
    public const string Remedy = "Correct it, or have such records left out with FaultyRecords.LeaveOut.";

    private const int OldestPlausibleAge = 122;

    private readonly List<string> _faults = [];
    private long _leftOut;

    public TallyOptions Options => options;

    public TallyGrid Grid { get; } = new(options);

    public long Seen { get; private set; }

    /// <summary>Counts one more record.</summary>
    public bool IsTimeToReport() => (Seen++ & 0xFFFF) == 0;

    public void Report(double share) => control.Report(share);

    /// <summary>Takes note of a faulty record, if such are to be left out.</summary>
    public bool LeavesOut(string fault)
    {
        if (options.Faulty == FaultyRecords.Refuse)
            return false;
        if (_leftOut++ < ExposureTally.MostFaultsKept)
            _faults.Add(fault);
        return true;
    }

    public ExposureTally Finish(string name, string source, IEnumerable<Note> notes)
    {
        control.Report(1);
        Observations? counts = Grid.Trimmed() is var (shape, deaths, exposures)
            ? Observations.OfCounts(shape, deaths, exposures, name, source, [])
            : null;
        if (counts?.Shape.X.Labels.Last > OldestPlausibleAge)
        {
            notes = notes.Append(
                new(
                    NoteKind.ImplausibleRates,
                    Invariant(
                        $"Some lives are exposed beyond age {OldestPlausibleAge}. "
                            + $"If a far date stands for no exit yet, end the study with TallyOptions.To."
                    )
                )
            );
        }

        return new(options.By, counts, Seen - _leftOut, _leftOut, _faults, notes);
    }
}
