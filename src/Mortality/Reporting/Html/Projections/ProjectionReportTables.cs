using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>The tables of the report on a projection, rounded for reading.</summary>
internal static class ProjectionReportTables
{
    /// <summary>A row for each projected year: k, and each life expectancy with its interval.</summary>
    public static SheetRows LifeExpectancies(ReportedForecast forecast)
    {
        SheetBuilder<int> table = SheetBuilder
            .ByItem(forecast.Projection.Years)
            .Column("Year", year => year)
            .Column("k", year => Page.Number(forecast.Projection.Kt[year], "F2"));
        foreach (LifeExpectancyForecast expectancy in forecast.LifeExpectancies)
        {
            table
                .Column(Invariant($"At age {expectancy.Age}"), year => Page.Number(expectancy.Central[year], "F2"))
                .Column("Lower", year => Page.Number(expectancy.Interval.Lower[year], "F2"))
                .Column("Upper", year => Page.Number(expectancy.Interval.Upper[year], "F2"));
        }

        return table.ToRows();
    }

    public static SheetRows LifeTable(LifeTable table)
    {
        return SheetBuilder
            .ByItem(table.Ages)
            .Column("Age", age => Captions.AgeGroup(age, table.Ages, table.HasOpenAgeGroup))
            .Column("Rate m", age => Page.Number(table.Rates[age], "F6"))
            .Column("Probability q", age => Page.Number(table.DeathProbabilities[age], "F6"))
            .Column("Survivors l", age => Page.Number(table.Survivors[age], "N0"))
            .Column("Deaths d", age => Page.Number(table.Deaths[age], "N0"))
            .Column("Years lived L", age => Page.Number(table.PersonYears[age], "N0"))
            .Column("Expectancy e", age => Page.Number(table.LifeExpectancies[age], "F2"))
            .ToRows();
    }
}
