namespace Mortality.Samples;

/// <summary>How rates become a life table.</summary>
internal static class TableFlags
{
    public static readonly Option<DeathAssumption?> Assume = Flag.Choice(
        "--assume",
        "How deaths fall within a year (constant-force).",
        ("constant-force", DeathAssumption.ConstantForce),
        ("uniform", DeathAssumption.UniformDeaths)
    );

    private static readonly Option<int?> CloseFrom = Flag.Whole(
        "--close-from",
        "X",
        "Replace the rates from this age by Kannisto's curve (chosen in 80-95)."
    );
    private static readonly Option<int?> CloseTo = Flag.Whole(
        "--close-to",
        "X",
        "Run Kannisto's curve to this age (120). Either option turns it on."
    );

    public static Option[] All => [Assume, CloseFrom, CloseTo];

    public static int? LastAge(Call call) => call.Get(CloseTo) ?? (call.Has(CloseFrom) ? 120 : null);

    public static LifeTableOptions Read(Call call)
    {
        Closure closure = LastAge(call) is int last ? Closure.Kannisto.To(last) : Closure.None;
        return new()
        {
            Assumption = call.Get(Assume) ?? default,
            Closure = call.Get(CloseFrom) is int first ? closure.From(first) : closure,
        };
    }
}
