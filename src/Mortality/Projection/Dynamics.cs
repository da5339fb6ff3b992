using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>One set of parameters made ready for projection: the model's own, or a bootstrap replicate's.</summary>
internal sealed class Dynamics
{
    public Dynamics(LeeCarterModel model, Replicate parameters, RandomWalk walk, JumpOff jumpOff)
    {
        (double[] a, double[] b, double[] k) = parameters.Estimates;
        (FittedA, B, Walk, LastFittedYear) = (a, b, walk, model.Cells.Years[^1]);
        ProjectedA =
            jumpOff == JumpOff.Fitted ? a : [.. parameters.LastLogRates.Select((log, x) => log - b[x] * k[^1])];

        int[] years = model.Cells.Years;
        History =
        [
            .. new InclusiveRange(model.Years.First, LastFittedYear).Select(year =>
                Array.BinarySearch(years, year) switch
                {
                    >= 0 and int t => k[t],
                    ~0 => k[0] - (years[0] - year) * (k[^1] - k[0]) / (years[^1] - years[0]),
                    int after => double.Lerp(
                        k[~after - 1],
                        k[~after],
                        (year - years[~after - 1]) / (double)(years[~after] - years[~after - 1])
                    ),
                }
            ),
        ];
    }

    public double[] FittedA { get; }

    /// <summary>a for the years after the last fitted one, which the jump-off decides.</summary>
    public double[] ProjectedA { get; }

    public double[] B { get; }

    /// <summary>
    /// k from the first year of the data to the last fitted one, in a straight line through years that have none.
    /// </summary>
    public double[] History { get; }

    public int LastFittedYear { get; }

    public RandomWalk Walk { get; }

    public static Dynamics Of(LeeCarterModel model, ProjectionOptions options)
    {
        int[] years = model.Cells.Years;
        return new(
            model,
            Replicate.Of(model.Cells, model.Estimates),
            RandomWalk.Estimate(years, model.Estimates.K).Under(options, years[^1] - years[0]),
            options.JumpOff
        );
    }

    /// <summary>
    /// The replicates' drifts already have the model's as their mean. Their sigmas are scaled to have its sigma as theirs.
    /// </summary>
    public static Dynamics[] Of(LeeCarterBootstrap bootstrap, ProjectionOptions options)
    {
        int[] years = bootstrap.Model.Cells.Years;
        double[] sigmas = Array.ConvertAll(bootstrap.Replicates, replicate =>
            RandomWalk.Estimate(years, replicate.UnshiftedK).Sigma
        );
        double scale = RandomWalk.Estimate(years, bootstrap.Model.Estimates.K).Sigma / sigmas.Average();
        return
        [
            .. bootstrap.Replicates.Select(
                (replicate, i) =>
                {
                    RandomWalk walk = RandomWalk.Estimate(years, replicate.Estimates.K) with
                    {
                        Sigma = sigmas[i] * scale,
                    };
                    return new Dynamics(
                        bootstrap.Model,
                        replicate,
                        walk.Under(options, years[^1] - years[0]),
                        options.JumpOff
                    );
                }
            ),
        ];
    }
}
