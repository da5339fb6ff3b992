using System.Globalization;
using System.Text.RegularExpressions;
using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Chooses one of a table's years, or of its periods such as 2016-2018.</summary>
/// <param name="Chosen">As the table writes it; null if it has no years.</param>
internal sealed partial record YearChoice(string? Chosen)
{
    /// <summary>The column whose cell must be the chosen one, if there is such a column.</summary>
    private int Column { get; init; } = TableLayout.Absent;

    /// <summary>Whether the ages of any year end in an open group.</summary>
    public bool HasOpenAges { get; private init; }

    /// <summary>Goes through the table once, to see which years it has.</summary>
    /// <param name="ages">The column of ages, if the rows have one.</param>
    public static YearChoice AmongRows(TableLayout layout, int column, int ages)
    {
        if (column == TableLayout.Absent)
            return new YearChoice(Chosen: null);

        using var table = new TableReader(layout, key: ages == TableLayout.Absent ? column : ages);
        HashSet<string> periods = [];
        Dictionary<string, string> firstPeriodOfAge = [];
        bool doAgesRepeat = ages == TableLayout.Absent;
        bool hasOpenAges = false;
        while (table.Next())
        {
            hasOpenAges |= ages != TableLayout.Absent && table.Rows[ages].EndsWith("+"u8);
            string period = table.Rows.Tidy(column);
            if (periods.Add(period) && periods.Count > MortalityData.MostYears)
                throw LifeTableFileErrors.TooManyYears(table, column);
            if (doAgesRepeat || firstPeriodOfAge.Count > MortalityData.MaxAge)
                continue;

            string age = table.Rows.Tidy(ages);
            doAgesRepeat = !firstPeriodOfAge.TryAdd(age, period) && firstPeriodOfAge[age] != period;
        }

        // In the table of a cohort, each age has a year of its own.
        bool isOneTable = periods.Count == 0 || (periods.Count > 1 && !doAgesRepeat);
        if (isOneTable)
            return new YearChoice(Chosen: null);
        return Among(layout, [.. periods]) with { Column = column, HasOpenAges = hasOpenAges };
    }

    /// <summary>The period that starts with the year that is asked for, or else the only one that holds it.</summary>
    public static YearChoice Among(TableLayout layout, List<string> periods)
    {
        if (layout.Options.Year is null && periods is [string only])
            return new YearChoice(only);
        if (layout.Options.Year is not int year)
            throw LifeTableFileErrors.SeveralYears(layout, periods);

        // Of a year in which the territory changed, the rows marked - are of the old one.
        List<string> found = periods.FindAll(period => YearsOf(period)?.First == year && !period.EndsWith('-'));
        if (found.Count == 0)
            found = periods.FindAll(period => YearsOf(period)?.Contains(year) == true);
        if (found is not [string chosen])
            throw LifeTableFileErrors.NoSuchYear(layout, year, periods);
        return new YearChoice(chosen);
    }

    /// <summary>Reads 2019, 2016-2018 and 2022/24.</summary>
    public static InclusiveRange? YearsOf(string period)
    {
        Match match = Period().Match(period);
        if (!match.Success)
            return null;

        string first = match.Groups["first"].Value;
        string last = match.Groups["last"].Value;
        int firstYear = int.Parse(first, CultureInfo.InvariantCulture);
        if (YearText.AsPeriod($"{first}/{last}") is Label years)
            return new InclusiveRange(firstYear, firstYear + years.Reach);

        int lastYear = last.Length == 0 ? firstYear : int.Parse(last, CultureInfo.InvariantCulture);
        return new InclusiveRange(firstYear, Math.Max(firstYear, lastYear));
    }

    public bool KeepsRow(TableRows rows) => Column == TableLayout.Absent || rows.Tidy(Column) == Chosen;

    public IEnumerable<Note> NotesFor(TableReader table)
    {
        TableLayout layout = table.Layout;
        if (layout.Options.Year is not int year || Chosen == Invariant($"{year}"))
            return [];
        if (Chosen is not null)
            return [LifeTableFileNotes.PeriodChosen(layout, year, Chosen)];

        int? stated = UndatedYear.StatedFor(layout, table.Rows.Clutter);
        return stated == year ? [] : [LifeTableFileNotes.NoYears(layout, year, stated)];
    }

    [GeneratedRegex("(?<first>[0-9]{1,4})([^0-9.,]{1,5}(?<last>[0-9]{4}|[0-9]{2})$)?", RegexOptions.ExplicitCapture)]
    private static partial Regex Period();
}
