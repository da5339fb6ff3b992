using static Mortality.Data.TableColumn;
using static Mortality.Data.TableLayout;

namespace Mortality.Data;

/// <summary>
/// Rows of lives by their dates. A date of death can stand for the status, and for the exit. An age at issue can stand
/// for the birth, and then rises on each anniversary of the issue.
/// </summary>
internal sealed class DatedRecordRows : IRecordRows
{
    private readonly TableReader _table;
    private readonly TallyRun _run;
    private readonly DatedLifeCounter _counter;
    private readonly DeathCalendar _calendar;

    // The date from which age counts: the birth, or else the issue.
    private readonly int _origin;
    private readonly int _issueAge;
    private readonly int _entry;
    private readonly int _exit;
    private readonly int _start;
    private readonly int _died;
    private readonly int _death;

    public DatedRecordRows(TableReader table, TallyRun run)
    {
        _table = table;
        _run = run;
        _counter = new DatedLifeCounter(run.Grid, run.Options);
        _calendar = new DeathCalendar(run.Options);
        _origin = table.Use(OriginIn(table.Layout));
        _issueAge = table.Layout.Header.Has(BirthDate) ? Absent : table.Use(IssueAge, EntryAge);
        ColumnUnits.RequireYears(table.Layout, _issueAge);

        // Unless a column of entry dates is there too, a start date is the entry.
        _entry = table.Use(EntryDate, StartDate);
        _exit = table.Use(ExitDate);
        _start = table.Use(StartDate);
        _died = table.Layout.Find(Died);
        _death = table.Use(DeathDate);
    }

    public TableColumn StartOfDuration => StartDate;

    public IEnumerable<Note> Notes
    {
        get
        {
            Note[] onAges =
                _issueAge == Absent ? [] : [RecordsFileNotes.AgeFromIssue(_table.Layout, _issueAge, _origin)];
            return [.. onAges, .. RecordsFileNotes.OnUnreadExits(_table.Layout, _exit), .. _calendar.Notes()];
        }
    }

    public static bool Suit(TableHeader header)
    {
        bool hasEnd = header.Has(DeathDate) || (header.Has(ExitDate) && header.Has(Died));
        return hasEnd && header.HasAny(EntryDate, StartDate) && (header.Has(BirthDate) || HasAgeAtIssue(header));
    }

    public static int OriginIn(TableLayout layout) => layout.Find(BirthDate, StartDate, EntryDate);

    public Diagnosis? AddRow(double count, double amount)
    {
        DateOnly? origin = _table.Date(_origin);
        DateOnly? entry = _table.Date(_entry);
        DateOnly? exit = DateIn(_exit);
        DateOnly? death = DateIn(_death);

        // A death after the exit was not under observation.
        bool hasDeathInStudy = death is not null && !(exit < death);
        bool died = _died == Absent ? hasDeathInStudy : _table.Died(_died);
        if (hasDeathInStudy && !died)
            return $"{_table.Describe(_death)}, but {_table.Describe(_died)}.";
        if (origin is null || entry is null)
            return $"{_table.Describe(origin is null ? _origin : _entry)}, but every life needs that date.";

        DateOnly? end = hasDeathInStudy ? death : exit;
        if (end is null && FaultOfNoEnd(died) is Diagnosis fault)
            return fault;

        var life = new DatedLife
        {
            BirthDate = origin.Value,
            EntryDate = entry.Value,
            ExitDate = end ?? DateOnly.MaxValue,
            Died = died,
            StartDate = DateIn(_start),
            Amount = amount,
        };
        Diagnosis? problem = _issueAge == Absent ? _counter.Add(life, count) : AddPolicy(life, count);
        if (problem is null)
            _calendar.Add(life, count);
        return problem;
    }

    /// <summary>
    /// An age at entry will do beside a single date that it can belong to. A bare "age" will not: it may be today's.
    /// </summary>
    private static bool HasAgeAtIssue(TableHeader header)
    {
        bool hasOneStart = header.Has(EntryDate) != header.Has(StartDate);
        return header.Has(IssueAge) || (header.Has(EntryAge) && hasOneStart && !header.Has(ExitAge));
    }

    private Diagnosis? AddPolicy(in DatedLife life, double count)
    {
        double age = _table.Number(_issueAge, isSmall: true);
        if (!(age >= 0 && age <= MortalityData.MaxAge && age % 1 == 0))
            return RecordFaults.NoIssueAge(_table.Describe(_issueAge));
        if (life.EntryDate < life.BirthDate)
            return RecordFaults.EntryBeforeIssue(life);
        return _counter.Add(life, count, ageAtOrigin: (int)age);
    }

    private Diagnosis? FaultOfNoEnd(bool died)
    {
        int end = _exit == Absent ? _death : _exit;
        if (died)
            return $"{_table.Describe(end)}, but a death needs its date.";
        if (_died != Absent && _table.HasLeft(_died))
            return $"{_table.Describe(end)}, but {_table.Describe(_died)}, which needs its date.";
        return _run.Options.To is null ? RecordFaults.NoExit(_table.Describe(end)) : null;
    }

    private DateOnly? DateIn(int column) => column == Absent ? null : _table.Date(column);
}
