using static Mortality.Tests.TwoIndexModel;

namespace Mortality.Tests.Projection;

/// <summary>
/// A projection needs only central log rates, loadings and shocks, and so serves a model that is not Lee-Carter.
/// </summary>
public class AnyModelTests
{
    // The 97.5% quantile of the standard normal.
    private const double Z = 1.959963984540054;

    private static readonly TwoIndexModel Model = new();

    [Fact]
    public void The_model_of_a_projection_projects_again_and_gives_tables_without_a_cast()
    {
        MortalityProjection projection = Simulated.Model.Project(5);

        MortalityProjection longer = projection.Model.Project(20);

        projection.Model.ToSummarySheet().ToString().Should().Be(Simulated.Model.ToSummarySheet().ToString());
        longer.Rates.Cells().Should().Equal(Simulated.Model.Project(20).Rates.Cells());
        Near(
            projection.Model.PeriodLifeTable(2000).Rates.ToArray(),
            Simulated.Model.FittedRates.Column(2000).ToArray(),
            1e-14
        );
    }

    [Fact]
    public void The_central_scenario_has_the_central_rates_and_index()
    {
        MortalityProjection projection = Model.Project(40);

        Near(projection.Kt[2030], CentralIndex(2030), 1e-15);
        Near(Math.Log(projection.Rates[70, 2030]), CentralLogRate(70, 2030), 1e-14);
        Near(
            LogRatesOf(projection.CohortLifeTable(1940, 60)),
            Model.Ages.Select(age => CentralLogRate(age, 1940 + age)),
            1e-14
        );
    }

    [Theory]
    [InlineData(89, 2020, 0)]
    [InlineData(74, 2020, 0)]
    [InlineData(73, 2020, 1)]
    [InlineData(60, 2040, 34)]
    public void Bounds_of_rates_add_the_variances_of_both_indexes_and_of_the_cohort(int age, int year, int cohortSteps)
    {
        double shared = FirstSigma + SecondLoading(age) * SharedSigma;
        double own = SecondLoading(age) * OwnSigma;
        double variance =
            (year - JumpOffYear) * (shared * shared + own * own) + cohortSteps * CohortSigma * CohortSigma;

        Interval<Surface> bounds = Model.Project(40).RateInterval(0.95);

        Near(Math.Log(bounds.Lower[age, year]), CentralLogRate(age, year) - Z * Math.Sqrt(variance), 1e-13);
        Near(Math.Log(bounds.Upper[age, year]), CentralLogRate(age, year) + Z * Math.Sqrt(variance), 1e-13);
    }

    [Fact]
    public void A_quantile_of_the_first_index_puts_the_second_at_its_mean_given_that()
    {
        // After 16 years the shared walk has a standard deviation of 4. The second index's own walk stays at 0.
        double sharedWalk = Z * 4;

        Scenario high = Model.Project(40).AtQuantile(0.975);

        Near(high.Kt[2025], CentralIndex(2025) + FirstSigma * sharedWalk, 1e-14);
        double shock = (FirstSigma + SecondLoading(60) * SharedSigma) * sharedWalk;
        Near(Math.Log(high.Rates[60, 2025]), CentralLogRate(60, 2025) + shock, 1e-14);
    }

    [Fact]
    public void Simulated_intervals_of_rates_agree_with_the_exact_bounds()
    {
        MortalityProjection projection = Model.Project(8);
        Interval<Surface> exact = projection.RateInterval(0.95);

        Interval<Surface> simulated = projection.Simulate(new() { Paths = 40_000 }).RateInterval(0.95);

        // These quantiles of 40,000 normals have a standard error of 1 / 75 of a deviation. The 480 ends are allowed
        // four.
        for (int cell = 0; cell < exact.Lower.Cells.Length; cell++)
        {
            double deviation = Math.Log(exact.Upper.Cells[cell] / exact.Lower.Cells[cell]) / (2 * Z);
            Math.Log(simulated.Lower.Cells[cell] / exact.Lower.Cells[cell])
                .Should()
                .BeApproximately(0, 4 * deviation / 75);
            Math.Log(simulated.Upper.Cells[cell] / exact.Upper.Cells[cell])
                .Should()
                .BeApproximately(0, 4 * deviation / 75);
        }
    }

    [Theory]
    [InlineData(1930, 60)] // Wholly or partly in the data.
    [InlineData(1915, 80)]
    [InlineData(1947, 60)] // The first cohort with a shock.
    [InlineData(1950, 60)] // From the first projected year.
    [InlineData(1955, 70)]
    public void A_cohort_on_a_fresh_path_follows_the_diagonal_of_that_paths_rates(int born, int fromAge)
    {
        SimulatedPaths paths = Model.Project(40).Simulate();
        Surface future = paths[3].Rates;

        LifeTable table = paths[3].CohortLifeTable(born, fromAge);

        Near(LogRatesOf(table), table.Ages.Select(age => Math.Log(RatesIn(born + age)[age, born + age])), 1e-14);

        Surface RatesIn(int year) => year > JumpOffYear ? future : Model.FittedRates;
    }

