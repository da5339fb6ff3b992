using Mortality.Valuation;
using static Mortality.Reporting.BookReportText;

namespace Mortality.Reporting;

/// <summary>The tables of the report on a book, rounded for reading.</summary>
internal static class BookReportTables
{
    private const double Point = 0.01;

    // Payments are listed singly for this many years, and then by as many at a time.
    private const int YearsInPeriod = 10;

    public static SheetRows ByAge(BookValuation valuation, BookBand[] bands)
    {
        List<(string Ages, int Members, double Amount, double Value)> lines =
        [
            .. bands.Select(band => (band.Ages.ToString(), band.Members, band.AnnualAmount, band.Value)),
            ("All", valuation.Book.Members.Count, bands.Sum(band => band.AnnualAmount), valuation.Value),
        ];
        return SheetBuilder
            .ByItem(lines)
            .Column("Ages", line => line.Ages)
            .Column("Members", line => Page.Number(line.Members, "N0"))
            .Column("Pensions a year", line => Money(line.Amount))
            .Column("Value", line => Money(line.Value))
            .Column("Share", line => Page.Number(line.Value / valuation.Value, "0.0%"))
            .ToRows();
    }

    public static SheetRows Sensitivities(BookValuation valuation)
    {
        (string Change, double Value)[] lines =
        [
            ("As valued", valuation.Value),
            ("Interest 1 point lower", Revalued(terms => terms with { Interest = terms.Interest.ShiftedBy(-Point) })),
            ("Interest 1 point higher", Revalued(terms => terms with { Interest = terms.Interest.ShiftedBy(Point) })),
            ("Indexation 1 point higher", Revalued(terms => terms with { Indexation = terms.Indexation + Point })),
            ("Mortality a tenth lower", Revalued(terms => terms with { Shock = 0.9 * terms.Shock })),
            ("Mortality a fifth lower", Revalued(terms => terms with { Shock = 0.8 * terms.Shock })),
        ];
        return SheetBuilder
            .ByItem(lines)
            .Column("Assumption", line => line.Change)
            .Column("Value", line => Money(line.Value))
            .Column("Change", line => Page.Change(line.Value / valuation.Value - 1))
            .ToRows();

        double Revalued(Func<BookValuationOptions, BookValuationOptions> change) => ValueOrMissing(valuation, change);
    }

    public static SheetRows CashFlows(BookValuation valuation)
    {
        Curve flows = valuation.CashFlows;
        InclusiveRange years = flows.Axis.Labels;
        IEnumerable<int[]> periods = years
            .Take(YearsInPeriod)
            .Chunk(1)
            .Concat(years.Skip(YearsInPeriod).Chunk(YearsInPeriod));
        return SheetBuilder
            .ByItem(periods)
            .Column("Years", period => new InclusiveRange(period[0], period[^1]).ToString())
            .Column("Payments", period => Money(period.Sum(year => flows[year])))
            .Column("Present value", period => Money(period.Sum(PresentValueIn)))
            .ToRows();

        double PresentValueIn(int year) => flows[year] * valuation.Options.Interest.DiscountFactor(year - years.First);
    }

    /// <summary>Changed terms may lie out of range, or give a life at an open last age no finite value.</summary>
    private static double ValueOrMissing(
        BookValuation valuation,
        Func<BookValuationOptions, BookValuationOptions> change
    )
    {
        try
        {
            return valuation.Book.Value(valuation.Male, valuation.Female, change(valuation.Options)).Value;
        }
        catch (Exception error) when (error is MortalityException or ArgumentException)
        {
            return double.NaN;
        }
    }
}
