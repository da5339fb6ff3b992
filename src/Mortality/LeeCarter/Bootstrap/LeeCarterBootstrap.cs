using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>Refits of a model to redrawn deaths, shifted so that their means are the model's own estimates.</summary>
/// <remarks>Pass it to a projection's <c>Simulate</c> for paths that carry this uncertainty.</remarks>
public sealed class LeeCarterBootstrap : IModelBootstrap
{
    private readonly ForecastInputs[] _replicates;

    internal LeeCarterBootstrap(
        LeeCarterModel model,
        BootstrapOptions options,
        ForecastInputs[] replicates,
        IReadOnlyList<Note> notes
    )
    {
        Model = model;
        Options = options;
        Notes = notes;
        _replicates = replicates;
    }

    /// <summary>The model that was refitted.</summary>
    public LeeCarterModel Model { get; }

    /// <summary>The choices that were made.</summary>
    public BootstrapOptions Options { get; }

    /// <summary>How many replicates could be fitted.</summary>
    public int Count => _replicates.Length;

    /// <summary>The notes of the model, and one if any replicate failed.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The percentile interval of a at each age.</summary>
    public Interval<Curve> AxInterval(double level = 0.95) =>
        Percentiles(level, parameters => parameters.A, Model.Cells.ByAge);

    /// <summary>The percentile interval of b at each age.</summary>
    public Interval<Curve> BxInterval(double level = 0.95) =>
        Percentiles(level, parameters => parameters.B, Model.Cells.ByAge);

    /// <summary>The percentile interval of k in each year. Missing in years that were left out.</summary>
    public Interval<Curve> KtInterval(double level = 0.95) =>
        Percentiles(level, parameters => parameters.K, Model.Cells.ByYear);

    /// <summary>The number of replicates, and the seed.</summary>
    public override string ToString() =>
        Summary(Invariant($"Bootstrap of {Counted(Count, "replicate")}, seed {Options.Seed}"), Notes);

    LogRateForecast[] IModelBootstrap.Forecasts(ForecastRequest request) =>
        [.. _replicates.Select(replicate => new LeeCarterForecast(Model.Cells, replicate, request))];

    /// <param name="part">Picks a, b or k.</param>
    /// <param name="toCurve">Labels that part's values with their ages or years.</param>
    private Interval<Curve> Percentiles(
        double level,
        Func<LeeCarterParameters, double[]> part,
        Func<double[], Curve> toCurve
    )
    {
        Guard.Probability(level);

        IEnumerable<double[]> samples = Enumerable.Range(0, part(Model.Estimates).Length).Select(SampleAt);
        (double[] lower, double[] upper) = OrderStatistics.CentralIntervals(samples, level);
        return new Interval<Curve>(level, toCurve(lower), toCurve(upper));

        double[] SampleAt(int position) =>
            Array.ConvertAll(_replicates, replicate => part(replicate.Parameters)[position]);
    }
}
