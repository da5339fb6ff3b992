namespace Mortality.Samples;

internal sealed class BacktestVerb()
    : Verb("backtest", "Fit up to a year, forecast life expectancy for the rest, and compare.", Population)
{
    private static readonly Option<InclusiveRange?> FitUntil = Flag.Parsed<InclusiveRange?>(
        "--fit-until",
        "Y",
        "The last year that the fit may see; A-B for rolling origins (10 years before the end).",
        text => Flag.RangeIn(text),
        "a year, or a range of them"
    );

    private static readonly Option<int?> Age = Flag.Whole(
        "--age",
        "X",
        "The age at which life expectancy is compared (the youngest)."
    );

    protected override IEnumerable<Option> Options => [FitUntil, Age, .. TableFlags.All, .. ProjectionFlags.All];

    protected override void Run(Call call)
    {
        MortalityData data = SelectionFlags.Load(call);
        var options = new BacktestOptions
        {
            Age = call.Get(Age),
            MaxHorizon = call.Get(ProjectionFlags.Horizon) ?? int.MaxValue,
            LifeExpectancy = new() { Level = ProjectionFlags.Level(call), LifeTable = TableFlags.Read(call) },
            Simulation = ProjectionFlags.Simulation(call),
            BootstrapReplicates = call.Get(ProjectionFlags.Replicates) ?? 0,
        };

        // The backtest has the progress bar, so the recipe shows none.
        Call quiet = call with { Terminal = call.Terminal with { AreErrorsWatched = false } };
        BacktestResult backtest = call.Terminal.WithProgress("Backtesting", progress =>
            data.Backtest(
                call.Get(FitUntil) ?? new(data.Years.Last - 10, data.Years.Last - 10),
                (past, horizon) => ModelFlags.Fit(past, quiet).Project(horizon, ProjectionFlags.Read(call)),
                options,
                progress
            )
        );
        call.Write(backtest.ToSheet, backtest.ToSummarySheet, backtest.Notes);
    }
}
