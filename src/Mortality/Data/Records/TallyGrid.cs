using System.Runtime.CompilerServices;

namespace Mortality.Data;

/// <summary>Adds lives into a grid that has room for every age, duration and year that is allowed.</summary>
/// <remarks>Each <c>Add</c> returns what is wrong with the life, if anything, and then has added nothing.</remarks>
internal sealed class TallyGrid
{
    public const int FirstYear = 1700,
        LastYear = 2299;
    private const int Ages = MortalityData.MaxAge + 1;

    // Sums of exact ages miss a whole number by a rounding, which must not open a new cell.
    private const double Slack = 1e-9;

    private readonly TallyOptions _options;
    private readonly int _firstZ,
        _columns;
    private readonly double _windowStart,
        _windowEnd;
    private readonly DateOnly _from,
        _to;
    private readonly bool _needsCalendar;
    private readonly double[] _deaths,
        _exposures;

    public TallyGrid(TallyOptions options)
    {
        if (options.From > options.To)
        {
            throw new ArgumentException(
                Invariant($"The study cannot start on {options.From:O} and end on {options.To:O}."),
                nameof(options)
            );
        }

        _options = options;
        (_firstZ, _columns) = options.By switch
        {
            TallyBy.Age => (0, 1),
            TallyBy.AgeAndDuration => (0, Ages),
            _ => (FirstYear, LastYear - FirstYear + 1),
        };
        (_deaths, _exposures) = (new double[Ages * _columns], new double[Ages * _columns]);
        (_from, _to) = (options.From ?? DateOnly.MinValue, options.To ?? DateOnly.MaxValue);
        (_windowStart, _windowEnd) = (ExactYear(_from, 0), ExactYear(_to, 1));
        _needsCalendar = options.By == TallyBy.AgeAndYear || options.From is not null || options.To is not null;
    }

