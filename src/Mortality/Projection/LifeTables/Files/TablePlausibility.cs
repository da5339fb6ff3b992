using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Catches a wrong reading, or a wrong unit, by the table that comes of it.</summary>
internal static class TablePlausibility
{
    // Beyond this age, real people may expect less than a year.
    private const int OldestWithAYear = 90;

    // Up to this age, they expect a year even in the worst of times.
    private const int LastAgeSureOfAYear = 75;

    // Over these ages, real mortality rises.
    private const int FirstAdultAge = 30;
    private const int LastAdultAge = 90;

    // A shorter table may be an exercise, or the first years of an illness.
    private const int FewestAgesToJudge = 10;

    /// <summary>
    /// Refuses an implausible table. If the caller named its column, or this library wrote it, the reading is not in
    /// doubt, and it gets a note instead.
    /// </summary>
    public static LifeTable Check(LifeTable table, TableLayout layout, LifeColumn column)
    {
        if (FlawOf(table, column) is not string flaw)
            return table;
        if (column.Ages.Count >= FewestAgesToJudge && !LifeTableHeader.IsSettled(layout))
            throw LifeTableFileErrors.Implausible(layout, column, flaw);
        return table.WithNote(LifeTableFileNotes.Implausible(layout, flaw));
    }

    private static string? FlawOf(LifeTable table, LifeColumn column) =>
        ShortExpectancyIn(table) ?? FallingRatesIn(table, column);

    /// <summary>Rates per cent leave years to the young, so later ages count too, short of the table's end.</summary>
    private static string? ShortExpectancyIn(LifeTable table)
    {
        int first = table.Ages.First;
        if (first > OldestWithAYear)
            return null;

        int lastJudged = Math.Min(LastAgeSureOfAYear, table.Ages.Last - FewestAgesToJudge);
        foreach (int age in new InclusiveRange(first, Math.Max(first, lastJudged)))
        {
            double expectancy = table.LifeExpectancy(age);
            if (expectancy < 1)
                return Invariant($"life expectancy at age {age} is {expectancy:G2} years");
        }

        return null;
    }

    private static string? FallingRatesIn(LifeTable table, LifeColumn column)
    {
        // The last age is left out, since it may be an end with q = 1.
        int youngest = Math.Max(table.Ages.First, FirstAdultAge);
        int oldest = Math.Min(Math.Min(table.Ages.Last, column.Ages.Last) - 1, LastAdultAge);
        if (oldest - youngest + 1 < FewestAgesToJudge)
            return null;

        // A constant rate that was worked out from l wavers in its last digits, and must not count as falling.
        double[] rates = [.. new InclusiveRange(youngest, oldest).Select(age => table.Rates[age])];
        bool neverRises = rates.Zip(rates.Skip(1)).All(pair => pair.Second <= pair.First);
        return neverRises && rates[^1] < 0.99 * rates[0]
            ? Invariant($"mortality falls all the way from age {youngest} to {oldest}")
            : null;
    }
}
