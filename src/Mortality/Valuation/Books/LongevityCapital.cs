using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>A book's 99.5% quantile over paths, less its best estimate.</summary>
/// <remarks>
/// The two come from separate calls, and anything else in which those differ would pass for longevity risk. So another
/// book or other terms are refused. Two mortalities cannot be compared like that, and are judged by the numbers.
/// </remarks>
internal sealed class LongevityCapital
{
    private const double Probability = 0.995;

    // On one mortality, 49% to 52% of the paths lie below the best estimate in the populations that we have tried.
    // Few paths add their own error to that share.
    private const double MostSkew = 0.05;
    private const double StandardErrors = 5;

    public LongevityCapital(BookValuation valuation, PathDistribution distribution)
    {
        if (distribution.Subject is not BookOnTerms simulated)
            throw BookMessages.NotOfBook(nameof(distribution));
        if (simulated.DifferenceFrom(valuation) is string difference)
            throw BookMessages.NotOfValuation(difference, nameof(distribution));

        Distribution = distribution;
        Quantile = distribution.Quantile(Probability);
        Amount = Quantile - valuation.Value;

        Note? warning = WarningOfGap(valuation.Value, distribution);
        IEnumerable<Note> inherited = valuation.Notes.Union(distribution.Notes);
        Notes = warning is null ? [.. inherited] : [.. inherited, warning];
    }

    public PathDistribution Distribution { get; }

    public double Quantile { get; }

    public double Amount { get; }

    /// <summary>Those of the valuation and of the paths, and a warning if the two do not agree.</summary>
    public IReadOnlyList<Note> Notes { get; }

    private static Note? WarningOfGap(double value, PathDistribution distribution)
    {
        double standardError = 0.5 / Math.Sqrt(distribution.Count);
        double reach = MostSkew + StandardErrors * standardError;
        if (reach >= 0.5)
            return null;

        // Paths without any spread differ from the best estimate by rounding alone.
        double rounding = 1e-9 * value;
        double lowest = distribution.Quantile(0.5 - reach) - rounding;
        double highest = distribution.Quantile(0.5 + reach) + rounding;
        if (value >= lowest && value <= highest)
            return null;
        return BookMessages.EstimateOffCentre(value, median: distribution.Quantile(0.5));
    }
}
