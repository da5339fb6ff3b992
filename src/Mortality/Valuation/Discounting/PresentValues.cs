using System.Collections.Concurrent;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// The one routine under every product: the expected present value of a stream of payments, on one table and at one
/// rate of interest. It keeps the <see cref="DiscountedSums"/> of each pattern and growth that it meets.
/// </summary>
internal sealed class PresentValues
{
    private const int MostSumsKept = 256;

    private readonly LifeTable _table;

    // The two patterns of the standard products have fields of their own, which spares them the dictionary.
    private readonly DiscountedSums _yearlyInAdvance;
    private DiscountedSums? _endOfYearOfDeath;
    private ConcurrentDictionary<(PaymentPattern Pattern, double Growth), DiscountedSums>? _otherSums;

    public PresentValues(LifeTable table, InterestRate interest)
    {
        _table = table;
        Interest = interest;
        _yearlyInAdvance = new DiscountedSums(table, PaymentPattern.YearlyInAdvance, interest, growth: 1);
    }

    public InterestRate Interest { get; }

    /// <param name="start">The life's age, as an index in the table.</param>
    public double Mean(PaymentStream stream, int start)
    {
        if (stream.To <= stream.From)
            return 0;

        double deferredAmount = stream.Amount;
        if (stream.From != 0)
            deferredAmount *= _yearlyInAdvance.DiscountedSurvival(start, stream.From);
        if (deferredAmount == 0)
            return 0;

        if (stream.IsCertain)
            return deferredAmount * stream.UnitValueIfCertain(Interest);
        return deferredAmount * SumsFor(stream.Pattern, stream.Growth).Value(start + stream.From, stream.Years);
    }

    private DiscountedSums SumsFor(PaymentPattern pattern, double growth)
    {
        if (growth == 1 && pattern.IsYearlyInAdvance)
            return _yearlyInAdvance;

        if (growth == 1 && pattern.Timing == PaymentTiming.EndOfYearOfDeath)
        {
            _endOfYearOfDeath ??= new DiscountedSums(_table, pattern, Interest, growth);
            return _endOfYearOfDeath;
        }

        return OtherSumsFor(pattern, growth);
    }

    private DiscountedSums OtherSumsFor(PaymentPattern pattern, double growth)
    {
        _otherSums ??= new(concurrencyLevel: 1, capacity: 4);
        if (_otherSums.TryGetValue((pattern, growth), out DiscountedSums? kept))
            return kept;

        var sums = new DiscountedSums(_table, pattern, Interest, growth);
        if (_otherSums.Count < MostSumsKept)
            _otherSums[(pattern, growth)] = sums;
        return sums;
    }
}
