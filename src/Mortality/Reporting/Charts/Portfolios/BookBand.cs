using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The members of five years of age, added up. A spouse's value counts with the member's.</summary>
internal sealed record BookBand(InclusiveRange Ages)
{
    private const int Width = 5;

    public int Members { get; private set; }

    public double AnnualAmount { get; private set; }

    public double Value { get; private set; }

    public double ValueOfMen { get; private set; }

    /// <summary>The bands that have members, youngest first.</summary>
    public static BookBand[] AllOf(BookValuation valuation)
    {
        SortedDictionary<int, BookBand> bands = [];
        foreach ((Member member, double value) in valuation.Book.Members.Zip(valuation.Values))
        {
            int firstAge = (valuation.Options.Year - member.Born) / Width * Width;
            if (!bands.ContainsKey(firstAge))
                bands[firstAge] = new BookBand(InclusiveRange.Starting(firstAge, Width));
            bands[firstAge].Add(member, value);
        }

        return [.. bands.Values];
    }

    private void Add(Member member, double value)
    {
        Members++;
        AnnualAmount += member.AnnualAmount;
        Value += value;
        if (member.Sex == Sex.Male)
            ValueOfMen += value;
    }
}
