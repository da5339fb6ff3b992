namespace Mortality.Valuation;

/// <summary>What a book's distribution is of, apart from its mortality.</summary>
internal sealed record BookOnTerms(PensionBook Book, BookValuationOptions Terms)
{
    /// <summary>Names the first thing in which a valuation differs; null if there is none.</summary>
    public string? DifferenceFrom(BookValuation valuation)
    {
        BookValuationOptions other = valuation.Options;
        if (!Book.Members.SequenceEqual(valuation.Book.Members))
            return "members";
        if (Terms.Year != other.Year)
            return "year";
        if (!Terms.Interest.DiscountsAs(other.Interest))
            return "interest";
        if (Terms.Indexation != other.Indexation)
            return "indexation";
        return Terms.Shock == other.Shock ? null : "shock";
    }
}
