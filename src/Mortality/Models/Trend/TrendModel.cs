using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// Today's level and recent improvement at each age, with that improvement fading into a long-term rate. This is the
/// forecast that we recommend.
/// </summary>
/// <remarks>
/// Its years are the last 20 of the data. Its index k is the mean of the log rates less those of the jump-off, weighted
/// by each age's share of the recent deaths.
/// </remarks>
public sealed class TrendModel : MortalityModel
{
    private readonly RecentCounts _counts;
    private readonly TrendEstimates _estimates;
    private readonly Lazy<double> _degreesOfFreedom;

    internal TrendModel(
        MortalityData history,
        RecentCounts counts,
        TrendEstimates estimates,
        TrendOptions options,
        IReadOnlyList<Note> notes
    )
        : base(counts.Data, notes)
    {
        History = history;
        _counts = counts;
        _estimates = estimates;
        _degreesOfFreedom = new Lazy<double>(estimates.ComputeDegreesOfFreedom);
        Options = options;
        JumpOffLogRates = Curve.Own(Data.Shape.X, estimates.JumpOff);
        Improvement = Curve.Own(Data.Shape.X, estimates.Improvement);
        LongTermImprovement = Curve.Own(Data.Shape.X, estimates.LongTerm);
    }

    /// <summary>The choices that were made, with the long-term rate that is assumed.</summary>
    public TrendOptions Options { get; }

    /// <summary>The smoothed log death rate of each age in the last year, where the forecast starts.</summary>
    public Curve JumpOffLogRates { get; }

    /// <summary>The recent yearly fall of each age's log rate: 0.02 is about 2% a year.</summary>
    public Curve Improvement { get; }

    /// <summary>
    /// The yearly fall that it fades into: the long-term rate at ages 50 to 80, twice that at birth, and 0 from 105.
    /// </summary>
    public Curve LongTermImprovement { get; }

    /// <summary>
    /// How far the last year's log rates lie above those of the best of the last ten years. The forecast makes that up,
    /// half of it in three years.
    /// </summary>
    public double Setback => _estimates.Setback;

    /// <inheritdoc/>
    public override Surface FittedRates => field ??= ComputeFittedRates();

    /// <summary>The effective degrees of freedom of the smoothing, rounded, plus one for each fitted year.</summary>
    public override int Parameters => (int)Math.Round(_degreesOfFreedom.Value) + Years.Count(_counts.IsFitted);

    internal override IReadOnlyCollection<int> SkipYears => Options.SkipYears;

    internal override MortalityRates History { get; }

    internal override string Name => "trend";

    internal override Curve FirstIndex =>
        Curve.Own(Data.Shape.Z!, [.. Years.Select(year => InFittedYear(year, _estimates.IndexAt))]);

    internal override IEnumerable<(string Name, Curve Values)> NamedParameters =>
        [("jump_off", JumpOffLogRates), ("improvement", Improvement), ("long_term", LongTermImprovement)];

    /// <summary>The recent improvement, the setback and the assumption.</summary>
    public override string ToString()
    {
        string recent = Invariant($"recent improvement {100 * _estimates.MeanImprovement:F1}% a year");
        string setback = Invariant($"setback {100 * Setback:F1}%");
        return Summary($"Trend of {Years}: {recent}, {setback}, long-term rate {Percent(Options.LongTermRate)}", Notes);
    }

    internal override MortalityModel FitAlike(MortalityRates rates, CancellationToken cancellationToken) =>
        rates.FitTrend(Options);

    internal override LogRateForecast Forecast(ForecastRequest request) =>
        new TrendForecast(Data, _estimates, Options.LongTermRate, request.LastYear);

    internal override IEnumerable<Note> NotesOnForecast(ForecastRequest request) =>
        TrendMessages.NotesOnIgnoredChoices(request);

    internal override IModelBootstrap? RunBootstrap(BootstrapOptions options, RunControl control) => null;

    private Surface ComputeFittedRates()
    {
        var rates = new double[Data.Shape.Count];
        for (int x = 0; x < Ages.Count; x++)
        {
            for (int t = 0; t < Years.Count; t++)
                rates[x * Years.Count + t] = InFittedYear(Years.First + t, u => _estimates.LogRateAt(x, u));
        }

        Vectors.Exp(rates, rates);
        return Data.Rates.With(rates);
    }

    /// <summary>A function of the years back from the last. Missing in a year that was left out.</summary>
    private double InFittedYear(int year, Func<int, double> valueAt) =>
        _counts.IsFitted(year) ? valueAt(Years.Last - year) : double.NaN;
}
