using CsCheck;
using static Mortality.Tests.Models.ModelData;

namespace Mortality.Tests.Models;

/// <summary>What follows a fit works for each of the library's models.</summary>
public class EveryModelTests
{
    [Theory]
    [MemberData(nameof(ModelNames), MemberType = typeof(ModelData))]
    public void Simulated_intervals_of_rates_agree_with_the_exact_bounds(string name)
    {
        MortalityProjection projection = Fit(name, Pensioners).Project(8, new() { DriftUncertainty = true });
        Interval<Surface> exact = projection.RateInterval(0.95);

        Interval<Surface> simulated = projection.Simulate(new() { Paths = 40_000 }).RateInterval(0.95);

        // These quantiles of 40,000 normals have a standard error of 1 / 75 of a deviation. Each end is allowed four.
        for (int cell = 0; cell < exact.Lower.Cells.Length; cell++)
        {
            double deviation = Math.Log(exact.Upper.Cells[cell] / exact.Lower.Cells[cell]) / (2 * 1.96);
            Math.Log(simulated.Lower.Cells[cell] / exact.Lower.Cells[cell])
                .Should()
                .BeApproximately(0, 4 * deviation / 75);
            Math.Log(simulated.Upper.Cells[cell] / exact.Upper.Cells[cell])
                .Should()
                .BeApproximately(0, 4 * deviation / 75);
        }
    }

    [Theory]
    [MemberData(nameof(ModelNames), MemberType = typeof(ModelData))]
    public void A_path_is_the_same_for_any_horizon_and_along_a_cohort(string name)
    {
        MortalityModel model = Fit(name, Pensioners);
        Surface shorter = model.Project(6).Simulate()[11].Rates;
        SimulatedPaths paths = model.Project(40).Simulate();

        LifeTable cohort = paths[11].CohortLifeTable(born: 1953, fromAge: 60);

        Near(shorter.Column(2020).ToArray(), paths[11].Rates.Column(2020).ToArray(), 1e-15);
        Near(cohort.Rates[66], shorter[66, 2019], 1e-14);
        Near(cohort.Rates[60], model.PeriodLifeTable(2013).Rates[60], 1e-14);
    }

    [Theory]
    [InlineData("Trend", -4.7826954038)]
    [InlineData("M7", -4.8909080040)]
    public void A_seed_gives_the_same_path_in_every_release(string name, double expected) =>
        Near(
            Math.Log(Fit(name, Pensioners).Project(9).Simulate(new() { Seed = 4 })[2].Rates[62, 2023]),
            expected,
            1e-7
        );

    [Theory]
    [MemberData(nameof(ModelNames), MemberType = typeof(ModelData))]
    public void A_high_quantile_makes_a_closed_annuity_cheap(string name)
    {
        MortalityProjection projection = Fit(name, Pensioners).Project(60);
        var closed = new LifeTableOptions { Closure = Closure.Kannisto };

        double[] annuities = Array.ConvertAll([0.005, 0.5, 0.995], AnnuityAt);

        annuities
            .Should()
            .BeInDescendingOrder()
            .And.OnlyHaveUniqueItems()
            .And.OnlyContain(value => value > 10 && value < 22);

        double AnnuityAt(double probability) =>
            projection.AtQuantile(probability).CohortLifeTable(1950, 65, closed).AtInterest(0.03).AnnuityDue(65);
    }

    [Theory]
    [InlineData("Trend", "Improvement of mortality, by age", "The jump-off", "2% a year at ages 50-80, assumed")]
    [InlineData("M7", "k3: the curvature over age", "g: the cohort effect", "ARIMA(1,1,0)")]
    [InlineData("Renshaw-Haberman", "a: the age pattern", "b: how each age follows", "ln m = a + b k1 + g")]
    public void The_report_shows_what_is_particular_to_the_model(string name, params string[] particulars)
    {
        SimulatedPaths paths = Fit(name, Pensioners).Project(5).Simulate(new() { Paths = 50 });

        string html = paths.ToReport().ToHtml();

        html.Should().ContainAll(particulars).And.NotContainAny("Lee-Carter model", "Lee-Carter fit", "NaN");
        html.Contains("Drift uncertainty", StringComparison.Ordinal).Should().Be(name != "Trend");
    }

    [Fact]
    public void Small_grids_with_holes_give_finite_figures_or_a_clear_error()
    {
        var grids = Gen.Select(Gen.Int[1, 14], Gen.Int[1, 12], OneOf(30, 500, 1e5), Gen.Int[0, 9_999]);
        int fits = 0;
        ForAll(grids, count: 150, grid =>
        {
            (int ages, int years, double exposure, int seed) = grid;
            MortalityData data = Create(ages, years, exposure, seed, WithHoles);
            MortalityModel[] models =
            [
                .. CandidateModel.All().Select(model => TryFit(model, data)).OfType<MortalityModel>(),
            ];

            fits += models.Length;
            models.Should().NotContain(model => !double.IsFinite(model.Bic));

            double WithHoles(int age, int year, double deaths) =>
                (age * 31 + year * 17 + seed) % 11 == 0 ? double.NaN : deaths;
        });

        fits.Should().BeInRange(300, 1_200, "both outcomes must be common");

        static MortalityModel? TryFit(CandidateModel candidate, MortalityData data)
        {
            try
            {
                MortalityModel model = candidate.Fit(data);
                model.Project(2).RateInterval().Lower.Cells().Should().NotContain(double.NaN);
                return model;
            }
            catch (MortalityException)
            {
                return null;
            }
        }
    }

    [Fact]
    public void A_backtest_says_that_the_trend_model_takes_no_bootstrap()
    {
        var options = new BacktestOptions
        {
            BootstrapReplicates = 5,
            Simulation = new() { Paths = 20 },
        };

        BacktestResult ofTrend = Pensioners.Backtest(2009, (past, h) => Fit("Trend", past).Project(h), options);
        BacktestResult ofPlat = Pensioners.Backtest(2009, (past, h) => Fit("Plat", past).Project(h), options);

        ofTrend.Notes.NoteOf(NoteKind.ChoiceIgnored).Should().Contain("bootstrap has no effect");
        ofPlat.Notes.NoteOf(NoteKind.ChoiceIgnored).Should().BeNull();
    }
}
