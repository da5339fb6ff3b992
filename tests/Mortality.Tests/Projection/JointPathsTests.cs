using static Mortality.Tests.Models.ModelData;

namespace Mortality.Tests.Projection;

public class JointPathsTests
{
    private static readonly MortalityData Others = Create(ages: 30, years: 25, seed: 2);

    [Theory]
    [InlineData("Lee-Carter", 0.8)]
    [InlineData("Trend", 0.8)]
    [InlineData("M7", 0.3)]
    [InlineData("APC", 0)]
    public void Every_pair_has_the_correlation_and_each_population_its_own_law(string name, double correlation)
    {
        MortalityProjection projection = Fit(name, Pensioners).Project(6);
        MortalityProjection[] three = [projection, projection, projection];

        JointPaths joint = three.SimulateJointly(
            new()
            {
                Correlation = correlation,
                Simulation = new() { Paths = 4_000 },
            }
        );

        // This cell has the shocks of every index, and of a new cohort. The allowances are four standard errors.
        PathDistribution[] logRates = [.. joint.Populations.Select(paths => paths.Distribution(LogRateOn))];
        double allowance = 4 * (1 - correlation * correlation) / Math.Sqrt(4_000);
        double deviation = Math.Log(projection.RateInterval().Upper[60, 2020] / projection.Rates[60, 2020]) / 1.96;
        for (int i = 0; i < 3; i++)
        {
            Correlation(logRates[i].ToArray(), logRates[(i + 1) % 3].ToArray())
                .Should()
                .BeApproximately(correlation, allowance);
            (logRates[i].StandardDeviation / deviation).Should().BeApproximately(1, 0.045);
        }

        static double LogRateOn(Scenario path) => Math.Log(path.Rates[60, 2020]);
    }

    [Fact]
    public void A_books_quantile_rises_with_the_correlation_up_to_lockstep()
    {
        MortalityProjection[] both = [Pensioners.FitTrend().Project(25), Others.FitTrend().Project(30)];

        PathDistribution[] books = Array.ConvertAll([0, 0.8, 1], BookAt);

        books.Select(book => book.Quantile(0.995)).Should().BeInAscendingOrder().And.OnlyHaveUniqueItems();
        Near(books[2].ToArray()[9], both.Sum(projection => Annuity(projection.Simulate()[9])), 1e-14);
        books[1].Notes.NoteOf(NoteKind.Correlation).Should().Contain("0.8");
        books[1].Notes.NoteOf(NoteKind.TableEnd).Should().NotBeNull();

        PathDistribution BookAt(double correlation) =>
            both.SimulateJointly(new() { Correlation = correlation }).Distribution(path => path.Sum(Annuity));

        static double Annuity(Scenario path) => path.CohortLifeTable(1950, 65).AtInterest(0.03).AnnuityDue(65);
    }

    [Fact]
    public void The_first_population_keeps_its_own_paths_and_every_view_of_a_path_agrees()
    {
        MortalityProjection[] both = [Fit("M6", Pensioners).Project(5), Fit("M6", Others).Project(5)];
        var options = new SimulationOptions { Paths = 300, Seed = 7 };

        JointPaths joint = both.SimulateJointly(new() { Simulation = options });

        joint[299][0].Rates.Cells().Should().Equal(both[0].Simulate(options)[299].Rates.Cells());
        joint.Populations[1].ToArray()[299, 4].Should().Be(joint[299][1].Kt[2019]);
        joint.Populations[1].For(both[1].Model.Project(9))[299].Kt[2019].Should().Be(joint[299][1].Kt[2019]);
    }

    [Fact]
    public void A_seed_gives_the_same_joint_path_in_every_release()
    {
        MortalityProjection[] both = [Fit("M7", Pensioners).Project(9), Fit("M7", Others).Project(9)];

        Scenario second = both.SimulateJointly()[2][1];

        Near(Math.Log(second.Rates[62, 2023]), -4.7868229810, 1e-7);
    }

    [Fact]
    public void A_note_of_one_population_names_it()
    {
        MortalityProjection women = SampleData.Population(Sex.Female).FitTrend(new() { SkipYears = [2010] }).Project(5);

        JointPaths joint = new[] { Simulated.Country.FitTrend().Project(5), women }.SimulateJointly();

        joint.Notes.NoteOf(NoteKind.YearsLeftOut).Should().Match("*, female: The fit leaves out year 2010*");
        joint.Notes.NoteOf(NoteKind.LongTermRate).Should().StartWith("The long-term rate");
    }

    [Fact]
    public void Projections_whose_draws_would_not_match_are_refused()
    {
        MortalityProjection apc = Fit("APC", Pensioners).Project(5);

        Refuses<ArgumentException>(() => With(Fit("Trend", Others)), "*one kind of model*APC and the trend*");
        Refuses<ArgumentException>(() => With(Fit("APC", Others.ForYears(1990, 2013))), "*end in 2014 and 2013*");
        Refuses<ArgumentException>(() => With(Fit("APC", Others.ForAges(62, 89))), "*born in 1951 and 1949*same age*");
        Refuses<ArgumentException>(() => new[] { apc }.SimulateJointly(), "*from 2 to 100*given 1.*");
        Refuses<ArgumentException>(() => new JointSimulationOptions { Correlation = 80 }, "*from 0 to 1*pass 0.8.*");

        JointPaths With(MortalityModel other) => new[] { apc, other.Project(5) }.SimulateJointly();
    }
}