    public bool NeedsCalendar => _needsCalendar;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string? Add(in AgedLife life)
    {
        (double from, double to, bool died) = (life.EntryAge, life.ExitAge, life.Died);
        if (
            !(
                from >= 0
                && to >= from
                && to <= MortalityData.MaxAge
                && life.EntryDuration >= 0
                && life.EntryDuration + (to - from) <= MortalityData.MaxAge
            ) || (_needsCalendar && !(life.EntryYear >= FirstYear && life.EntryYear + (to - from) <= LastYear))
        )
        {
            return ProblemWith(life);
        }

        if (_needsCalendar)
        {
            double first = _windowStart - life.EntryYear + from,
                last = _windowEnd - life.EntryYear + from;
            if (to < first + Slack || from > last - Slack)
                return null;
            (from, to, died) = (Math.Max(from, first), Math.Min(to, last), died && to <= last + Slack);
        }

        int cell = Expose(
            from,
            to,
            (_options.By == TallyBy.AgeAndYear ? life.EntryYear : life.EntryDuration) - life.EntryAge
        );
        _deaths[cell] += died ? 1 : 0;
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string? Add(in DatedLife life)
    {
        DateOnly start = life.StartDate ?? life.EntryDate;
        DateOnly first = life.EntryDate > _from ? life.EntryDate : _from,
            last = life.ExitDate < _to ? life.ExitDate : _to;
        if (ProblemWith(life, start, last) is { } problem)
            return problem;
        if (first > last)
            return null;

        // The second clock strikes on the anniversaries of some day: the start, or a first of January.
        DateOnly origin = _options.By == TallyBy.AgeAndYear ? new(FirstYear, 1, 1) : start;
        int age = YearsSince(life.BirthDate, first),
            z = _columns == 1 ? 0 : YearsSince(origin, first);
        int day = first.DayNumber,
            end = last.DayNumber + 1,
            lastBirthday = life.BirthDate.AddYears(age).DayNumber;
        int birthday = life.BirthDate.AddYears(age + 1).DayNumber,
            strike = _columns == 1 ? int.MaxValue : origin.AddYears(z + 1).DayNumber;
        while (true)
        {
            int next = Math.Min(end, Math.Min(birthday, strike));
            _exposures[age * _columns + z] += (next - day) / (double)(birthday - lastBirthday);
            if ((day = next) == end)
                break;
            if (day == birthday)
                (lastBirthday, birthday) = (birthday, life.BirthDate.AddYears(++age + 1).DayNumber);
            if (day == strike)
                strike = origin.AddYears(++z + 1).DayNumber;
        }

        _deaths[age * _columns + z] += life.Died && life.ExitDate == last ? 1 : 0;
        return null;
    }

    /// <summary>The smallest grid that holds all that was added; null if nothing was.</summary>
    public (Shape Shape, double[] Deaths, double[] Exposures)? Trimmed()
    {
        var whole = new Shape(
            Axis.OfAges(new(0, MortalityData.MaxAge)),
            new(_options.By == TallyBy.AgeAndYear ? "year" : "duration", InclusiveRange.Starting(_firstZ, _columns))
        );
        if (whole.Where(i => _exposures[i] > 0 || _deaths[i] > 0) is not { Count: > 0 } used)
            return null;
        InclusiveRange ages = new(whole.XAt(used[0]), whole.XAt(used[^1])),
            across = new(used.Min(whole.ZAt)!.Value, used.Max(whole.ZAt)!.Value);
        Surface deaths = whole.ToSurface(_deaths).Slice(ages, across);
        return (
            new(deaths.X, _columns == 1 ? null : deaths.Z),
            deaths.Cells,
            whole.ToSurface(_exposures).Slice(ages, across).Cells
        );
    }

    // Spreads the time between two ages over its cells, and returns the last. The second clock runs a fixed time ahead of age, so
    // the two strike in turn, and every whole year splits alike. Which comes first is a toss-up, so that is done by arithmetic,
    // not by branches.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Expose(double from, double to, double ahead)
    {
        double[] exposures = _exposures;
        double inside = to - from > 2 * Slack ? from + Slack : from - Slack;
        int columns = _columns,
            across = columns == 1 ? 0 : 1,
            age = double.ConvertToIntegerNative<int>(inside);
        int z = across * Math.Max(_firstZ, double.ConvertToIntegerNative<int>(inside + ahead)),
            cell = age * columns + z - _firstZ;
        double birthday = age + 1,
            strike = z + 1 - ahead;
        strike = across == 0 || Math.Abs(strike - birthday) < Slack ? birthday : strike;

        double first = double.MinNative(birthday, strike),
            gap = Math.Abs(birthday - strike),
            firsts = Math.Ceiling(to - Slack - first);
        if (firsts > 0)
        {
            int firstStep = across + (birthday <= strike ? 1 : 0) * (columns - across),
                secondStep = columns + across - firstStep;
            exposures[cell] += first - from;
            cell += firstStep;
            for (
                int years = double.ConvertToIntegerNative<int>(firsts) - 1;
                years > 0;
                years--, cell += columns + across
            )
            {
                exposures[cell] += gap;
                exposures[cell + secondStep] += 1 - gap;
            }

            from = first + (firsts - 1);
            int passes = from + gap < to - Slack ? 1 : 0;
            exposures[cell] += passes * gap;
            (cell, from) = (cell + passes * secondStep, from + passes * gap);
        }

        exposures[cell] += to - from;
        return cell;
    }

    private static double ExactYear(DateOnly date, int shareOfDay) =>
        date.Year + (date.DayOfYear - 1.0 + shareOfDay) / (DateTime.IsLeapYear(date.Year) ? 366 : 365);

    private static int YearsSince(DateOnly origin, DateOnly day) =>
        day.Year - origin.Year - (origin.AddYears(day.Year - origin.Year) > day ? 1 : 0);

    private static string? ProblemWith(in DatedLife life, DateOnly start, DateOnly last) =>
        life.EntryDate < life.BirthDate
            ? Invariant($"entry on {life.EntryDate:O} comes before birth on {life.BirthDate:O}")
        : life.ExitDate < life.EntryDate
            ? Invariant($"exit on {life.ExitDate:O} comes before entry on {life.EntryDate:O}")
        : start > life.EntryDate || start < life.BirthDate
            ? Invariant(
                $"the start on {start:O} does not lie between birth on {life.BirthDate:O} and entry on {life.EntryDate:O}"
            )
        : life.BirthDate.Year < FirstYear ? Invariant($"birth on {life.BirthDate:O} is before the limit of {FirstYear}")
        : last.Year > LastYear || last.Year - life.BirthDate.Year > MortalityData.MaxAge
            ? Invariant(
                $"exit on {life.ExitDate:O} is past the limits of age {MortalityData.MaxAge} and year {LastYear}; if it "
                    + $"stands for no exit yet, set TallyOptions.To"
            )
        : null;

    private string ProblemWith(in AgedLife life) =>
        !(life.EntryAge >= 0 && life.ExitAge <= MortalityData.MaxAge)
            ? Invariant(
                $"ages must be from 0 to {MortalityData.MaxAge}, but are {life.EntryAge} at entry and {life.ExitAge} at exit"
            )
        : life.ExitAge < life.EntryAge ? Invariant($"exit at age {life.ExitAge} comes before entry at {life.EntryAge}")
        : _needsCalendar && life.EntryDuration is >= 0 and < 100
            ? Invariant(
                $"a tally by year or in a window needs the calendar time at entry, in {FirstYear}-{LastYear}, but it is "
                    + $"{life.EntryYear}"
            )
        : Invariant($"durations must be from 0 to {MortalityData.MaxAge}, but it is {life.EntryDuration} at entry");
}
