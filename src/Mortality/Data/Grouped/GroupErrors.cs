namespace Mortality.Data;

/// <summary>What can be wrong with groups of ages.</summary>
internal static class GroupErrors
{
    public static DataFileException GapOrOverlap(TableLayout table, long line, Label group, Label next, bool isGap)
    {
        string problem = isGap
            ? $"there is a gap between the ages {group} and {next}. Add the row that is missing."
            : $"the ages {next} overlap with {group}. Keep one set of groups, and remove any subtotals.";
        return table.Source.Error(line, problem);
    }

    public static DataFileException GroupsDiffer(QuantityGrid one, QuantityGrid other, int year)
    {
        string problem = Invariant(
            $"in {year} its ages are grouped as {one.Groups![year]}, but those of the {Lower(other.Quantity)} in "
                + $"{other.File.Name} as {other.Groups![year]}. Sum both into the same groups."
        );
        return one.File.Table.Source.Error(problem);
    }

    public static ArgumentException AgesDoNotRise(int[] firstAges, int rows)
    {
        string message = Invariant(
            $"firstAges must rise within 0 to {MortalityData.MaxAge}, with one for each of the {rows} rows of deaths, "
                + $"but they are {string.Join(", ", firstAges.Take(30))}."
        );
        return new ArgumentException(message, nameof(firstAges));
    }
}
