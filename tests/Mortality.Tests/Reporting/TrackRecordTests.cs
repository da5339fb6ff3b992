namespace Mortality.Tests.Reporting;

public class TrackRecordTests
{
    private static readonly MortalityData Data = Simulated.Country.ForYears(1980, 2019).ForAges(50, 100);
    private static readonly int[] Origins = [1999, 2004, 2009, 2014];

    private static readonly BacktestOptions AsInReports = new()
    {
        Age = 65,
        MaxHorizon = 15,
        Simulation = new SimulationOptions { Paths = 1_000 },
    };

    private static readonly Dictionary<string, ForecastRecipe> Recipes = new()
    {
        ["a surface, which would otherwise know the later years"] = (past, horizon) =>
            past.Graduate(new() { Layout = GraduationLayout.Surface, Lambda = 1e6 })
                .ForAges(55, 95)
                .FitLeeCarter(new() { SkipYears = [1990] })
                .Project(horizon, new() { JumpOff = JumpOff.Observed, DriftUncertainty = true }),
        ["the trend model, which keeps only 20 years"] = (past, horizon) =>
            past.FitTrend(new() { LongTermRate = 0.01 }).Project(horizon),
        ["a cohort model"] = (past, horizon) => past.FitAgePeriodCohort(AgePeriodCohortForm.Plat).Project(horizon),
    };

    public static TheoryData<string> RecipeNames => [.. Recipes.Keys];

    [Theory]
    [MemberData(nameof(RecipeNames))]
    public void A_report_backtests_the_very_recipe_that_made_its_forecast(string recipe)
    {
        BacktestResult byHand = Data.Backtest(Origins, Recipes[recipe], AsInReports);

        TrackRecord record = RecordOf(Recipes[recipe](Data, 10));

        record.AtAnnuityAge!.Rows.Should().Equal(byHand.Rows);
        record.Gaps.Should().BeEmpty();
    }

    [Fact]
    public void The_other_models_value_the_same_annuity_on_recent_years_and_skip_the_same_ones()
    {
        MortalityProjection own = Data.FitLeeCarter(new() { SkipYears = [2019] }).Project(10);
        TrendModel trend = Data.ForAges(55, 100).FitTrend(new() { SkipYears = [2019] });
        double byTrend = trend.Project(40).CohortLifeTable(born: 1950, fromAge: 70).AtInterest(0.01).AnnuityDue(70);

        ModelComparison others = RecordOf(own, new ReportOptions { AnnuityAge = 70, Interest = 0.01 }).Others!;

        others.Options.Origins.Should().Equal(Origins);
        others.Rows[0].Projection!.Model.Years.Should().Equal(new InclusiveRange(1990, 2019));
        Near(others.Rows.Single(row => row.Name == "Trend").Annuity, byTrend, 1e-12);
    }

    [Fact]
    public void The_page_gives_the_figures_and_says_when_the_intervals_were_too_narrow()
    {
        ForecastRecipe tooSure = (past, horizon) => past.FitLeeCarter().Project(horizon, new() { Sigma = 0.01 });
        BacktestResult byHand = Data.Backtest(Origins, tooSure, AsInReports);

        string sure = HtmlOf(tooSure(Data, 10));
        string wide = HtmlOf(Data.FitLeeCarter().Project(10, new() { Sigma = 5 }));

        sure.Should().Contain(Text($"at age 65 was off by {byHand.MeanAbsoluteError:F2} years"));
        sure.Should().ContainAll("How far to trust it", "intervals as too narrow", "Renshaw-Haberman");
        wide.Should().NotContain("too narrow");
    }

    [Fact]
    public void The_headline_of_a_backtest_that_ran_away_calls_it_doubtful()
    {
        MortalityProjection runaway = Data.FitLeeCarter().Project(10, new() { Drift = 40 });

        HtmlOf(runaway).Should().Contain("<span>Doubtful: some of the backtest");
        HtmlOf(Data.FitLeeCarter().Project(10)).Should().NotContain("Doubtful:");
    }

    [Theory]
    [InlineData(1, "There is no backtest, since the data have only one year.")]
    [InlineData(3, "There is no backtest from 2018.")]
    public void With_too_few_years_the_report_is_made_and_says_what_it_lacks(int years, string sentence)
    {
        MortalityData few = Data.ForLastYears(years);
        MortalityModel model = years == 1 ? few.FitTrend() : few.FitLeeCarter();

        HtmlOf(model.Project(5)).Should().Contain(sentence);
    }

    [SkippableTheory]
    [MemberData(nameof(Places.Countries), MemberType = typeof(Places))]
    public void Each_real_population_gets_its_backtests_and_its_comparison(string country)
    {
        MortalityData data = Hmd.Load(Places.Shared("hmd", country), Sex.Male).ForLastYears(50);

        TrackRecord record = RecordOf(data.FitTrend().Project(5));

        record.Gaps.Should().BeEmpty();
        record.Backtests.Select(backtest => backtest.Age).Should().Equal(0, 65);
        record.Others!.Rows.Count(row => row.IsPlausible).Should().BeGreaterThan(2);
    }

    private static SimulatedPaths PathsOf(MortalityProjection projection) => projection.Simulate(new() { Paths = 20 });

    private static string HtmlOf(MortalityProjection projection) => PathsOf(projection).ToReport().ToHtml();

    private static TrackRecord RecordOf(MortalityProjection projection, ReportOptions? options = null)
    {
        options ??= new ReportOptions();
        SimulatedPaths paths = PathsOf(projection);
        var forecast = ReportedForecast.Compute(paths, options, CancellationToken.None);
        return TrackRecord.Compute(paths, forecast, options, CancellationToken.None);
    }
}
