using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Models;
using Mortality.Projection;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>
/// How far to trust a forecast: how the same method would have done on this population's past, and what other models
/// say. Data may be too few for either, and the report is then made without it.
/// </summary>
internal sealed class TrackRecord
{
    public const int LongestHorizon = 15;
    public const int Paths = 1_000;

    // The other models are for pensioners' ages, and for recent history.
    public const int YearsOfOthers = 30;
    private const int FirstAgeOfOthers = 55;
    private const int OpenAgeOfOthers = 100;

    private const int FewestYearsToFit = 10;
    private static readonly int[] YearsHeldOut = [20, 15, 10, 5];

    private readonly MortalityProjection _projection;
    private readonly RunControl _control;
    private readonly List<string> _gaps = [];

    private TrackRecord(SimulatedPaths paths, ReportedForecast forecast, ReportOptions options, RunControl control)
    {
        _projection = paths.Projection;
        _control = control;
        Annuity = forecast.Annuity;
        HadBootstrap = paths.Bootstrap is not null;

        var choices = new BacktestOptions
        {
            Age = Annuity.Age,
            MaxHorizon = LongestHorizon,
            LifeExpectancy = new LifeExpectancyOptions { Level = options.Level, LifeTable = options.LifeTable },
            Simulation = paths.Options with { Paths = Paths },
        };
        int[] origins = OriginsIn(Model.History.Years);
        Backtests = BacktestOwn(origins, choices, forecast.LifeExpectancies.Select(expectancy => expectancy.Age));
        Others = Try("There is no comparison with other models", () => CompareOthers(origins, choices));
    }

    public MortalityModel Model => _projection.Model;

    public CohortAnnuity Annuity { get; }

    /// <summary>Whether the report's paths carry a bootstrap, which the backtests' do not.</summary>
    public bool HadBootstrap { get; }

    /// <summary>Of the report's own method, at each of the report's ages that could be tested.</summary>
    public IReadOnlyList<BacktestResult> Backtests { get; }

    /// <summary>The one at the annuity's age, which the other models are tested at too.</summary>
    public BacktestResult? AtAnnuityAge => Backtests.FirstOrDefault(backtest => backtest.Age == Annuity.Age);

    public ModelComparison? Others { get; }

    /// <summary>What could not be done and why, as sentences.</summary>
    public IEnumerable<string> Gaps => _gaps.Distinct();

    public static TrackRecord Compute(
        SimulatedPaths paths,
        ReportedForecast forecast,
        ReportOptions options,
        CancellationToken cancellationToken
    ) => new(paths, forecast, options, new RunControl(paths.Options.MaxThreads, Progress: null, cancellationToken));

    /// <summary>Every fifth year back that leaves enough to fit, or else the middle of the data.</summary>
    private static int[] OriginsIn(InclusiveRange years)
    {
        if (years.Count == 1)
            return [];

        int[] heldOut = Array.FindAll(YearsHeldOut, count => years.Count - count >= FewestYearsToFit);
        if (heldOut.Length == 0)
            return [years.Last - years.Count / 2];
        return Array.ConvertAll(heldOut, count => years.Last - count);
    }

    private List<BacktestResult> BacktestOwn(int[] origins, BacktestOptions choices, IEnumerable<int> ages)
    {
        if (origins.Length == 0)
            _gaps.Add("There is no backtest, since the data have only one year.");

        // Each fit serves every age.
        Dictionary<int, MortalityModel> fits = [];
        foreach (int origin in origins)
        {
            if (Try(Invariant($"There is no backtest from {origin}"), () => FitAsIn(origin)) is MortalityModel fit)
                fits.Add(origin, fit);
        }

        if (fits.Count == 0)
            return [];

        MortalityData data = Model.History.AsObserved;
        return [.. ages.Select(age => Try("There is no backtest", () => BacktestAt(age))).OfType<BacktestResult>()];

        BacktestResult BacktestAt(int age) =>
            data.Backtest(fits.Keys, Recipe, choices with { Age = age }, progress: null, _control.CancellationToken);

        MortalityProjection Recipe(MortalityData past, int horizon) =>
            fits[past.Years.Last].Project(horizon, _projection.Options);
    }

    private MortalityModel FitAsIn(int year) =>
        Model.FitAlike(Model.History.AsKnownIn(year, _control), _control.CancellationToken);

    private ModelComparison CompareOthers(int[] origins, BacktestOptions choices)
    {
        var options = new ComparisonOptions
        {
            Models = [.. CandidateModel.All(Model.SkipYears).Select(OnRecentYears)],
            Origins = origins,
            Backtest = choices,
            Projection = new ProjectionOptions { DriftUncertainty = true },
            AnnuityAge = Annuity.Age,
            Interest = Annuity.Interest,
        };
        return DataOfOthers().CompareModels(options, progress: null, _control.CancellationToken);
    }

    private MortalityData DataOfOthers()
    {
        MortalityData data = Model.History.AsObserved;
        if (data.HasOpenAgeGroup && Annuity.Age < OpenAgeOfOthers)
            data = data.PoolAgesFrom(OpenAgeOfOthers);

        // An annuity that starts at the data's last age would leave the models no other.
        bool hasOlderAges = data.Ages.Last > FirstAgeOfOthers && data.Ages.Last > Annuity.Age;
        int firstAge = hasOlderAges ? Math.Min(FirstAgeOfOthers, Annuity.Age) : data.Ages.First;
        return data.ForAges(Math.Max(firstAge, data.Ages.First), data.Ages.Last);
    }

    private static CandidateModel OnRecentYears(CandidateModel model) =>
        new(model.Name, past => model.Fit(past.ForLastYears(Math.Min(YearsOfOthers, past.Years.Count))));

    /// <param name="gap">Starts the sentence that says what is missing, if the step fails.</param>
    private T? Try<T>(string gap, Func<T> step)
        where T : class
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is MortalityException or ArgumentException)
        {
            _gaps.Add($"{gap}. {(error as MortalityException)?.Finding ?? error.Message}");
            return null;
        }
    }
}
