namespace Mortality.Samples;

/// <summary>Tests a way of forecasting against years that the fit did not see.</summary>
internal sealed class BacktestVerb : Verb
{
    private const int UsualYearsHeldOut = 10;

    protected override string Name => "backtest";

    protected override string Help => "Fit up to a year, forecast life expectancy for the rest, and compare.";

    protected override Option[] Flags => BacktestFlags.All;

    protected override void Run(Call call)
    {
        MortalityData data = Pipeline.Load(call);
        int usualOrigin = data.Years.Last - UsualYearsHeldOut;
        InclusiveRange origins = call.Get(BacktestFlags.FitUntil) ?? new InclusiveRange(usualOrigin, usualOrigin);
        BacktestOptions options = BacktestFlags.Read(call);
        BacktestFlags.MarkIdleHorizon(call, options, yearsAfterOrigin: data.Years.Last - origins.First);

        BacktestResult backtest = call.Terminal.WithProgress("Backtesting", progress =>
            data.Backtest(origins, Recipe, options, progress)
        );

        Sheet sheet = call.WantsSummary ? backtest.ToSummarySheet() : backtest.ToSheet();
        call.Write(sheet, backtest.Notes);

        MortalityProjection Recipe(MortalityData past, int horizon)
        {
            // The backtest has the progress bar, so the recipe shows none.
            MortalityModel model = Pipeline.GraduateAndFit(past, call.WithoutProgressBars());
            return model.Project(horizon, ProjectionFlags.Read(call));
        }
    }
}
