using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <inheritdoc cref="LeeCarterBootstrap"/>
public sealed class AgePeriodCohortBootstrap : IModelBootstrap
{
    private readonly FamilyForecastInputs[] _replicates;

    internal AgePeriodCohortBootstrap(
        AgePeriodCohortModel model,
        BootstrapOptions options,
        FamilyForecastInputs[] replicates,
        IReadOnlyList<Note> notes
    )
    {
        Model = model;
        Options = options;
        Notes = notes;
        _replicates = replicates;
    }

    /// <summary>The model that was refitted.</summary>
    public AgePeriodCohortModel Model { get; }

    /// <summary>The choices that were made.</summary>
    public BootstrapOptions Options { get; }

    /// <summary>How many replicates could be fitted.</summary>
    public int Count => _replicates.Length;

    /// <summary>The notes of the model, and one if any replicate failed.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The percentile interval of one of the model's terms, at each of its ages, years or cohorts.</summary>
    public Interval<Curve> TermInterval(ModelTerm term, double level = 0.95)
    {
        Model.Require(term);
        Guard.Probability(level);

        IEnumerable<double[]> samples = Enumerable.Range(0, Model.Estimates.Of(term).Length).Select(SampleAt);
        (double[] lower, double[] upper) = OrderStatistics.CentralIntervals(samples, level);
        return new Interval<Curve>(level, Model.Cells.ToCurve(term, lower), Model.Cells.ToCurve(term, upper));

        double[] SampleAt(int position) =>
            Array.ConvertAll(_replicates, replicate => replicate.Parameters.Of(term)[position]);
    }

    /// <summary>The number of replicates, and the seed.</summary>
    public override string ToString() =>
        Summary(Invariant($"Bootstrap of {Counted(Count, "replicate")}, seed {Options.Seed}"), Notes);

    LogRateForecast[] IModelBootstrap.Forecasts(ForecastRequest request) =>
        [.. _replicates.Select(replicate => new FamilyForecast(Model.Cells, replicate, request))];
}