    [Fact]
    public void A_path_is_the_same_for_any_horizon_and_in_the_array_of_all()
    {
        SimulatedPaths paths = Model.Project(40).Simulate(new() { Paths = 300, Seed = 5 });
        Scenario shorter = Model.Project(10).Simulate(new() { Seed = 5 })[299];

        Near(shorter.Rates.Column(2019).ToArray(), paths[299].Rates.Column(2019).ToArray(), 1e-15);
        paths.ToArray()[299, 9].Should().Be(shorter.Kt[2019]);
    }

    [Fact]
    public void Blocks_give_each_path_once_with_the_rates_of_its_scenario()
    {
        SimulatedPaths paths = Model.Project(12).Simulate(new() { Paths = 600 });

        BlocksMatchScenarios(paths, age: 62, year: 2020);
        BlocksMatchScenarios(paths, age: 85, year: 2010);
        BlocksMatchScenarios(paths, age: 60, year: 2009);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(769)]
    public void Blocks_keep_each_path_with_its_bootstrap_replicate(int count)
    {
        LeeCarterModel model = Simulated
            .Population(Simulated.Walk(20, seed: 1), seed: 1)
            .FitLeeCarter(new() { SkipYears = [2009] });
        LeeCarterBootstrap bootstrap = model.Bootstrap(new() { Replicates = 3 });

        SimulatedPaths paths = model.Project(5).Simulate(bootstrap, new() { Paths = count });

        BlocksMatchScenarios(paths, age: 70, year: 2012);
    }

    [Fact]
    public void Backtests_sheets_and_the_report_take_it_too()
    {
        MortalityData data = Simulated.Population(Simulated.Walk(25, seed: 1));
        var fewPaths = new SimulationOptions { Paths = 50 };

        // The report values a cohort that outlives this horizon, and so has to project the model again.
        SimulatedPaths paths = Model.Project(5).Simulate(fewPaths);
        BacktestResult backtest = data.Backtest(
            JumpOffYear,
            (_, horizon) => Model.Project(horizon),
            new() { Simulation = fewPaths }
        );

        backtest.Rows[^1].Forecast.Should().Be(paths.Projection.PeriodLifeTable(2014).LifeExpectancy(60));
        paths.Projection.ToSummarySheet().ToString().Should().Contain("deviance").And.NotContain("explained_variance");
        paths
            .ToReport()
            .ToHtml()
            .Should()
            .Contain("The two-index model")
            .And.Contain("correlated walks")
            .And.NotContain("Lee-Carter fit")
            .And.NotContain("in backtests");
    }

    [Fact]
    public void The_summary_and_the_report_state_only_the_choices_that_the_model_honoured()
    {
        var choices = new ProjectionOptions
        {
            JumpOff = JumpOff.Observed,
            DriftUncertainty = true,
            Drift = -0.5,
            Sigma = 2,
        };

        string honoured = SummaryAndReport(Simulated.Model.Project(5, choices));
        string ignored = SummaryAndReport(Model.Project(5, choices));

        string[] claims =
        [
            "from observed rates",
            "(uncertain)",
            "set to -0.5; set to 2",
            ">included<",
            ">observed rates",
        ];
        honoured.Should().ContainAll(claims);
        ignored.Should().NotContainAny(claims).And.Contain("have no effect");

        static string SummaryAndReport(MortalityProjection projection) =>
            projection + projection.Simulate(new() { Paths = 50 }).ToReport().ToHtml();
    }

    private static void BlocksMatchScenarios(SimulatedPaths paths, int age, int year)
    {
        Dictionary<int, double> byPath = [];
        foreach (PathGroup group in paths.Groups())
        {
            var logRates = new double[group.Count];
            new PathBlock(group).WriteLogRates(age, year, logRates);
            for (int member = 0; member < group.Count; member++)
                byPath.Add(group.PathOf(member), logRates[member]);
        }

        IEnumerable<int> all = Enumerable.Range(0, paths.Count);
        byPath.Keys.Should().BeEquivalentTo(all);
        Near(
            all.Select(path => byPath[path]),
            all.Select(path => Math.Log(paths[path].PeriodLifeTable(year).Rates[age])),
            1e-14
        );
    }

    private static IEnumerable<double> LogRatesOf(LifeTable table) =>
        table.Rates.ToArray().Select(rate => Math.Log(rate));
}
