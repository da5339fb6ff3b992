using Mortality.Projection;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The sentences and the facts of the report on a book.</summary>
internal static class BookReportText
{
    public const string AboutSensitivities =
        "Each line values the whole book again with one assumption changed. A fifth off every probability of death is "
        + "the longevity shock of Solvency II.";

    public static string Title(BookValuation valuation) =>
        Invariant($"Valuation at the start of {valuation.Options.Year}: {Subjects.Of(valuation)}");

    public static string Introduction(BookValuation valuation) =>
        $"The expected present value of the pensions of {Counted(valuation.Book.Members.Count, "member")} and of any "
        + $"spouses, paid yearly in advance and valued {valuation.Options.Interest.InFull}. It holds no expenses and "
        + "no margin. Sums are in the currency of the members' amounts.";

    public static IEnumerable<Headline> Headlines(BookValuation valuation, LongevityCapital? capital)
    {
        double shock = valuation.Options.Shock;
        string name = shock == 1 ? "Best estimate" : Invariant($"Value, with every q times {shock}");
        string parts = $"{Money(valuation.MemberValue)} for members, and {Money(valuation.SpouseValue)} for spouses";
        yield return new Headline(name, Money(valuation.Value), parts);

        int year = valuation.Options.Year;
        string inAll = $"{Money(valuation.CashFlows.Cells.Sum())} is expected in all, before discounting";
        yield return new Headline(Invariant($"Payments in {year}"), Money(valuation.CashFlows[year]), inAll);

        string duration = Page.Number(valuation.Duration, "F1") + " years";
        yield return new Headline("Duration", duration, "The mean time to a payment, weighted by its present value");
        if (capital is not null)
            yield return CapitalHeadline(capital, valuation.Value);
    }

    public static string AboutPaths(PathDistribution distribution, double level)
    {
        string lower = Money(distribution.Quantile((1 - level) / 2));
        string upper = Money(distribution.Quantile((1 + level) / 2));
        return $"Over {Counted(distribution.Count, "simulated future")} the book is worth {Money(distribution.Mean)} "
            + $"on average, and from {lower} to {upper} in {Percent(level)} of them. That is the risk of the trend "
            + "over the whole run-off, and not over one year. It leaves out the luck of single lives, which matters "
            + "in a small book, and the risk that the model is wrong.";
    }

    public static ReportFact[] DataAndChoices(BookValuation valuation)
    {
        PensionBook book = valuation.Book;
        BookValuationOptions options = valuation.Options;
        int spouses = book.Members.Count(member => member.SpouseCohort is not null);
        string members = Invariant($"{book.Members.Count:N0}, of whom {spouses:N0} have a spouse's pension");
        return
        [
            new ReportFact("Source", book.List.Source),
            new ReportFact("Members", members),
            new ReportFact("Left out as faulty", Invariant($"{book.Faults.Count:N0}")),
            new ReportFact("Ages", Invariant($"{options.Year} less the year of birth, as on average at mid-year")),
            new ReportFact("Mortality of men", valuation.Male.NameAndSource),
            new ReportFact("Mortality of women", valuation.Female.NameAndSource),
            new ReportFact("Shock", options.Shock == 1 ? "none" : Invariant($"every q times {options.Shock}")),
            new ReportFact("Interest", options.Interest.InWords),
            new ReportFact("Indexation", $"{Percent(options.Indexation)} a year, after the first payment"),
        ];
    }

    public static string Money(double amount) => Page.Number(amount, "N0");

    private static Headline CapitalHeadline(LongevityCapital capital, double value)
    {
        string remark = $"The 99.5% quantile is {Money(capital.Quantile)} ({Page.Change(capital.Amount / value)})";
        return new Headline("Longevity capital", Money(capital.Amount), remark);
    }
}
