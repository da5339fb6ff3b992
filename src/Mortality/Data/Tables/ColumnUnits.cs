namespace Mortality.Data;

/// <summary>
/// Guards against figures in months, per thousand or in thousands, which would read as perfectly good numbers. They
/// are converted only from a unit that the caller states.
/// </summary>
internal static class ColumnUnits
{
    private const double DaysPerYear = 365.25;

    /// <summary>
    /// The unit of a column of figures. One that the table names, and the caller did not, is refused.
    /// </summary>
    /// <param name="ofRows">The unit that another column names in its cells.</param>
    public static TableUnit Settle(TableLayout layout, int column, TableColumn kind, UnitMention? ofRows)
    {
        TableUnit? stated = layout.Options.Unit;
        if (stated == TableUnit.Plain || kind is TableColumn.Survivors or TableColumn.Value or TableColumn.Weight)
            return TableUnit.Plain;
        if (ofRows is not null && IsOfAnotherColumn(ofRows, layout.Header, kind))
            ofRows = null;
        if ((layout.Header[column].Unit ?? ofRows) is not UnitMention mention)
            return StatedFor(layout, kind);

        // Deaths "in 12 months" are deaths.
        if (mention.IsTime && kind == TableColumn.Deaths)
            return TableUnit.Plain;

        TableUnit? named = IsRate(kind) ? mention.OfRates : mention.OfCounts;
        if (named is null || named != stated)
            throw TableErrors.UnitNotStated(layout, column, mention, named);
        return named.Value;
    }

    /// <summary>The caller's unit, if a column of this kind can be in it.</summary>
    public static TableUnit StatedFor(TableLayout layout, TableColumn kind) =>
        layout.Options.Unit is TableUnit unit && Suits(unit, kind) ? unit : TableUnit.Plain;

    /// <summary>Refuses an age or a duration in anything but years.</summary>
    public static void RequireYears(TableLayout layout, int column)
    {
        bool isOverruled = layout.Options.Unit == TableUnit.Plain;
        if (column != TableLayout.Absent && layout.Header[column].Unit is { IsTime: true } unit && !isOverruled)
            throw TableErrors.NotInYears(layout, column, unit);
    }

    public static double ToPlain(double value, TableUnit unit) =>
        unit switch
        {
            TableUnit.Months => value / 12,
            TableUnit.Weeks => value * 7 / DaysPerYear,
            TableUnit.Days => value / DaysPerYear,
            TableUnit.Thousands => value * 1e3,
            TableUnit.Millions => value * 1e6,
            TableUnit.Percent => value / 1e2,
            TableUnit.PerThousand => value / 1e3,
            TableUnit.PerTenThousand => value / 1e4,
            TableUnit.PerHundredThousand => value / 1e5,
            _ => value,
        };

    /// <summary>The unit as it is spoken: <c>per hundred thousand</c>.</summary>
    public static string InWords(TableUnit unit) => string.Join(' ', Words.In(unit.ToString()));

    /// <summary>Beside both counts and a rate, "per 1,000" is of the rate, and "months" of the exposure.</summary>
    private static bool IsOfAnotherColumn(UnitMention unit, TableHeader header, TableColumn kind) =>
        IsRate(kind)
            ? unit.OfRates is null && header.Has(TableColumn.Exposure)
            : unit.OfCounts is null && header.HasAny(TableColumn.Rate, TableColumn.DeathProbability);

    private static bool IsRate(TableColumn kind) => kind is TableColumn.Rate or TableColumn.DeathProbability;

    private static bool Suits(TableUnit unit, TableColumn kind)
    {
        bool isOfRates =
            unit
            is TableUnit.Percent
                or TableUnit.PerThousand
                or TableUnit.PerTenThousand
                or TableUnit.PerHundredThousand;
        return isOfRates ? IsRate(kind) : kind == TableColumn.Exposure;
    }
}
