using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>Rows of lives by their dates. A date of death can stand for the status, and for the exit.</summary>
internal sealed class DatedRecordRows(TableReader table, TallyRun run) : IRecordRows
{
    private const int Absent = -1;

    private readonly DatedLifeCounter _counter = new(run.Grid, run.Options);
    private readonly int _birth = table.Use(BirthDate);

    // Unless a column of entry dates is there too, a start date is the entry.
    private readonly int _entry = table.Use(EntryDate, StartDate);

    private readonly int _exit = table.Use(ExitDate);
    private readonly int _start = table.Use(StartDate);
    private readonly int _died = TableReader.Find(table.Layout, Died);
    private readonly int _death = table.Use(DeathDate);

    public TableColumn StartOfDuration => StartDate;

    public static bool Suit(TableHeader header)
    {
        bool hasEnd = header.Has(DeathDate) || (header.Has(ExitDate) && header.Has(Died));
        return hasEnd && header.Has(BirthDate) && header.HasAny(EntryDate, StartDate);
    }

    public Diagnosis? AddRow(double count)
    {
        DateOnly? birth = table.Date(_birth);
        DateOnly? entry = table.Date(_entry);
        DateOnly? exit = DateIn(_exit);
        DateOnly? death = DateIn(_death);

        // A death after the exit was not under observation.
        bool hasDeathInStudy = death is not null && !(exit < death);
        bool died = _died == Absent ? hasDeathInStudy : table.Died(_died);
        if (hasDeathInStudy && !died)
            return $"{table.Describe(_death)}, but {table.Describe(_died)}.";
        if (birth is null || entry is null)
            return $"{table.Describe(birth is null ? _birth : _entry)}, but every life needs that date.";

        DateOnly? end = hasDeathInStudy ? death : exit;
        if (end is null && died)
            return $"{DescribeEnd()}, but a death needs its date.";
        if (end is null && run.Options.To is null)
            return RecordFaults.NoExit(DescribeEnd());

        var life = new DatedLife
        {
            BirthDate = birth.Value,
            EntryDate = entry.Value,
            ExitDate = end ?? DateOnly.MaxValue,
            Died = died,
            StartDate = DateIn(_start),
        };
        return _counter.Add(life, count);
    }

    private DateOnly? DateIn(int column) => column == Absent ? null : table.Date(column);

    private string DescribeEnd() => table.Describe(_exit == Absent ? _death : _exit);
}
