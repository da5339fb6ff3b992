namespace Mortality.Samples;

/// <summary>Tests a way of forecasting against years that the fit did not see.</summary>
internal sealed class BacktestVerb : Verb
{
    private const int UsualYearsHeldOut = 10;

    private static readonly Option<InclusiveRange?> FitUntil = Flag.Parsed<InclusiveRange?>(
        "--fit-until",
        "Y",
        "The last year that the fit may see; A-B for rolling origins (10 years before the end).",
        text => Parse.Range(text),
        wanted: "a year, or a range of them"
    );

    private static readonly Option<int?> Age = Flag.Whole(
        "--age",
        "X",
        "The age at which life expectancy is compared (the youngest)."
    );

    protected override string Name => "backtest";

    protected override string Help => "Fit up to a year, forecast life expectancy for the rest, and compare.";

    protected override Option[] Flags => [FitUntil, Age, .. LifeTableFlags.All, .. ProjectionFlags.WholePipeline];

    protected override void Run(Call call)
    {
        MortalityData data = Pipeline.Load(call);
        int usualOrigin = data.Years.Last - UsualYearsHeldOut;
        InclusiveRange origins = call.Get(FitUntil) ?? new InclusiveRange(usualOrigin, usualOrigin);
        BacktestOptions options = ReadOptions(call);
        if (options.MaxHorizon > data.Years.Last - origins.First)
            call.MarkIdle("fewer years than that follow the origin", ProjectionFlags.Horizon);

        BacktestResult backtest = call.Terminal.WithProgress("Backtesting", progress =>
            data.Backtest(origins, Recipe, options, progress)
        );

        Sheet sheet = call.WantsSummary ? backtest.ToSummarySheet() : backtest.ToSheet();
        call.Write(sheet, backtest.Notes);

        MortalityProjection Recipe(MortalityData past, int horizon)
        {
            // The backtest has the progress bar, so the recipe shows none.
            LeeCarterModel model = Pipeline.Fit(past, call.WithoutProgressBars());
            return model.Project(horizon, ProjectionFlags.Read(call));
        }
    }

    private static BacktestOptions ReadOptions(Call call)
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
}
