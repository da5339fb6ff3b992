namespace Mortality.Samples;

/// <summary>How rates become a life table.</summary>
internal static class LifeTableFlags
{
    private const int UsualLastAge = 120;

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

    public static LifeTableOptions Read(Call call) =>
        new() { Assumption = call.Get(Assume) ?? DeathAssumption.ConstantForce, Closure = ReadClosure(call) };

    /// <summary>The age to which Kannisto's curve runs; null if the table is not to be closed.</summary>
    public static int? ReadLastAge(Call call)
    {
        if (!call.Has(CloseFrom) && !call.Has(CloseTo))
            return null;
        return call.Get(CloseTo) ?? UsualLastAge;
    }

    private static Closure ReadClosure(Call call)
    {
        if (ReadLastAge(call) is not int lastAge)
            return Closure.None;

        Closure closure = Closure.Kannisto.To(lastAge);
        return call.Get(CloseFrom) is int firstAge ? closure.From(firstAge) : closure;
    }
}
