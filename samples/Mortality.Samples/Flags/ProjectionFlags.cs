namespace Mortality.Samples;

/// <summary>How a model is projected and simulated.</summary>
internal static class ProjectionFlags
{
    public const int UsualHorizon = 30;

    public static readonly Option<int?> Horizon = Flag.Whole(
        "--horizon",
        "N",
        "Years to project (30, or as many as are needed)."
    );
    public static readonly Option<double?> Levels = Flag.Number("--level", "P", "The level of intervals (0.95).");
    public static readonly Option<int?> Replicates = Flag.Whole(
        "--bootstrap",
        "N",
        "Carry the uncertainty of a, b and k, by N bootstrap replicates."
    );
    public static readonly Option<long?> Seed = Flag.Parsed<long?>(
        "--seed",
        "S",
        "The seed of all random draws (1).",
        text => long.Parse(text, null),
        "a whole number"
    );

    private static readonly Option<JumpOff?> Start = Flag.Choice(
        "--jump-off",
        "The rates to start from (fitted).",
        ("fitted", JumpOff.Fitted),
        ("observed", JumpOff.Observed)
    );
    private static readonly Option<bool> DriftUncertainty = Flag.Switch(
        "--drift-uncertainty",
        "Allow for the error in the estimated drift."
    );
    private static readonly Option<double?> Drift = Flag.Number(
        "--drift",
        "D",
        "Set the yearly drift of k, for a scenario."
    );
    private static readonly Option<double?> Sigma = Flag.Number(
        "--sigma",
        "S",
        "Set the standard deviation of k's yearly change, for a scenario."
    );
    private static readonly Option<int?> Paths = Flag.Whole(
        "--paths",
        "N",
        "Take intervals from N simulated paths (10000, where paths are needed)."
    );

    public static Option[] All =>
        [
            .. SelectionFlags.All,
            .. ModelFlags.All,
            Horizon,
            Levels,
            Start,
            DriftUncertainty,
            Drift,
            Sigma,
            Paths,
            Seed,
            Replicates,
        ];

    public static double Level(Call call) => call.Get(Levels) ?? 0.95;

    public static bool WantsPaths(Call call) => call.Has(Paths) || call.Has(Replicates);

    public static ProjectionOptions Read(Call call) =>
        new()
        {
            JumpOff = call.Get(Start) ?? default,
            DriftUncertainty = call.Get(DriftUncertainty),
            Drift = call.Get(Drift),
            Sigma = call.Get(Sigma),
        };

    public static SimulationOptions Simulation(Call call) =>
        new() { Paths = call.Get(Paths) ?? 10_000, Seed = call.Get(Seed) ?? 1 };

    public static LeeCarterBootstrap? Bootstrap(LeeCarterModel model, Call call) =>
        call.Get(Replicates) is int replicates
            ? call.Terminal.WithProgress("Bootstrapping", progress =>
                model.Bootstrap(new() { Replicates = replicates, Seed = call.Get(Seed) ?? 1 }, progress)
            )
            : null;

    public static SimulatedPaths Simulate(LeeCarterModel model, MortalityProjection projection, Call call) =>
        Bootstrap(model, call) is { } bootstrap
            ? projection.Simulate(bootstrap, Simulation(call))
            : projection.Simulate(Simulation(call));
}
