using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// The trend model's future. After h years, the central log rate of age x is
/// <c>J(x) - sum over j of max(0, p(x) + 0.9^j d(x - j)) - b s(x) (1 - 0.8^h)</c>.
/// </summary>
internal sealed class TrendForecast : LogRateForecast
{
    /// <summary>What is left of a population's own trend after a year. It halves in 7.</summary>
    public const double OwnTrendKept = 0.9;

    // What is left of a setback after a year. It halves in 3.
    private const double SetbackKept = 0.8;

    private readonly TrendEstimates _estimates;
    private readonly double _longTermRate;
    private readonly TrendShocks _shocks;

    // A row for each year from the jump-off on, and a column for each age.
    private readonly double[] _logRates;

    private readonly double[] _index;

    public TrendForecast(MortalityRates data, TrendEstimates estimates, double longTermRate, int lastYear)
        : base(data, jumpOffYear: data.Years.Last, honoured: new ForecastRequest { LastYear = lastYear })
    {
        _estimates = estimates;
        _longTermRate = longTermRate;
        _shocks = new TrendShocks(estimates, Ages);

        int horizon = lastYear - JumpOffYear;
        _logRates = new double[(horizon + 1) * Ages.Count];
        WriteCentralRates(horizon);

        double atJumpOff = TensorPrimitives.Dot<double>(estimates.Shares, Row(0));
        _index = new double[horizon + 1];
        for (int h = 1; h <= horizon; h++)
            _index[h] = TensorPrimitives.Dot<double>(estimates.Shares, Row(h)) - atJumpOff;
    }

    public override bool IsRandomWalk => false;

    public override string CauseOfImplausibility =>
        $"The model starts from the smoothed rates of {DataYears}, and fades their trend into {Assumption}.";

    public override string Advice =>
        "Check the long-term rate and the units, pool thin top ages, skip unusual years, or shorten the horizon.";

    public override string AdviceOnEarlierYears =>
        Invariant($"use another model, since the trend model fits only the last {TrendFitter.YearsUsed} years");

    public override string Method => $"recent improvement fading into {Assumption}";

    /// <summary>The mean step of the central index over the horizon.</summary>
    public override double Drift => _index[^1] / (_index.Length - 1);

    /// <summary>The index's standard deviation a year ahead.</summary>
    public override double Sigma => Math.Sqrt(_shocks.Variance(index: 0, step: 1));

    public override ShockProcess PeriodShocks => _shocks;

    private string Assumption => $"a long-term rate of {Percent(_longTermRate)} a year";

    public override ReadOnlySpan<double> Loadings(int index) => _shocks.Loadings[index];

    public override ReadOnlySpan<double> CentralIndexFrom(int year) => _index.AsSpan(year - JumpOffYear);

    public override double JumpOffLogRate(int age) => Central(age, JumpOffYear);

    public override double Central(int age, int year)
    {
        int x = age - Ages.First;
        int yearsAhead = year - JumpOffYear;
        return yearsAhead < 0 ? _estimates.LogRateAt(x, u: -yearsAhead) : _logRates[yearsAhead * Ages.Count + x];
    }

    public override void WriteCentralYear(int year, Span<double> logRates)
    {
        if (year < JumpOffYear)
            base.WriteCentralYear(year, logRates);
        else
            Row(year - JumpOffYear).CopyTo(logRates);
    }

    private void WriteCentralRates(int horizon)
    {
        // The own trend travels with its cohorts, and those too young for the data have that of the first age.
        double[] ownTrendByCohort = [.. Vectors.Filled(horizon, _estimates.OwnTrend[0]), .. _estimates.OwnTrend];
        double[] sharesOfSetback = [.. Ages.Select(AgeProfiles.ShareOfImprovement)];
        var fall = new double[Ages.Count];
        double ownTrendLeft = 1;
        double setbackLeft = _estimates.Setback;

        _estimates.JumpOff.CopyTo(Row(0));
        for (int h = 1; h <= horizon; h++)
        {
            ownTrendLeft *= OwnTrendKept;
            ReadOnlySpan<double> ownTrend = ownTrendByCohort.AsSpan(horizon - h, Ages.Count);
            TensorPrimitives.MultiplyAdd(ownTrend, ownTrendLeft, _estimates.LongTerm, fall);
            TensorPrimitives.Max(fall, 0, fall);

            Vectors.AddScaled(fall, sharesOfSetback, (1 - SetbackKept) * setbackLeft);
            setbackLeft *= SetbackKept;
            TensorPrimitives.Subtract(Row(h - 1), fall, Row(h));
        }
    }

    private Span<double> Row(int yearsAhead) => _logRates.AsSpan(yearsAhead * Ages.Count, Ages.Count);
}
