using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The members of five years of age, added up. A spouse's value counts with the member's.</summary>
internal sealed record BookBand(InclusiveRange Ages, int Members, double AnnualAmount, double Value, double ValueOfMen)
{
    private const int Width = 5;

    /// <summary>The bands that have members, youngest first.</summary>
    public static BookBand[] AllOf(BookValuation valuation)
    {
        IEnumerable<(Member Member, double Value)> valued = valuation.Book.Members.Zip(valuation.Values);
        return [.. valued.GroupBy(each => FirstAgeOf(each.Member)).OrderBy(band => band.Key).Select(AddedUp)];

        int FirstAgeOf(Member member) => (valuation.Options.Year - member.Born) / Width * Width;
    }

    private static BookBand AddedUp(IGrouping<int, (Member Member, double Value)> band) =>
        new(
            Ages: InclusiveRange.Starting(band.Key, Width),
            Members: band.Count(),
            AnnualAmount: band.Sum(each => each.Member.AnnualAmount),
            Value: band.Sum(each => each.Value),
            ValueOfMen: band.Where(each => each.Member.Sex == Sex.Male).Sum(each => each.Value)
        );
}
