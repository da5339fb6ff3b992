using System.Collections.Concurrent;
using Mortality.Numerics;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// The one routine under every product: the mean and the variance of some legs, for a life at a position among a table's ages.
/// </summary>
internal sealed class PresentValues
{
    private const int MostFlowsKept = 256;

    private readonly LifeTable _table;
    private readonly double _interest,
        _discount;
    private readonly FlowValues _yearly;
    private FlowValues? _atYearEnd;
    private ConcurrentDictionary<(Flow, double), FlowValues>? _others;

    public PresentValues(LifeTable table, double interest)
    {
        (_table, _interest, _discount) = (table, interest, 1 / (1 + interest));
        _yearly = new(table, Flow.Yearly, 0, _discount);
    }

    private double Force => AccurateMath.LogOnePlus(_interest);

    public double Mean(Leg leg, int start)
    {
        if (leg.To <= leg.From)
            return 0;
        double reached = leg.From == 0 ? leg.Amount : leg.Amount * _yearly.Survival(start, leg.From);
        return reached == 0
            ? 0
            : reached * (leg.IsCertain ? Certain(leg) : ValuesOf(leg).Value(start + leg.From, leg.Years));
    }

    // Backward from the end. With X the year's payments, S survival, and V' and Var' the mean and variance a year on, the value
    // is X + S v Y', and its variance is Var X + 2 v V' p (X given S - mean X) + (v V')^2 p q + p v^2 Var'.
    public double Variance(Leg[] legs, int start)
    {
        int end = Math.Max(
            legs.Select(leg => leg.To == Leg.ForLife ? leg.From : leg.To).DefaultIfEmpty().Max(),
            _table.Last - start
        );
        (double mean, double variance) = Array.FindIndex(legs, leg => leg.To == Leg.ForLife) is >= 0 and int endless
            ? Stationary(legs[endless].After(end))
            : (0, 0);
        for (int k = end - 1; k >= 0; k--)
        {
            YearOfAge year = _table.Year(start + k);
            Moments payments = legs.Where(leg => leg.IsCertain ? leg.From == k : leg.From <= k && k < leg.To)
                .Aggregate(default(Moments), (sum, leg) => sum + FirstYear(leg.After(k), year));
            variance = Spread(payments, year, mean) + year.Survival * _discount * _discount * variance;
            mean = payments.Mean + year.Survival * _discount * mean;
        }

        return Math.Max(0, variance);
    }

    // From the last age on, mean and standard deviation grow just as the payments do, which makes the recursion an equation.
    private (double Mean, double Variance) Stationary(Leg leg)
    {
        YearOfAge year = _table.Year(_table.Last);
        double step = _discount * leg.Growth,
            ratio = year.Survival * Math.Max(step, step * step);
        if (ratio >= 1)
            throw FlowValues.NoWholeLifeValue(_table, ratio);
        Moments payments = FirstYear(leg, year);
        double mean = payments.Mean / (1 - year.Survival * step);
        return (mean, Spread(payments, year, leg.Growth * mean) / (1 - year.Survival * step * step));
    }

    private double Spread(Moments payments, YearOfAge year, double meanNextYear)
    {
        double later = _discount * meanNextYear;
        return payments.Variance
            + year.Survival * later * (2 * (payments.IfSurvives - payments.Mean) + later * year.Death);
    }

    private Moments FirstYear(Leg leg, YearOfAge year)
    {
        if (leg.IsCertain)
            return new(leg.Amount * Certain(leg), leg.Amount * Certain(leg), 0);
        double mean = leg.Flow.Mean(year, Force);
        return new(
            leg.Amount * mean,
            leg.Amount * leg.Flow.IfSurvives(Force),
            leg.Amount * leg.Amount * (leg.Flow.MeanSquare(year, Force) - mean * mean)
        );
    }

    private double Certain(Leg leg) =>
        leg.Flow.IfSurvives(Force) * AccurateMath.GeometricSum(_discount * leg.Growth, leg.Years);

    private FlowValues ValuesOf(Leg leg)
    {
        if (leg is { Growth: 1, Flow: { Kind: FlowKind.Due, Payments: 1 } })
            return _yearly;
        if (leg is { Growth: 1, Flow.Kind: FlowKind.DeathAtYearEnd })
            return _atYearEnd ??= Make();

        ConcurrentDictionary<(Flow, double), FlowValues> others = _others ??= new(1, 4);
        return others.TryGetValue((leg.Flow, leg.Growth), out FlowValues? kept) ? kept
            : others.Count < MostFlowsKept ? others[(leg.Flow, leg.Growth)] = Make()
            : Make();

        FlowValues Make() => new(_table, leg.Flow, Force, _discount * leg.Growth);
    }

    /// <summary>Of one year's payments. Variances add, because no contract has two uncertain payments in one year.</summary>
    private readonly record struct Moments(double Mean, double IfSurvives, double Variance)
    {
        public static Moments operator +(Moments x, Moments y) =>
            new(x.Mean + y.Mean, x.IfSurvives + y.IfSurvives, x.Variance + y.Variance);
    }
}
