using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Valuation;

/// <summary>What 1 at any time ahead is worth today. A single yearly rate converts to a flat curve.</summary>
/// <remarks>
/// The logarithm of the discount factor is linear between the maturities, from 0 today. Past the last maturity, the
/// last forward rate goes on.
/// </remarks>
public sealed class YieldCurve
{
    // Both start with today's entry, which is 0.
    private readonly double[] _maturities;
    private readonly double[] _logDiscounts;

    /// <summary>Keeps the arrays themselves. The maturities rise from 0.</summary>
    internal YieldCurve(string name, double[] maturities, double[] logDiscounts, IReadOnlyList<Note> notes)
    {
        _maturities = maturities;
        _logDiscounts = logDiscounts;
        Name = name;
        Notes = notes;
    }

    /// <summary>What the curve is called: its file, or its one rate.</summary>
    public string Name { get; }

    /// <summary>What was assumed or left out in making it.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The one rate of a flat curve.</summary>
    internal double? FlatRate { get; private init; }

    /// <summary>From this whole number of years on, the forward rate stays the same.</summary>
    internal int FirstSteadyYear => (int)Math.Ceiling(_maturities[^2]);

    /// <summary>Completes "valued ...": <c>at 3%</c>, or <c>on the yield curve eiopa</c>.</summary>
    internal string InWords => FlatRate is null ? $"on the yield curve {Name}" : $"at {Name}";

    /// <summary>The same, with <c>at 3% interest</c>.</summary>
    internal string InFull => FlatRate is null ? InWords : InWords + " interest";

    /// <inheritdoc cref="Flat"/>
    public static implicit operator YieldCurve(double rate) => Flat(rate);

    /// <summary>The same yearly effective rate at every maturity, such as 0.03 for 3%.</summary>
    public static YieldCurve Flat(double rate)
    {
        Guard.YearlyRate(rate, "interest");
        double logDiscount = -AccurateMath.LogOnePlus(rate);
        return new YieldCurve(Percent(rate), [0, 1], [0, logDiscount], notes: []) { FlatRate = rate };
    }

    /// <summary>
    /// A curve from your own rates. They are spot rates, compounded yearly, unless the options differ.
    /// </summary>
    /// <param name="maturities">In years, which may be fractional.</param>
    public static YieldCurve FromRates(
        ReadOnlySpan<double> maturities,
        ReadOnlySpan<double> rates,
        YieldCurveOptions? options = null
    ) => CurveBuilder.FromArrays(maturities, rates, options ?? new YieldCurveOptions());

    /// <summary>
    /// Loads a table of <c>maturity,rate</c> from a text or a workbook, or EIOPA's workbook as it is.
    /// </summary>
    public static YieldCurve Load(string path, YieldCurveOptions? options = null) =>
        YieldCurveFile.Read(ByteSource.OfFile(path), options ?? new YieldCurveOptions());

    /// <summary>Reads such a table from a stream, which is left open.</summary>
    public static YieldCurve Read(Stream stream, YieldCurveOptions? options = null) =>
        YieldCurveFile.Read(ByteSource.Of(stream), options ?? new YieldCurveOptions());

    /// <summary>What 1 that is due in a number of years is worth today.</summary>
    public double DiscountFactor(double years) => Math.Exp(LogDiscount(Guard.NotNegative(years)));

    /// <summary>The yearly effective rate from today to a time ahead.</summary>
    public double SpotRate(double years)
    {
        // The rate is the same all the way to the first maturity, so it has a value at 0 too.
        double time = Math.Max(Guard.NotNegative(years), _maturities[1]);
        return AccurateMath.ExpMinusOne(-LogDiscount(time) / time);
    }

    /// <summary>The spot rates at the first and the last maturity.</summary>
    public override string ToString()
    {
        if (FlatRate is not null)
            return $"Flat yield curve {InWords}";

        return Summary($"Yield curve {Name}: from {Describe(_maturities[1])} to {Describe(_maturities[^1])}", Notes);

        string Describe(double maturity) => Invariant($"{100 * SpotRate(maturity):F2}% at maturity {maturity:G4}");
    }

    /// <summary>The curve with the spot rate of each of its maturities higher by the same amount.</summary>
    internal YieldCurve ShiftedBy(double change)
    {
        double[] logDiscounts = Array.ConvertAll(_maturities, time =>
            -time * AccurateMath.LogOnePlus(SpotRate(time) + change)
        );
        return new YieldCurve(Name, _maturities, logDiscounts, Notes) { FlatRate = FlatRate + change };
    }

    /// <summary>Whether the two have the same maturities and rates, whatever they are called.</summary>
    internal bool DiscountsAs(YieldCurve other) =>
        _maturities.SequenceEqual(other._maturities) && _logDiscounts.SequenceEqual(other._logDiscounts);

    internal double LogDiscount(double time)
    {
        int start = SegmentAt(time);
        return _logDiscounts[start] - ForceIn(start) * (time - _maturities[start]);
    }

    /// <summary>The force of interest just after a time.</summary>
    internal double ForceAfter(double time) => ForceIn(SegmentAt(time));

    /// <summary>The times strictly between two others at which the force of interest changes.</summary>
    internal ReadOnlySpan<double> BreaksBetween(double from, double to)
    {
        int first = SegmentAt(from) + 1;
        int end = first;
        while (end < _maturities.Length - 1 && _maturities[end] < to)
            end++;
        return _maturities.AsSpan(first..end);
    }

    /// <summary>The index of the maturity at which a time's segment starts. The last segment has no end.</summary>
    private int SegmentAt(double time)
    {
        int found = Array.BinarySearch(_maturities, time);
        int latestReached = found >= 0 ? found : ~found - 1;
        return Math.Min(latestReached, _maturities.Length - 2);
    }

    private double ForceIn(int segment)
    {
        double years = _maturities[segment + 1] - _maturities[segment];
        return (_logDiscounts[segment] - _logDiscounts[segment + 1]) / years;
    }
}
