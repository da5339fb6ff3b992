using Mortality.Numerics;
using static Mortality.Tests.Models.ModelData;

namespace Mortality.Tests.Valuation;

public class ComparisonTests
{
    private static readonly ComparisonOptions Quick = new() { Backtest = new() { Simulation = new() { Paths = 100 } } };

    [Fact]
    public void Each_row_has_the_figures_of_its_model_with_the_fit_on_the_common_cells()
    {
        var watcher = new Watcher();

        ModelComparison comparison = Pensioners.CompareModels(Quick with { Interest = 0.02, AnnuityAge = 70 }, watcher);

        // The trend model fits the last 20 years, and the cohort models leave out those born after 1951.
        (int Age, int Year)[] common =
        [
            .. CellsOf(Pensioners).Where(cell => cell.Year >= 1995 && cell.Year - cell.Age <= 1951),
        ];
        comparison.CommonCells.Should().Be(common.Length);
        comparison.Rows.Should().HaveCount(9);
        foreach (ComparisonRow row in comparison.Rows)
        {
            MortalityModel model = Fit(row.Name, Pensioners);
            BacktestResult backtest = Pensioners.Backtest(
                2004,
                (past, h) => Fit(row.Name, past).Project(h),
                Quick.Backtest
            );
            double likelihood = common.Sum(cell => LogLikelihood(model, cell.Age, cell.Year));

            Near(row.Deviance, common.Sum(cell => Math.Pow(model.DevianceResiduals[cell.Age, cell.Year], 2)), 1e-12);
            Near(row.Bic, model.Parameters * Math.Log(common.Length) - 2 * likelihood, 1e-12);
            Near(row.Annuity, model.Project(50).CohortLifeTable(1945, 70).AtInterest(0.02).AnnuityDue(70), 1e-13);
            row.MeanAbsoluteError.Should().Be(backtest.MeanAbsoluteError);
            row.Coverage.Should().Be(backtest.Coverage);
        }

        watcher.Reports.Should().BeInAscendingOrder().And.EndWith(1);

        static double LogLikelihood(MortalityModel model, int age, int year) =>
            PoissonCounts.LogLikelihood(Pensioners.ObservedDeaths[age, year], 2e4 * model.FittedRates[age, year]);
    }

    [Fact]
    public void A_model_that_fails_or_runs_away_keeps_its_row_and_stays_out_of_the_range()
    {
        CandidateModel[] models =
        [
            new("sound", data => data.FitTrend()),
            new("<absurd>", data => data.FitTrend(new() { LongTermRate = 0.1 })),
            new("unfit", data => data.ForLastYears(2).FitLeeCarter()),
        ];

        ModelComparison comparison = Pensioners.CompareModels(Quick with { Models = models });

        comparison.Rows.Select(row => row.IsPlausible).Should().Equal(true, false, false);
        comparison.HighestAnnuity.Should().Be(comparison.Rows[0].Annuity).And.BeLessThan(comparison.Rows[1].Annuity);
        comparison.Rows[2].Deviance.Should().Be(double.NaN);
        comparison.Notes.NoteOf(NoteKind.ModelFailed).Should().StartWith("unfit: There is no fit. Lee-Carter needs");
        comparison.ToString().Should().StartWith("<absurd>: The projection is implausible");
        comparison.Plot().ToSvg().Should().ContainAll("&lt;absurd&gt;", "unfit (failed)", "Implausible");
        Refuses<FitException>(() => Pensioners.CompareModels(Quick with { Models = models[2..] }), "No model*unfit*");
    }

    [Fact]
    public void An_age_that_only_one_model_has_pooled_is_no_common_cell()
    {
        CandidateModel[] models =
        [
            new("whole", data => data.FitTrend()),
            new("pooled", data => data.PoolAgesFrom(85).FitTrend()),
        ];

        Pensioners.CompareModels(Quick with { Models = models }).CommonCells.Should().Be(25 * 20);
    }

    [Fact]
    public void A_model_that_does_not_suit_the_ages_is_not_plausible()
    {
        CandidateModel[] cbd = [.. CandidateModel.All(2020, 2021).Where(model => model.Name == "CBD")];

        ModelComparison comparison = Simulated.Country.CompareModels(Quick with { Models = cbd });

        comparison.Rows[0].Projection!.Model.FittedRates[70, 2021].Should().Be(double.NaN);
        comparison.ToString().Should().Contain("none gives a plausible forecast");
    }

    [Fact]
    public void Models_of_different_ages_are_judged_at_one_age_and_a_recipe_may_lack_its_years()
    {
        CandidateModel[] models =
        [
            new("older", data => data.ForAges(70, 89).FitTrend()),
            new("long", data => data.ForLastYears(20).FitTrend()),
            new("whole", data => data.FitTrend()),
        ];

        ModelComparison comparison = Pensioners.CompareModels(Quick with { Models = models });

        comparison.Options.AnnuityAge.Should().Be(70);
        comparison.Rows.Select(row => row.Backtest?.Age).Should().Equal(70, null, 70);
        comparison
            .Notes.NoteOf(NoteKind.ModelFailed)
            .Should()
            .Match("long: There is no backtest. From the origin 2004*");
    }

    [Fact]
    public void Notes_warn_of_a_set_drift_and_of_a_pandemic_among_the_outcomes()
    {
        ComparisonOptions options = Quick with
        {
            Models = [.. CandidateModel.All().Take(2)],
            Projection = new() { Drift = -1 },
        };

        IReadOnlyList<Note> notes = Simulated.Country.CompareModels(options).Notes;

        notes.NoteOf(NoteKind.Scenario).Should().Contain("whatever its scale");
        notes.NoteOf(NoteKind.PandemicCompared).Should().Contain("count years 2020-2022");
    }

    [Fact]
    public void Bad_choices_are_refused()
    {
        CandidateModel trend = CandidateModel.All()[1];

        Refuses<ArgumentException>(() => new ComparisonOptions { Models = [trend, trend] }, "*'Trend' is there twice*");
        Refuses<ArgumentException>(() => new ComparisonOptions { Models = [] }, "*from 1 to 100*");
        Refuses<ArgumentException>(
            () => new ComparisonOptions { Origins = new InclusiveRange(0, 999_999_999) },
            "*origins*"
        );
        Refuses<ArgumentException>(
            () => Pensioners.CompareModels(new() { Origins = [2014] }),
            "*before its last year*"
        );
        Refuses<ArgumentException>(() => Pensioners.CompareModels(new() { AnnuityAge = 30 }), "*from 60 to 89*");
        Refuses<MortalityException>(() => Pensioners.ForLastYears(1).CompareModels(), "*only the year 2014*");
    }
}
