using MathNet.Numerics.Distributions;
using Mortality.LeeCarter;
using Mortality.Models;

namespace Mortality.Projection;

/// <summary>
/// A model carried into the future: its central forecast, exact bounds, scenarios and simulated paths.
/// </summary>
/// <remarks>
/// Here k is the model's first period index: Lee-Carter's only one, and the <c>Kt</c> of an age-period-cohort model.
/// For the trend model it is the mean change of the log rates since the jump-off, weighted by each age's deaths.
/// </remarks>
public sealed class MortalityProjection
{
    internal MortalityProjection(
        MortalityModel model,
        LogRateForecast forecast,
        ProjectionOptions options,
        IReadOnlyList<Note> notes
    )
    {
        Model = model;
        Forecast = forecast;
        Options = options;
        Notes = notes;
        Central = Scenario.Central(forecast, notes);
    }

    /// <summary>The model that is projected.</summary>
    public MortalityModel Model { get; }

    /// <summary>The choices that were made.</summary>
    public ProjectionOptions Options { get; }

    /// <summary>The ages.</summary>
    public InclusiveRange Ages => Forecast.Ages;

    /// <summary>The projected years, which follow the last year of the data.</summary>
    public InclusiveRange Years => Forecast.ProjectedYears;

    /// <summary>
    /// The mean yearly change of k, the model's first period index: the drift of its random walk or, for the trend
    /// model, its mean step over the horizon.
    /// </summary>
    public double Drift => Forecast.Drift;

    /// <summary>
    /// The standard deviation of k, the model's first period index: that of a step of its random walk or, for the trend
    /// model, that of k a year ahead.
    /// </summary>
    public double Sigma => Forecast.Sigma;

    /// <summary>The future without shocks. A random walk then follows its drift.</summary>
    public Scenario Central { get; }

    /// <summary>
    /// The central k in each projected year. It continues the <c>Kt</c> of a Lee-Carter or an age-period-cohort model.
    /// For the trend model it is the mean change of the log rates since the jump-off, weighted by each age's deaths.
    /// </summary>
    public Curve Kt => Central.Kt;

    /// <summary>The central death rates, which are the medians, in each projected year.</summary>
    public Surface Rates => Central.Rates;

    /// <summary>What was assumed, filled in or left out so far.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>All that the bounds, scenarios and paths know of the model.</summary>
    internal LogRateForecast Forecast { get; }

    /// <summary>The rates that it does start from. A model may have no use for the choice in the options.</summary>
    internal JumpOff JumpOff => Forecast.Honoured.StartsFromGivenRates ? JumpOff.Observed : JumpOff.Fitted;

    /// <summary>
    /// The future in which k lies at one of its quantiles in every year, and any other index at its mean given that.
    /// What is computed from it is a scenario, not a bound.
    /// </summary>
    /// <param name="probability">
    /// 0.025 and 0.975 give the two ends of a 95% interval. A low k means low mortality, except at any age where
    /// b is negative or another index outweighs k. A note says so for ages from 65.
    /// </param>
    public Scenario AtQuantile(double probability)
    {
        double deviations = Normal.InvCDF(0, 1, Guard.Probability(probability));
        double[] shocks = ExactBounds.ShocksGivenFirstIndex(Forecast, deviations);
        return Scenario.WithShocks(Forecast, shocks, [.. Notes, .. WeakScenario.NotesOn(Forecast)]);
    }

    /// <summary>
    /// The exact interval of the index that <see cref="Kt"/> describes, in each projected year. It leaves out any other
    /// index, and the cohorts.
    /// </summary>
    public Interval<Curve> KtInterval(double level = 0.95)
    {
        Guard.Probability(level);

        Curve lower = AtQuantile((1 - level) / 2).Kt;
        Curve upper = AtQuantile((1 + level) / 2).Kt;
        return new Interval<Curve>(level, lower, upper);
    }

    /// <summary>
    /// The exact interval of each death rate by itself. For life expectancy or an annuity, use
    /// <see cref="Simulate(SimulationOptions?)"/>.
    /// </summary>
    public Interval<Surface> RateInterval(double level = 0.95)
    {
        Guard.Probability(level);

        double deviations = -Normal.InvCDF(0, 1, (1 - level) / 2);
        Surface lower = ExactBounds.Rates(Forecast, -deviations);
        Surface upper = ExactBounds.Rates(Forecast, deviations);
        return new Interval<Surface>(level, lower, upper);
    }

    /// <inheritdoc cref="Scenario.PeriodLifeTable"/>
    public LifeTable PeriodLifeTable(int year, LifeTableOptions? options = null) =>
        Central.PeriodLifeTable(year, options);

    /// <inheritdoc cref="Scenario.CohortLifeTable"/>
    public LifeTable CohortLifeTable(int born, int fromAge, LifeTableOptions? options = null) =>
        Central.CohortLifeTable(born, fromAge, options);

    /// <summary>Random futures, with the model's parameters taken as known.</summary>
    public SimulatedPaths Simulate(SimulationOptions? options = null) =>
        new(this, options ?? new SimulationOptions(), bootstrap: null);

    /// <summary>
    /// Random futures that are shared out evenly among the replicates of a bootstrap, and so carry the uncertainty of
    /// a, b and k too.
    /// </summary>
    public SimulatedPaths Simulate(LeeCarterBootstrap bootstrap, SimulationOptions? options = null) =>
        SimulateOver(Guard.NotNull(bootstrap), bootstrap.Model, options);

    /// <summary>
    /// Random futures that are shared out evenly among the replicates of a bootstrap, and so carry the uncertainty of
    /// the model's parameters too.
    /// </summary>
    public SimulatedPaths Simulate(AgePeriodCohortBootstrap bootstrap, SimulationOptions? options = null) =>
        SimulateOver(Guard.NotNull(bootstrap), bootstrap.Model, options);

    /// <summary>The years, and the drift and sigma or the assumption.</summary>
    public override string ToString()
    {
        if (!Forecast.IsRandomWalk)
            return Summary($"Projection for {Years}: {Forecast.Method}", Notes);

        string doubt = Forecast.Honoured.IncludesDriftError ? " (uncertain)" : "";
        string index = Invariant($"k drifts by {Drift:F3} a year{doubt}, with sigma {Sigma:F3}");
        return Summary($"Projection for {Years} from {Lower(JumpOff)} rates: {index}", Notes);
    }

    private SimulatedPaths SimulateOver(IModelBootstrap bootstrap, MortalityModel refitted, SimulationOptions? options)
    {
        if (refitted != Model)
            throw ProjectionErrors.BootstrapOfAnotherModel(nameof(bootstrap));

        return new SimulatedPaths(this, options ?? new SimulationOptions(), bootstrap);
    }
}
