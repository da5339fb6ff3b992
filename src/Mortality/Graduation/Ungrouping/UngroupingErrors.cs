using Mortality.Data;

namespace Mortality.Graduation;

/// <summary>Why groups of ages cannot be split.</summary>
internal static class UngroupingErrors
{
    public static FitException NoCompleteYear(GroupedData data) =>
        new(
            Invariant(
                $"In every year of {data.Years}, some group of ages lacks its deaths or its exposure. Fill it in, "
                    + $"or pool it with the groups above it."
            )
        );

    public static FitException TooFewGroups(int year, int found) =>
        new(
            Invariant(
                $"Ungrouping needs {YearUngrouping.FewestGroups} groups with exposure besides age 0, "
                    + $"but {year} has {found}. Use finer groups, or remove that year."
            )
        );

    public static FitException NoFit(int year) =>
        new(
            Invariant(
                $"No smooth curve fits the groups of {year}. Check its counts, pool its thinnest groups, "
                    + $"or give a larger lambda."
            )
        );
}
