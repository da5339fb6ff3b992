namespace Mortality.Tests.Projection;

public class PlausibilityTests
{
    [Theory]
    [InlineData(62, 1.05, 23, null)]
    [InlineData(62, 1.05, 24, "by 2033, rates rise more than 3-fold at age 62. *")]
    [InlineData(70, 0.959, 19, null)]
    [InlineData(70, 0.959, 20, "*rates fall by more than 4% a year at age 70. *")]
    [InlineData(70, 0.961, 60, null)]
    [InlineData(64, 0.9, 60, null)]
    public void One_age_that_moves_too_far_makes_a_projection_implausible(
        int age,
        double yearly,
        int horizon,
        string? symptom
    )
    {
        MortalityProjection projection = WithTrend((x, t) => x == age ? Math.Pow(yearly, t) : 1).Project(horizon);

        string? note = projection.Notes.NoteOf(NoteKind.ImplausibleRates);

        if (symptom is null)
            note.Should().BeNull();
        else
            note.Should().Match("The projection is implausible: " + symptom);
    }

    [Fact]
    public void A_rate_that_ends_above_2_is_implausible()
    {
        // The rate at 89 starts at 1.8, and passes 2 after 11 years.
        LeeCarterModel model = WithTrend((x, t) => x == 89 ? 1.8 / BaseRate(89) * Math.Pow(1.01, t - 9) : 1);

        model.Project(10).Notes.NoteOf(NoteKind.ImplausibleRates).Should().BeNull();
        model.Project(11).Notes.NoteOf(NoteKind.ImplausibleRates).Should().Contain("rates exceed 2 at age 89");
    }

    [Fact]
    public void Moderate_rises_at_every_age_can_add_up_to_an_implausible_life_expectancy()
    {
        LeeCarterModel model = WithTrend((_, t) => Math.Pow(1.02, t));

        model.Project(10).Notes.NoteOf(NoteKind.ImplausibleRates).Should().BeNull();
        model.Project(50).Notes.NoteOf(NoteKind.ImplausibleRates).Should().Match("*by 2059, life expectancy at 60 is*");
    }

    [Fact]
    public void Ages_that_stop_early_are_judged_by_the_years_lived_within_them()
    {
        MortalityProjection projection = Simulated.Country.ForAges(20, 64).FitLeeCarter().Project(60);

        projection
            .Notes.Select(note => note.Kind)
            .Should()
            .NotContain([NoteKind.ImplausibleRates, NoteKind.RunawayBounds, NoteKind.JumpOffGap]);
    }

    [Fact]
    public void A_table_that_stops_in_middle_age_is_implausible_and_one_that_opens_early_is_noted()
    {
        LifeTable cutOff = Simulated.Country.ForAges(0, 50).PeriodLifeTable(2000);
        LifeTable pooled = Simulated.Country.PoolAgesFrom(79).PeriodLifeTable(2000);

        cutOff.ToString().Should().StartWith("The table is implausible: at its last age, 50");
        cutOff.Notes.SelectMany(note => note.Remedies).Should().NotContain(Remedy.CloseTable);
        pooled.Notes.NoteOf(NoteKind.TableEnd).Should().Contain("starts at only 79");
        Simulated.Country.PoolAgesFrom(80).PeriodLifeTable(2000).Notes.NoteOf(NoteKind.TableEnd).Should().BeNull();
    }

    [Theory]
    [InlineData(75, 31, true)]
    [InlineData(75, 29, false)]
    [InlineData(80, 49, false)]
    [InlineData(80, 51, true)]
    public void A_last_age_is_implausible_sooner_if_it_is_below_80(int lastAge, double yearsLeft, bool isImplausible)
    {
        var table = LifeTable.FromRates(CurveOf(60, lastAge, _ => 1 / yearsLeft));

        table.Notes.Any(note => note.Kind == NoteKind.ImplausibleRates).Should().Be(isImplausible);
    }

    [Fact]
    public void The_checks_serve_any_model()
    {
        var model = new TwoIndexModel();

        model.Project(30).Notes.NoteOf(NoteKind.RunawayBounds).Should().BeNull();
        model.Project(1_000).Notes[0].Kind.Should().Be(NoteKind.RunawayBounds);
    }

    [Fact]
    public void The_note_comes_first_in_every_later_result_and_in_the_report()
    {
        MortalityProjection projection = Simulated.Model.Project(50, new ProjectionOptions { Drift = 5 });
        Note warning = projection.Notes[0];
        LifeTable table = projection.CohortLifeTable(born: 1959, fromAge: 65);
        SimulatedPaths paths = projection.Simulate(new SimulationOptions { Paths = 20 });
        object[] results =
        [
            projection,
            projection.Central,
            table,
            table.AtInterest(0.03),
            paths,
            paths.LifeExpectancy(0),
        ];

        string page = paths.ToReport().ToHtml();

        warning.Message.Should().Match("The projection is implausible*the drift that was set*");
        results.Should().AllSatisfy(result => result.ToString().Should().StartWith(warning.Message + "\n"));
        page.Should().Contain("</h1>\n<p class=\"warning\">The projection is implausible");
    }

