using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>The deaths and the exposure of one group of ages. An open group runs to the last age.</summary>
internal readonly record struct AgeGroup(InclusiveRange Ages, double Deaths, double Exposure);

/// <summary>One year's groups, with the top ones pooled as the method needs them.</summary>
internal sealed record GroupedYear(int Year, AgeGroup[] Groups, bool IsOpen)
{
    /// <summary>The open last age of the result, as in HMD's files.</summary>
    public const int LastAge = 110;

    // Groups that start later are too thin to fit. HMD's run to 110+.
    private const int LatestOpenAge = 100;

    public InclusiveRange Ages => new(Groups[0].Ages.First, Groups[^1].Ages.Last);

    /// <summary>Null for a year in which a group lacks its deaths or its exposure.</summary>
    public static GroupedYear? Of(PopulationCounts counts, int year)
    {
        if (!counts.Groups!.TryGetValue(year, out AgeGroups? layout))
            return null;

        List<AgeGroup> groups = [];
        for (int i = 0; i < layout.Count; i++)
        {
            int first = layout.FirstAges[i];
            var ages = new InclusiveRange(first, layout.LastAgeOf(i) ?? MortalityData.MaxAge);
            groups.Add(new AgeGroup(ages, counts.Deaths[first, year], counts.Exposures[first, year]));
        }

        if (groups.Exists(group => double.IsNaN(group.Deaths + group.Exposure)))
            return null;

        bool isOpen = groups[^1].Ages.Last >= LastAge;
        if (isOpen)
            PoolTop(groups, year);
        return new GroupedYear(year, [.. groups], isOpen);
    }

    private static void PoolTop(List<AgeGroup> groups, int year)
    {
        int first = groups.FindLastIndex(group => group.Ages.First <= LatestOpenAge);
        if (first < 0)
            throw UngroupingErrors.TooFewGroups(year, found: 1);

        int lastExposed = groups.FindLastIndex(group => group.Exposure > 0);
        first = Math.Clamp(lastExposed, 0, first);

        List<AgeGroup> top = groups[first..];
        var ages = new InclusiveRange(top[0].Ages.First, LastAge);
        groups.RemoveRange(first, top.Count);
        groups.Add(new AgeGroup(ages, top.Sum(group => group.Deaths), top.Sum(group => group.Exposure)));
    }
}
