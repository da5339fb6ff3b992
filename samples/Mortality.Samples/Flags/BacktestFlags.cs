namespace Mortality.Samples;

/// <summary>From when a forecast is tested, and on what.</summary>
internal static class BacktestFlags
{
    public static readonly Option<InclusiveRange?> FitUntil = Flag.Parsed<InclusiveRange?>(
        "--fit-until",
        "Y",
        "The last year that the fit may see; A-B for rolling origins (10 years before the end).",
        text => Parse.Range(text),
        wanted: "a year, or a range of them"
    );

    public static readonly Option<int?> Age = Flag.Whole(
        "--age",
        "X",
        "The age at which life expectancy is compared (the youngest)."
    );

    public static Option[] All => [FitUntil, Age, .. LifeTableFlags.All, .. ProjectionFlags.WholePipeline];

    public static BacktestOptions Read(Call call)
    {
        return new BacktestOptions
        {
            Age = call.Get(Age),
            MaxHorizon = call.Get(ProjectionFlags.Horizon) ?? int.MaxValue,
            LifeExpectancy = new LifeExpectancyOptions
            {
                Level = UncertaintyFlags.ReadLevel(call),
                LifeTable = LifeTableFlags.Read(call),
            },
            Simulation = UncertaintyFlags.ReadSimulation(call),
            BootstrapReplicates = UncertaintyFlags.ReadReplicates(call),
        };
    }

    public static void MarkIdleHorizon(Call call, BacktestOptions options, int yearsAfterOrigin)
    {
        if (options.MaxHorizon > yearsAfterOrigin)
            call.MarkIdle("fewer years than that follow the origin", ProjectionFlags.Horizon);
    }
}
