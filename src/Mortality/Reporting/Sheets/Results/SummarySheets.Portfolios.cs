using Mortality.Projection;
using Mortality.Valuation;
using NamedValues = System.Collections.Generic.OrderedDictionary<string, double>;

namespace Mortality.Reporting;

// Published tables, experience and books.
public static partial class SummarySheets
{
    /// <summary>The name and the content, and what each part is. These values are text.</summary>
    public static Sheet ToSummarySheet(this PublishedTable table)
    {
        ArgumentNullException.ThrowIfNull(table);

        var rows = new OrderedDictionary<string, string?>
        {
            ["id"] = table.Id is int id ? Invariant($"{id}") : null,
            ["name"] = table.Name,
            ["content"] = table.Content,
            ["parts"] = Invariant($"{table.Parts.Count}"),
        };
        foreach (PublishedPart part in table.ChosenParts())
            rows[Invariant($"part_{part.Number}")] = part.KeysAndDescription;

        return SheetBuilder
            .ByItem(rows)
            .Column("name", row => row.Key)
            .Column("value", row => row.Value)
            .Build(AsSummary(Origins.Of(table)));
    }

    /// <summary>
    /// The deaths, their ratio with its bounds, and its credibility; the same by amounts, if there are any.
    /// </summary>
    public static Sheet ToSummarySheet(this ExperienceStudy study) =>
        SummaryOf(ExperienceFigures.Of(Guard.NotNull(study).Whole), Origins.Of(study));

    /// <summary>The numbers of members, the value with its two parts, and the duration.</summary>
    public static Sheet ToSummarySheet(this BookValuation valuation) =>
        SummaryOf(BookRows(Guard.NotNull(valuation)), Origins.Of(valuation));

    /// <summary>
    /// The same, with the mean and the 99.5% quantile over paths, and that less the value as capital.
    /// </summary>
    /// <param name="distribution">Of the same book, on the same terms.</param>
    public static Sheet ToSummarySheet(this BookValuation valuation, PathDistribution distribution)
    {
        var capital = new LongevityCapital(Guard.NotNull(valuation), Guard.NotNull(distribution));

        NamedValues rows = BookRows(valuation);
        rows["mean"] = distribution.Mean;
        rows["quantile_995"] = capital.Quantile;
        rows["capital"] = capital.Amount;
        return SummaryOf(rows, Origins.Of(valuation) with { Notes = capital.Notes });
    }

    private static NamedValues BookRows(BookValuation valuation) =>
        new()
        {
            ["members"] = valuation.Book.Members.Count,
            ["left_out"] = valuation.Book.Faults.Count,
            ["value"] = valuation.Value,
            ["member_value"] = valuation.MemberValue,
            ["spouse_value"] = valuation.SpouseValue,
            ["duration"] = valuation.Duration,
        };
}
