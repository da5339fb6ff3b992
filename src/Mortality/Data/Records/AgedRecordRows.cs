using System.Runtime.CompilerServices;
using Mortality.Numerics;
using static Mortality.Data.TableColumn;
using static Mortality.Data.TableLayout;

namespace Mortality.Data;

/// <summary>Rows of lives by their exact ages.</summary>
internal sealed class AgedRecordRows : IRecordRows
{
    private readonly TableReader _table;
    private readonly AgedLifeCounter _counter;
    private readonly int _entry;
    private readonly int _exit;
    private readonly int _died;
    private readonly int _duration;
    private readonly int _year;

    public AgedRecordRows(TableReader table, TallyRun run)
    {
        _table = table;
        _counter = new AgedLifeCounter(run.Grid, run.Options);
        _entry = table.Use(EntryAge);
        _exit = table.Use(ExitAge);
        _died = table.Layout.Find(Died);
        _duration = run.Options.By == TallyBy.AgeAndDuration ? table.Use(EntryDuration) : Absent;
        _year = _counter.NeedsCalendar ? table.Use(EntryYear) : Absent;
        if (_counter.NeedsCalendar && _year == Absent)
            throw TallyErrors.NoCalendarTime(table.Layout);

        foreach (int column in (int[])[_entry, _exit, _duration])
            ColumnUnits.RequireYears(table.Layout, column);
    }

    public TableColumn StartOfDuration => EntryDuration;

    public IEnumerable<Note> Notes => [];

    public static bool Suit(TableHeader header) => header.Has(Died) && header.Has(EntryAge) && header.Has(ExitAge);

    public Diagnosis? AddRow(double count, double amount)
    {
        var life = new AgedLife
        {
            EntryAge = _table.Number(_entry, isSmall: true),
            ExitAge = _table.Number(_exit, isSmall: true),
            Died = _table.Died(_died),
            EntryDuration = _duration == Absent ? 0 : _table.Number(_duration, isSmall: true),
            EntryYear = _year == Absent ? 0 : _table.Number(_year),
            Amount = amount,
        };
        return _counter.Add(life, count);
    }

    /// <summary>Room for runs of plain rows, if there can be any.</summary>
    public PlainRows? UsePlain()
    {
        int[] numbers = [_entry, _exit, _duration, _year];
        IEnumerable<PlainColumn> decimals = numbers
            .Where(column => column != Absent)
            .Select(column => new PlainColumn(column, PlainKind.Decimal));
        return _table.UsePlain([new PlainColumn(_died, PlainKind.Flag), .. decimals]);
    }

    /// <summary>Adds those rows, each as one life, from one of them up to the first that is faulty.</summary>
    /// <returns>That row and what is wrong with it; null if none is.</returns>
    [MethodImpl(Kernel.CompiledAlone)]
    public (int Row, Diagnosis Problem)? AddPlain(PlainRows rows, int firstRow)
    {
        ReadOnlySpan<double> died = rows[_died];
        ReadOnlySpan<double> entryAges = rows[_entry];
        ReadOnlySpan<double> exitAges = rows[_exit];
        ReadOnlySpan<double> durations = rows[_duration];
        ReadOnlySpan<double> years = rows[_year];
        for (int row = firstRow; row < died.Length; row++)
        {
            var life = new AgedLife
            {
                Died = died[row] > 0,
                EntryAge = entryAges[row],
                ExitAge = exitAges[row],
                EntryDuration = durations.IsEmpty ? 0 : durations[row],
                EntryYear = years.IsEmpty ? 0 : years[row],
            };
            if (_counter.Add(life, count: 1) is Diagnosis problem)
                return (row, problem);
        }

        return null;
    }

    public void Finish() => _counter.Finish();
}
