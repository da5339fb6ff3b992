using System.Runtime.CompilerServices;
using Mortality.Numerics;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// The present value of one pattern of payment, growing by a factor g a year, for any number of years from any age x:
/// <c>sum over k of (v g)^k kp_x value(x + k)</c>. Ages are given by their index in the table.
/// </summary>
/// <remarks>
/// Each starting age keeps its own partial sums once the pattern has been asked for a few times, so a value then costs
/// O(1). Differences of commutation columns would be as quick, but lose their digits at negative interest, and where l
/// has fallen to nothing.
/// </remarks>
internal sealed class DiscountedSums
{
    private const int UsesBeforeCaching = 4;

    private readonly LifeTable _table;

    // v g: what a year's wait does to a payment's value.
    private readonly double _netDiscount;

    // The mean value of each age's payments, at the start of its year. Null where that is 1 at every age.
    private readonly double[]? _yearValues;

    // By starting age, then by number of years less 1. Threads may race to fill these, but with equal values.
    private PartialSum[]?[]? _cache;
    private int _uses;

    public DiscountedSums(LifeTable table, PaymentPattern pattern, InterestRate interest, double growth)
    {
        _table = table;
        _netDiscount = interest.Discount * growth;
        if (!pattern.IsYearlyInAdvance)
            _yearValues = YearValues(table, pattern, interest.Force);
    }

    /// <summary>From the last age on every year is alike, and is worth this many times the one before.</summary>
    private double TailRatio => _netDiscount * _table.Survivals[_table.LastIndex];

    /// <summary><c>(v g)^n np_x</c>: without growth, the value of 1 on survival for n years.</summary>
    public double DiscountedSurvival(int start, int years)
    {
        int yearsBeforeTail = Math.Clamp(_table.LastIndex - start, 0, years);
        double survival = SumBeforeTail(start, yearsBeforeTail).DiscountedSurvival;
        if (yearsBeforeTail == years || survival == 0)
            return survival;
        return survival * Math.Pow(TailRatio, years - yearsBeforeTail);
    }

    /// <summary>The value of the payments of some years, whose number may be infinite.</summary>
    public double Value(int start, double years)
    {
        int yearsBeforeTail = (int)Math.Clamp(_table.LastIndex - start, 0, years);
        PartialSum head = SumBeforeTail(start, yearsBeforeTail);
        if (yearsBeforeTail == years)
            return head.Value;

        double ratio = TailRatio;
        if (ratio >= 1 && double.IsInfinity(years))
            throw ValuationErrors.NoWholeLifeValue(_table, ratio);

        double firstTailYear = head.DiscountedSurvival * (_yearValues?[_table.LastIndex] ?? 1);
        return head.Value + firstTailYear * AccurateMath.GeometricSum(ratio, years - yearsBeforeTail);
    }

    private static double[] YearValues(LifeTable table, PaymentPattern pattern, double forceOfInterest)
    {
        var values = new double[table.Ages.Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = pattern.Mean(table.YearAt(i), forceOfInterest);
        return values;
    }

    /// <summary>The sum over years that all come before the last age.</summary>
    private PartialSum SumBeforeTail(int start, int years)
    {
        if (years == 0)
            return new PartialSum(Value: 0, DiscountedSurvival: 1);
        if (_uses >= UsesBeforeCaching)
            return CachedSumsFrom(start)[years - 1];

        _uses++;
        return Accumulate(start, years, partialSums: []);
    }

    private PartialSum[] CachedSumsFrom(int start)
    {
        _cache ??= new PartialSum[]?[_table.LastIndex];
        PartialSum[]? sums = Volatile.Read(ref _cache[start]);
        if (sums is null)
        {
            sums = new PartialSum[_table.LastIndex - start];
            Accumulate(start, sums.Length, sums);
            Volatile.Write(ref _cache[start], sums);
        }

        return sums;
    }

    /// <param name="partialSums">Receives the sum after each year, unless it is empty.</param>
    [MethodImpl(Kernel.CompiledAlone)]
    private PartialSum Accumulate(int start, int years, Span<PartialSum> partialSums)
    {
        ReadOnlySpan<double> survivals = _table.Survivals.AsSpan(start, years);
        double[]? yearValues = _yearValues;
        double netDiscount = _netDiscount;

        double value = 0;
        double discountedSurvival = 1;
        for (int k = 0; k < survivals.Length; k++)
        {
            value += yearValues is null ? discountedSurvival : discountedSurvival * yearValues[start + k];
            discountedSurvival *= netDiscount * survivals[k];
            if (k < partialSums.Length)
                partialSums[k] = new PartialSum(value, discountedSurvival);
        }

        return new PartialSum(value, discountedSurvival);
    }

    /// <summary>The value of the first n years, and <c>(v g)^n np_x</c>, the weight of the year after them.</summary>
    private readonly record struct PartialSum(double Value, double DiscountedSurvival);
}
