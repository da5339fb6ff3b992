namespace Mortality.Tests.Projection;

public class BacktestTests
{
    private static readonly double[] K = Simulated.Walk(40, 5);
    private static readonly BacktestOptions Quick = new() { Simulation = new() { Paths = 300 } };

    [Fact]
    public void Nothing_after_the_origin_can_reach_the_forecast()
    {
        ForecastRecipe recipe = (past, horizon) =>
            past.Graduate(new() { Layout = GraduationLayout.Surface }).FitLeeCarter().Project(horizon);
        BacktestResult calm = Simulated
            .Population(K, seed: 1)
            .Backtest(2015, recipe, Quick with { BootstrapReplicates = 2 });
        BacktestResult shaken = Simulated
            .Population(K, seed: 1, change: (_, year, deaths) => year > 2015 ? 2 * deaths : deaths)
            .Backtest(2015, recipe, Quick with { BootstrapReplicates = 2 });
        shaken
            .Rows.Select(row => (row.Forecast, row.Lower, row.Upper))
            .Should()
            .Equal(calm.Rows.Select(row => (row.Forecast, row.Lower, row.Upper)));
        (shaken.Bias - calm.Bias).Should().BeGreaterThan(3);
        shaken.LogRateError.Should().BeApproximately(Math.Log(2), 0.15);
    }

    [Fact]
    public void A_recipe_that_peeks_and_an_origin_outside_the_data_are_refused()
    {
        MortalityData data = Simulated.Population(K);
        Refuses<ArgumentException>(
            () => data.Backtest(2015, (_, horizon) => data.FitLeeCarter().Project(horizon)),
            "*must use the data that it is given*"
        );
        Refuses<ArgumentException>(
            () =>
                data.Backtest(2015, (_, horizon) =>
                    data.Graduate().ForYears(1990, 2015).FitLeeCarter().Project(horizon)
                ),
            "*used years up to 2029*"
        );
        Refuses<ArgumentException>(
            () => data.Backtest(2029, Plain),
            "origin must be in the data (1990-2029), and before its last year*2029*"
        );
        Refuses<FitException>(() => data.Backtest(1991, Plain), "From the origin 1991: *at least 3 years*");
    }

    [Fact]
    public void Rolling_origins_pool_their_errors_and_pass_over_missing_years()
    {
        MortalityData data = Simulated.Population(K, change: (_, year, deaths) => year == 2021 ? double.NaN : deaths);
        BacktestResult result = data.Backtest([2010, 2020], Plain, Quick with { MaxHorizon = 3, Age = 65 });
        result.Rows.Select(row => row.Year).Should().Equal(2011, 2012, 2013, 2022, 2023);
        double[] errors =
        [
            .. result.Rows.Select(row =>
                Plain(data.ForYears(1990, row.Origin), 3).PeriodLifeTable(row.Year).LifeExpectancy(65)
                - data.PeriodLifeTable(row.Year).LifeExpectancy(65)
            ),
        ];
        Near([result.Bias, result.MeanAbsoluteError], [errors.Average(), errors.Average(Math.Abs)], 1e-12);
        result.Notes.NoteOf(NoteKind.YearsLeftOut).Should().Contain("2021");
    }

    [Fact]
    public void Intervals_cover_at_about_their_level_when_the_model_is_true()
    {
        var options = new BacktestOptions
        {
            Simulation = new() { Paths = 200 },
            LifeExpectancy = new() { Level = 0.8 },
        };
        double covered = Enumerable
            .Range(0, 400)
            .Average(seed =>
                Simulated
                    .Population(Simulated.Walk(45, seed), 1e7, seed)
                    .Backtest(
                        2029,
                        (past, horizon) => past.FitLeeCarter().Project(horizon, new() { DriftUncertainty = true }),
                        options with
                        {
                            Simulation = new() { Paths = 200, Seed = seed },
                        }
                    )
                    .Coverage
            );

        // The standard error is below 0.02, and an estimated sigma costs 0.01.
        covered.Should().BeApproximately(0.79, 0.05);
    }

    private static MortalityProjection Plain(MortalityData past, int horizon) => past.FitLeeCarter().Project(horizon);
}
