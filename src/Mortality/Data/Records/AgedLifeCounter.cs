using System.Runtime.CompilerServices;
using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>Counts lives that are given by exact ages. A cell takes the time that a life spends in it.</summary>
/// <remarks>
/// A life moves to the next row on each birthday, and to the next column on each anniversary: when its duration, or
/// the calendar time, is a whole number. So its stay is a segment of a diagonal, which is measured here by its age.
/// </remarks>
internal sealed class AgedLifeCounter(TallyGrid grid, TallyOptions options) : ILifeCounter<AgedLife>
{
    private const double Slack = DiagonalSegments.Slack;

    private readonly DiagonalSegments _lives = SegmentsOn(grid.Shape, grid.Exposures, grid.Deaths);
    private readonly bool _isByYear = options.By == TallyBy.AgeAndYear;
    private readonly double _studyStart = CalendarTime(options.From ?? DateOnly.MinValue, shareOfDay: 0);
    private readonly double _studyEnd = CalendarTime(options.To ?? DateOnly.MaxValue, shareOfDay: 1);

    // They exist from the first life that has an amount.
    private DiagonalSegments? _amounts;
    private DiagonalSegments? _squaredAmounts;

    /// <summary>Whether each life needs its <see cref="AgedLife.EntryYear"/>.</summary>
    public bool NeedsCalendar { get; } =
        options.By == TallyBy.AgeAndYear || options.From is not null || options.To is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Diagnosis? Add(in AgedLife life, double count)
    {
        if (!AgesAndDurationFitGrid(life))
            return FaultOf(life);
        if (life.Amount != 0 && !MoneyColumn.IsAmount(life.Amount))
            return RecordFaults.NoAmount(life.Amount);

        double fromAge = life.EntryAge;
        double toAge = life.ExitAge;
        bool died = life.Died;
        if (NeedsCalendar)
        {
            if (!YearsFitGrid(life))
                return RecordFaults.EntryYearOutOfRange(life);

            double ageAtStudyStart = _studyStart - life.EntryYear + fromAge;
            double ageAtStudyEnd = _studyEnd - life.EntryYear + fromAge;
            bool isOutsideStudy = toAge < ageAtStudyStart + Slack || fromAge > ageAtStudyEnd - Slack;
            if (isOutsideStudy)
                return null;

            died = died && toAge <= ageAtStudyEnd + Slack;
            fromAge = Math.Max(fromAge, ageAtStudyStart);
            toAge = Math.Min(toAge, ageAtStudyEnd);
        }

        double columnTimeAtEntry = _isByYear ? life.EntryYear : life.EntryDuration;
        double columnLead = columnTimeAtEntry - life.EntryAge;

        // Whether a life died is a toss-up, so it is a factor of 1 or 0 and not a branch.
        int deathsOfEach = died ? 1 : 0;
        double deaths = count * deathsOfEach;
        _lives.Add(fromAge, toAge, columnLead, weight: count, mark: deaths);
        if (life.Amount != 0)
            AddAmount(fromAge, toAge, columnLead, count, deaths, life.Amount);
        return null;
    }

    public void Finish()
    {
        _lives.Finish();
        _amounts?.Finish();
        _squaredAmounts?.Finish();
    }

    private static DiagonalSegments SegmentsOn(Shape shape, double[] exposures, double[] deaths) =>
        new(exposures, deaths, shape.Columns, firstColumn: shape.Z!.Labels.First);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddAmount(double fromAge, double toAge, double columnLead, double count, double deaths, double amount)
    {
        AmountSums sums = grid.StartAmounts();
        _amounts ??= SegmentsOn(grid.Shape, sums.Exposures, sums.Deaths);
        _squaredAmounts ??= SegmentsOn(grid.Shape, sums.SquaredExposures, deaths: new double[grid.Shape.Count]);
        _amounts.Add(fromAge, toAge, columnLead, weight: count * amount, mark: deaths * amount);
        _squaredAmounts.Add(fromAge, toAge, columnLead, weight: count * amount * amount, mark: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AgesAndDurationFitGrid(in AgedLife life) =>
        life.EntryAge >= 0
        && life.ExitAge >= life.EntryAge
        && life.ExitAge <= MortalityData.MaxAge
        && life.EntryDuration >= 0
        && life.EntryDuration + (life.ExitAge - life.EntryAge) <= MortalityData.MaxAge;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool YearsFitGrid(in AgedLife life) =>
        life.EntryYear >= TallyGrid.FirstYear && life.EntryYear + (life.ExitAge - life.EntryAge) <= TallyGrid.LastYear;

    /// <summary>What is wrong with a life whose ages or duration do not fit the grid.</summary>
    private static Diagnosis FaultOf(AgedLife life)
    {
        bool agesAreInRange = life.EntryAge >= 0 && life.ExitAge <= MortalityData.MaxAge;
        if (!agesAreInRange)
            return RecordFaults.AgesOutOfRange(life);
        if (life.ExitAge < life.EntryAge)
            return RecordFaults.ExitBeforeEntry(life);
        return RecordFaults.DurationOutOfRange(life);
    }

    /// <summary>A moment of a day as a number of years, such as 2020.5.</summary>
    private static double CalendarTime(DateOnly date, int shareOfDay)
    {
        int daysInYear = DateTime.IsLeapYear(date.Year) ? 366 : 365;
        return date.Year + (date.DayOfYear - 1.0 + shareOfDay) / daysInYear;
    }
}
