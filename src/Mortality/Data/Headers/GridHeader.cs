namespace Mortality.Data;

/// <summary>A header whose columns are years, with a row for each age, or the other way round.</summary>
/// <param name="Key">The column that labels the rows.</param>
/// <param name="Columns">Those that are headed by a year or an age.</param>
internal sealed record GridHeader(bool HasYearsAcross, int Key, List<int> Columns)
{
    private const int FirstYear = 1000;
    private const int WidestGroup = 15;

    /// <summary>Null for a header that is no grid.</summary>
    public static GridHeader? Of(TableHeader header)
    {
        List<int> numbered = header.NumberedColumns;
        int headed = header.Headings.Count(heading => !heading.IsBlank);
        bool isMostlyNumbered = numbered.Count >= 3 || (numbered.Count > 0 && 2 * numbered.Count >= headed);
        if (!isMostlyNumbered || (header.Has(TableColumn.Age) && header.Has(TableColumn.Year)))
            return null;

        Label[] labels = [.. numbered.Select(column => header[column].Number!.Value)];
        bool areYears = Array.TrueForAll(labels, label => label.Value >= FirstYear);
        if (!areYears && !AreAges(labels))
            return null;

        List<int> keys = header.Matches(areYears ? TableColumn.Age : TableColumn.Year);
        int key = keys.Count > 0 ? keys[0] : CornerOf(header, firstNumbered: numbered[0]);
        return key < 0 ? null : new GridHeader(areYears, key, numbered);
    }

    /// <summary>A row of data may be small whole numbers too, but they lie further apart than groups of ages.</summary>
    private static bool AreAges(Label[] labels)
    {
        int oldest = labels.Max(label => label.Value);
        int youngest = labels.Min(label => label.Value);
        return labels.Length > 1 && oldest <= MortalityData.MaxAge && oldest - youngest <= WidestGroup * labels.Length;
    }

    /// <summary>
    /// The column without a heading, or with one such as "Age\Year", that is left of the rest; or -1.
    /// </summary>
    private static int CornerOf(TableHeader header, int firstNumbered)
    {
        int firstHeaded = header.Headings.TakeWhile(heading => heading.IsBlank).Count();
        if (firstHeaded < firstNumbered && Words.Plain(header[firstHeaded].Text) is "x" or "ageyear" or "yearage")
            return firstHeaded;
        return firstHeaded - 1;
    }
}
