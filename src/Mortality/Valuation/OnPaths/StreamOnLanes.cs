using Mortality.Numerics;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// The present value of one stream of payments, for a table in each SIMD lane:
/// <c>sum over k of amount(k) v(k) kp_x value(k)</c>. All that needs no mortality is worked out beforehand.
/// </summary>
internal sealed class StreamOnLanes
{
    private readonly int _from;

    // For each year from the first: its amount, discounted to today, and the value of 1 paid in it. A stream for life
    // has them up to the first year after which all are alike.
    private readonly double[] _weights;
    private readonly YearOnLanes[] _years;
    private readonly bool _isYearlyInAdvance;

    // How the weights fall from then on; null for a stream that ends.
    private readonly double? _steadyRatio;

    public StreamOnLanes(PaymentStream stream, int yearsToOpenAge, ContractValuationOptions options)
    {
        YieldCurve curve = options.Interest;
        int steadyFrom = Math.Max(stream.From, Math.Max(yearsToOpenAge, curve.FirstSteadyYear));
        _from = stream.From;
        End = stream.IsForLife ? steadyFrom + 1 : stream.To;
        _weights = new double[End - _from];
        _years = new YearOnLanes[End - _from];
        _isYearlyInAdvance = stream.Pattern.IsYearlyInAdvance;

        double weight = stream.Amount * curve.DiscountFactor(_from);
        for (int year = _from; year < End; year++)
        {
            var interest = YearInterest.On(curve, year);
            bool isUniform = options.LifeTable.Assumption == DeathAssumption.UniformDeaths && year < yearsToOpenAge;
            _weights[year - _from] = weight;
            _years[year - _from] = YearOnLanes.Of(stream.Pattern, interest, isUniform);
            weight *= stream.Growth * interest.Discount;
        }

        if (stream.IsForLife)
            _steadyRatio = stream.Growth * YearInterest.On(curve, steadyFrom).Discount;
    }

    /// <summary>How many years from today it needs the chance of being alive for.</summary>
    public int End { get; }

    /// <param name="alive">The chance of being alive at the start of each year.</param>
    public T ValueOn<T>(LaneTable<T> table, ReadOnlySpan<T> alive)
        where T : unmanaged, ISimdVector<T>
    {
        T value = _isYearlyInAdvance ? Lanes.WeightedSum(_weights, alive[_from..]) : SumOfYears(table, alive);
        if (_steadyRatio is not double steadyRatio)
            return value;

        T ratio = T.From(steadyRatio) * table.Survivals[table.LastIndex];
        return value + SteadyTail.Sum(first: ratio * ValueOfYear(End - 1, table, alive), ratio);
    }

    private T SumOfYears<T>(LaneTable<T> table, ReadOnlySpan<T> alive)
        where T : unmanaged, ISimdVector<T>
    {
        T sum = default;
        for (int year = _from; year < End; year++)
            sum += ValueOfYear(year, table, alive);
        return sum;
    }

    private T ValueOfYear<T>(int year, LaneTable<T> table, ReadOnlySpan<T> alive)
        where T : unmanaged, ISimdVector<T>
    {
        T unitValue = _years[year - _from].ValueOn(table, Math.Min(year, table.LastIndex));
        return T.From(_weights[year - _from]) * alive[year] * unitValue;
    }
}
