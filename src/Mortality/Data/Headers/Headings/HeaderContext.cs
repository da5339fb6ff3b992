using static Mortality.Data.TableColumn;

namespace Mortality.Data;

/// <summary>Settles the headings whose meaning depends on the others in their header.</summary>
internal static class HeaderContext
{
    // A life table's function that is never read.
    private const string OtherFunction = "tx";

    // The corner of a table from the Society of Actuaries, whose rows are ages and whose figures are q.
    private const string RowsAndColumns = "rowcolumn";

    public static Heading[] Settle(Heading[] headings)
    {
        headings = WithRowsAndColumnsNamed(headings);
        headings = WithIndexYAsFemale(headings);
        headings = WithoutIdleTotals(headings);
        return WithLifeTableSymbolsSettled(headings);
    }

    /// <summary>
    /// Whether there are commutation columns. Mx is then one of them, unless its numbers say otherwise.
    /// </summary>
    public static bool HasCommutation(IEnumerable<Heading> headings) => headings.Any(each => each.Name is "nx" or "cx");

    private static Heading[] WithRowsAndColumnsNamed(Heading[] headings)
    {
        int corner = Array.FindIndex(headings, heading => !heading.IsBlank);
        if (corner < 0 || !headings[corner].IsUnknown || Words.Plain(headings[corner].Text) != RowsAndColumns)
            return headings;

        Heading[] named = Array.ConvertAll(headings, each =>
            each.Number is null ? each : each with { Name = "qx", Number = null }
        );
        named[corner] = headings[corner] with { Name = "age" };
        return named;
    }

    /// <summary>Beside qy or ly, the symbols with x are the men's, and y is the women's age.</summary>
    private static Heading[] WithIndexYAsFemale(Heading[] headings)
    {
        if (!Array.Exists(headings, heading => heading.HasIndexY && heading.Name is "qx" or "lx" or "mx"))
            return headings;

        return Array.ConvertAll(headings, heading =>
        {
            if (heading.Name == "y")
                return heading with { Name = "x" };
            if (heading.Name is not [_, 'x'] || heading.Sex is not null)
                return heading;
            return heading with { Sex = heading.HasIndexY ? Mortality.Sex.Female : Mortality.Sex.Male };
        });
    }

    /// <summary>"Total deaths" are of both sexes only if other columns are of one.</summary>
    private static Heading[] WithoutIdleTotals(Heading[] headings)
    {
        if (Array.Exists(headings, heading => heading.Sex is Mortality.Sex.Female or Mortality.Sex.Male))
            return headings;

        return Array.ConvertAll(headings, heading =>
        {
            bool isIdle = heading.Sex is not null && !heading.IsSexAlone && SexWords.InSentence(heading.Text) is null;
            return isIdle ? heading with { Sex = null } : heading;
        });
    }

    /// <summary>
    /// Beside lx, ex is the life expectancy, and dx the deaths of 100,000 lives. Where some symbols are in lower case,
    /// capitals differ: Lx is the years lived, and Ex an exposure.
    /// </summary>
    private static Heading[] WithLifeTableSymbolsSettled(Heading[] headings)
    {
        if (!Array.Exists(headings, heading => Is(heading, Survivors) || heading.Name == OtherFunction))
            return headings;

        bool hasLowerCase = Array.Exists(headings, heading => heading is { Name: [_, 'x'], IsCapital: false });
        bool capitalsAreCounts = hasLowerCase && !HasCommutation(headings);
        bool hasExposure = Array.Exists(headings, heading => Is(heading, Exposure) && !IsExpectancy(heading));
        bool hasCapitalDeaths =
            capitalsAreCounts && Array.Exists(headings, each => each is { Name: "dx", IsCapital: true });
        bool isLifeTable = Array.Exists(headings, heading => Is(heading, Survivors)) || !hasExposure;
        return Array.ConvertAll(headings, each => IsOtherFunction(each) ? each with { Name = OtherFunction } : each);

        bool IsExpectancy(Heading heading) => heading.Name is "ex" or "e" && !(capitalsAreCounts && heading.IsCapital);

        bool IsOtherFunction(Heading heading)
        {
            if (heading.Name is "lx" or "l")
                return hasLowerCase && heading.IsCapital;
            if (heading is { Name: "dx", IsCapital: false } && hasCapitalDeaths)
                return true;
            return Is(heading, Deaths) ? isLifeTable && !hasExposure : IsExpectancy(heading);
        }
    }

    private static bool Is(Heading heading, TableColumn column) => Vocabulary.Names(column, heading.Name);
}
