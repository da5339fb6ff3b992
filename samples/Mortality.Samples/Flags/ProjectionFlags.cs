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

    private static Option[] OfProjection =>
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
