using MathNet.Numerics.Distributions;
using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>A model carried into the future: its central forecast, exact bounds, scenarios and simulated paths.</summary>
public sealed class MortalityProjection
{
    internal MortalityProjection(
        LeeCarterModel model,
        int horizon,
        ProjectionOptions options,
        Dynamics dynamics,
        IReadOnlyList<Note> notes
    )
    {
        (LeeCarter, Options, Dynamics, Notes) = (model, options, dynamics, notes);
        Years = InclusiveRange.Starting(model.Years.Last + 1, horizon);
        Central = new(model, dynamics, dynamics.Walk.At(0, Steps), notes);
    }

    /// <summary>The model that is projected.</summary>
    public MortalityModel Model => LeeCarter;

    /// <summary>The choices that were made.</summary>
    public ProjectionOptions Options { get; }

    /// <summary>The ages.</summary>
    public InclusiveRange Ages => Model.Ages;

    /// <summary>The projected years, which follow the last year of the data.</summary>
    public InclusiveRange Years { get; }

    /// <summary>The mean yearly change of k.</summary>
    public double Drift => Dynamics.Walk.Drift;

    /// <summary>The standard deviation of k's yearly change.</summary>
    public double Sigma => Dynamics.Walk.Sigma;

    /// <summary>The future in which k follows its drift.</summary>
    public Scenario Central { get; }

    /// <summary>The central k in each projected year.</summary>
    public Curve Kt => Central.Kt;

    /// <summary>The central death rates, which are the medians, in each projected year.</summary>
    public Surface Rates => Central.Rates;

    /// <summary>What was assumed, filled in or left out so far.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal LeeCarterModel LeeCarter { get; }

    internal Dynamics Dynamics { get; }

    /// <summary>From the last fitted year to the last projected one.</summary>
    internal int Steps => Years.Last - Dynamics.LastFittedYear;

    /// <summary>
    /// The future in which k lies at one of its quantiles in every year. What is computed from it is a scenario, not a bound.
    /// </summary>
    /// <param name="probability">
    /// 0.025 and 0.975 give the two ends of a 95% interval. Where b is positive, a low k means low mortality.
    /// </param>
    public Scenario AtQuantile(double probability) =>
        new(LeeCarter, Dynamics, Dynamics.Walk.At(Normal.InvCDF(0, 1, Guard.Probability(probability)), Steps), Notes);

    /// <summary>The exact interval of k in each projected year.</summary>
    public Interval<Curve> KtInterval(double level = 0.95) =>
        new(Guard.Probability(level), AtQuantile((1 - level) / 2).Kt, AtQuantile((1 + level) / 2).Kt);

    /// <summary>
    /// The exact interval of each death rate by itself. For life expectancy or an annuity, use
    /// <see cref="Simulate(SimulationOptions?)"/>.
    /// </summary>
    public Interval<Surface> RateInterval(double level = 0.95)
    {
        double[] low = AtQuantile((1 - Guard.Probability(level)) / 2).Rates.Cells,
            high = AtQuantile((1 + level) / 2).Rates.Cells;
        return new(level, Rates.With([.. low.Zip(high, Math.Min)]), Rates.With([.. low.Zip(high, Math.Max)]));
    }

    /// <inheritdoc cref="Scenario.PeriodLifeTable"/>
    public LifeTable PeriodLifeTable(int year, LifeTableOptions? options = null) =>
        Central.PeriodLifeTable(year, options);

    /// <inheritdoc cref="Scenario.CohortLifeTable"/>
    public LifeTable CohortLifeTable(int born, int fromAge, LifeTableOptions? options = null) =>
        Central.CohortLifeTable(born, fromAge, options);

    /// <summary>Random futures of k, with the model's parameters taken as known.</summary>
    public SimulatedPaths Simulate(SimulationOptions? options = null) => new(this, options ?? new(), null);

    /// <summary>
    /// Random futures that are shared out evenly among the replicates of a bootstrap, and so carry the uncertainty of a, b and k
    /// too.
    /// </summary>
    public SimulatedPaths Simulate(LeeCarterBootstrap bootstrap, SimulationOptions? options = null) =>
        Guard.NotNull(bootstrap).Model == LeeCarter
            ? new(this, options ?? new(), bootstrap)
            : throw new ArgumentException(
                "The bootstrap is of another model. Bootstrap the very model that was projected.",
                nameof(bootstrap)
            );

    /// <summary>The years, the drift and sigma.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"Projection for {Years} from {Lower(Options.JumpOff)} rates: "
                    + $"k drifts by {Drift:F3} a year{(Options.DriftUncertainty ? " (uncertain)" : "")}, with sigma {Sigma:F3}"
            ),
            Notes
        );
}
