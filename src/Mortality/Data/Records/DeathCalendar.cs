namespace Mortality.Data;

/// <summary>
/// The exposure and the deaths of a file month by month, to find a stretch at either end in which nobody dies.
/// </summary>
/// <remarks>
/// An extract records deaths between two dates that it does not state. A study that runs past the second, or that
/// starts at dates of issue before the first, counts exposure in which no death could be seen.
/// </remarks>
internal sealed class DeathCalendar(TallyOptions options)
{
    private const int Months = 12 * (TallyGrid.LastYear - TallyGrid.FirstYear + 1);

    // A stretch is suspect if it has more exposure than the nearest 20 deaths do: by chance, once in 2^20 times. They
    // must fill three months, since some files put all of a year's deaths on one day.
    private const int DeathsCompared = 20;
    private const int MonthsCompared = 3;

    // Less than this hardly moves a rate, and may be no more than late reports of the last deaths.
    private const double LeastShare = 0.02;

    // In each month, the lives that start to be exposed less those that no longer are.
    private readonly double[] _netEntries = new double[Months + 1];
    private readonly double[] _deaths = new double[Months];

    /// <param name="life">A sound one.</param>
    public void Add(in DatedLife life, double count)
    {
        DateOnly firstDay = options.From > life.EntryDate ? options.From.Value : life.EntryDate;
        DateOnly lastDay = options.To < life.ExitDate ? options.To.Value : life.ExitDate;
        if (firstDay > lastDay)
            return;

        int lastMonth = MonthOf(lastDay);
        _netEntries[MonthOf(firstDay)] += count;
        _netEntries[lastMonth + 1] -= count;
        if (life.Died && life.ExitDate == lastDay)
            _deaths[lastMonth] += count;
    }

    public IEnumerable<Note> Notes()
    {
        Month[] months = [.. InOrder()];
        if (QuietStart(months) is (double early, Month first))
            yield return TallyNotes.NoDeathsBefore(first.Start, early);
        if (QuietStart([.. Enumerable.Reverse(months)]) is (double late, Month last))
            yield return TallyNotes.NoDeathsAfter(last.Start, late);
    }

    private static int MonthOf(DateOnly day) => 12 * (day.Year - TallyGrid.FirstYear) + day.Month - 1;

    /// <summary>The share of the exposure that comes before the first death, if it is suspect, and that month.</summary>
    private static (double Share, Month FirstWithDeaths)? QuietStart(Month[] months)
    {
        int first = Array.FindIndex(months, month => month.Deaths > 0);
        if (first < 0)
            return null;

        double quiet = months[..first].Sum(month => month.Lives);
        double share = quiet / months.Sum(month => month.Lives);
        bool isSuspect = share >= LeastShare && quiet > ExposureOfFirstDeaths(months[first..]);
        return isSuspect ? (share, months[first]) : null;
    }

    /// <summary>In months of life. It is infinite if there are too few deaths to compare with.</summary>
    private static double ExposureOfFirstDeaths(Month[] months)
    {
        double exposure = 0;
        double deaths = 0;
        int monthsWithDeaths = 0;
        foreach (Month month in months)
        {
            exposure += month.Lives;
            deaths += month.Deaths;
            monthsWithDeaths += month.Deaths > 0 ? 1 : 0;
            if (deaths >= DeathsCompared && monthsWithDeaths >= MonthsCompared)
                return exposure;
        }

        return double.PositiveInfinity;
    }

    private IEnumerable<Month> InOrder()
    {
        var origin = new DateOnly(TallyGrid.FirstYear, 1, 1);
        double lives = 0;
        for (int month = 0; month < Months; month++)
        {
            lives += _netEntries[month];
            if (lives > 0)
                yield return new Month(origin.AddMonths(month), lives, _deaths[month]);
        }
    }

    /// <param name="Lives">Those who are exposed in any part of it.</param>
    private readonly record struct Month(DateOnly Start, double Lives, double Deaths);
}
