using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>Refits of a model to redrawn deaths, shifted so that their means are the model's own estimates.</summary>
/// <remarks>Pass it to a projection's <c>Simulate</c> for paths that carry this uncertainty.</remarks>
public sealed class LeeCarterBootstrap
{
    internal LeeCarterBootstrap(
        LeeCarterModel model,
        BootstrapOptions options,
        Replicate[] replicates,
        IReadOnlyList<Note> notes
    ) => (Model, Options, Replicates, Notes) = (model, options, replicates, notes);

    /// <summary>The model that was refitted.</summary>
    public LeeCarterModel Model { get; }

    /// <summary>The choices that were made.</summary>
    public BootstrapOptions Options { get; }

    /// <summary>How many replicates could be fitted.</summary>
    public int Count => Replicates.Length;

    /// <summary>The notes of the model, and one if any replicate failed.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal Replicate[] Replicates { get; }

    /// <summary>The percentile interval of a at each age.</summary>
    public Interval<Curve> AxInterval(double level = 0.95) =>
        Percentiles(level, estimates => estimates.A, Model.Data.Shape.ToCurve);

    /// <summary>The percentile interval of b at each age.</summary>
    public Interval<Curve> BxInterval(double level = 0.95) =>
        Percentiles(level, estimates => estimates.B, Model.Data.Shape.ToCurve);

    /// <summary>The percentile interval of k in each year. Missing in years that were left out.</summary>
    public Interval<Curve> KtInterval(double level = 0.95) =>
        Percentiles(level, estimates => estimates.K, Model.Cells.ByYear);

    /// <summary>The number of replicates, and the seed.</summary>
    public override string ToString() =>
        Summary(Invariant($"Bootstrap of {Counted(Count, "replicate")}, seed {Options.Seed}"), Notes);

    private Interval<Curve> Percentiles(double level, Func<Estimates, double[]> part, Func<double[], Curve> toCurve)
    {
        (double[] lower, double[] upper) = OrderStatistics.Central(
            part(Model.Estimates)
                .Select((_, i) => Array.ConvertAll(Replicates, replicate => part(replicate.Estimates)[i])),
            Guard.Probability(level)
        );
        return new(level, toCurve(lower), toCurve(upper));
    }
}
