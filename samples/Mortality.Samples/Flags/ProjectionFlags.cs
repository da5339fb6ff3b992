namespace Mortality.Samples;

/// <summary>How a model is projected.</summary>
internal static class ProjectionFlags
{
    public const int UsualHorizon = 30;

    public static readonly Option<int?> Horizon = Flag.Whole(
        "--horizon",
        "N",
        "Years to project (30, or as many as are needed)."
    );

    private static readonly Option<JumpOff?> JumpOffChoice = Flag.Choice(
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

    /// <summary>Every flag on the way from a file to a projection with its intervals.</summary>
    public static Option[] WholePipeline =>
        [.. SelectionFlags.All, .. ModelFlags.All, .. OfProjection, .. UncertaintyFlags.OfPaths];

    /// <summary>Those that change a projection's rates or their bounds, and not its drift or sigma.</summary>
    public static Option[] OfRatesAndBounds =>
        [JumpOffChoice, DriftUncertainty, UncertaintyFlags.Level, .. UncertaintyFlags.OfPaths];

    /// <summary>Those that leave the central forecast as it is.</summary>
    public static Option[] OfSpread => [UncertaintyFlags.Level, DriftUncertainty, Sigma, .. UncertaintyFlags.OfPaths];

    /// <summary>Those that act only after the last fitted year.</summary>
    public static Option[] OfFuture => [JumpOffChoice, DriftUncertainty, Drift, Sigma];

    public static Option[] OfProjection =>
        [Horizon, UncertaintyFlags.Level, JumpOffChoice, DriftUncertainty, Drift, Sigma];

    public static ProjectionOptions Read(Call call)
    {
        return new ProjectionOptions
        {
            JumpOff = call.Get(JumpOffChoice) ?? JumpOff.Fitted,
            DriftUncertainty = call.Get(DriftUncertainty),
            Drift = call.Get(Drift),
            Sigma = call.Get(Sigma),
        };
    }
}