    [Theory]
    [InlineData(30, 2053)]
    [InlineData(2, 2059)]
    public void A_report_warns_once_though_its_annuity_needs_a_longer_projection(int horizon, int byYear)
    {
        MortalityProjection projection = Simulated.Model.Project(horizon, new ProjectionOptions { Drift = 5 });

        Report report = projection.Simulate(new SimulationOptions { Paths = 20 }).ToReport();

        Note warning = report.Notes.Should().ContainSingle(note => note.Kind == NoteKind.ImplausibleRates).Subject;
        warning.Message.Should().StartWith($"The projection is implausible: by {byYear}");
    }

    [Fact]
    public void An_ordinary_projection_has_no_warning()
    {
        MortalityProjection projection = Simulated.Model.Project(
            100,
            new ProjectionOptions { DriftUncertainty = true }
        );

        projection.Notes.Should().Equal(Simulated.Model.Notes);
        projection.ToString().Should().StartWith("Projection for");
    }

    [Fact]
    public void Wild_bounds_around_a_sound_centre_are_noted_with_and_without_a_bootstrap()
    {
        MortalityProjection projection = Simulated.Model.Project(30, new ProjectionOptions { Sigma = 30 });
        LeeCarterBootstrap bootstrap = Simulated.Model.Bootstrap(new BootstrapOptions { Replicates = 5 });

        projection.Notes.NoteOf(NoteKind.ImplausibleRates).Should().BeNull();
        projection.Notes.NoteOf(NoteKind.RunawayBounds).Should().Contain("k's 95% interval");
        projection.Simulate(bootstrap).Notes[^1].Message.Should().Contain("the bootstrap's 95% interval");
        Simulated.Model.Project(30).Simulate(bootstrap).Notes.NoteOf(NoteKind.RunawayBounds).Should().BeNull();
    }

    [Fact]
    public void A_drift_from_too_few_years_to_judge_its_last_ones_is_noted()
    {
        IReadOnlyList<Note> NotesFrom(int years) =>
            Simulated.Country.ForLastYears(years).FitLeeCarter().Project(1).Notes;

        NotesFrom(13).NoteOf(NoteKind.FewYears).Should().Contain("only 13 years");
        NotesFrom(14).NoteOf(NoteKind.FewYears).Should().BeNull();
    }

    [SkippableTheory]
    [MemberData(nameof(Places.Countries), MemberType = typeof(Places))]
    public void On_every_real_population_a_forecast_is_plausible_or_says_that_it_is_not(string country)
    {
        MortalityData all = Hmd.Load(Places.Shared("hmd", country), Sex.Male).PoolAgesFrom(100);
        foreach (MortalityData data in ShortAndLongWindows(all))
        {
            double now = data.PeriodLifeTable(data.Years.Last).LifeExpectancy(0);
            foreach (MortalityRates rates in new MortalityRates[] { data, data.Graduate() })
            {
                LifeTable table = rates.FitLeeCarter().Project(40).PeriodLifeTable(data.Years.Last + 40);
                bool saysSo = table.Notes.Any(note => note.Kind == NoteKind.ImplausibleRates);
                bool isPlausible = table.LifeExpectancy(0) > now - 10 && table.LifeExpectancy(0) < now + 20;
                (isPlausible || saysSo).Should().BeTrue("{0} gave {1}", data, table);
            }
        }
    }

    private static IEnumerable<MortalityData> ShortAndLongWindows(MortalityData all) =>
        from last in new[] { 2019, 2021, all.Years.Last }
        from years in new[] { 5, 10, 20, 50 }
        select all.ForYears(last - years + 1, last);

    private static double BaseRate(int age) => Math.Exp(-4.5 + 0.1 * (age - 60));

    /// <summary>
    /// Ages 60-89+ in 2000-2009, whose rates are multiplied by a function of the age and the years gone by.
    /// </summary>
    private static LeeCarterModel WithTrend(Func<int, int, double> factor)
    {
        double[,] deaths = Grid(30, 10, (x, t) => 1e5 * BaseRate(60 + x) * factor(60 + x, t));
        var options = new MortalityDataOptions { HasOpenAgeGroup = true };
        return MortalityData.FromArrays(60, 2000, deaths, Grid(30, 10, (_, _) => 1e5), options).FitLeeCarter();
    }
}
