namespace Mortality.Tests.Projection;

public class CohortPastTests
{
    private static readonly LifeTableOptions Observed = new() { Past = PastRates.Observed };

    // Ages 60-89+ in 1990-2029, with a year in which the deaths at one age are five times the usual.
    private static readonly MortalityData Data = WithDeaths(
        (age, year, deaths) => (age, year) == (65, 2000) ? 5 * deaths : deaths
    );

    [Fact]
    public void A_cohort_takes_the_datas_own_rates_in_their_years_and_the_forecast_after()
    {
        MortalityProjection projection = Data.FitLeeCarter().Project(10);

        LifeTable table = projection.CohortLifeTable(born: 1945, fromAge: 60, Observed);

        IEnumerable<double> expected = Data.Ages.Select(age =>
            age <= 84 ? Data.Rates[age, 1945 + age] : projection.Rates[age, 1945 + age]
        );
        Near(table.Rates.ToArray(), expected, 1e-14);
        table.Notes.NoteOf(NoteKind.FittedPast).Should().BeNull();
    }

    [Fact]
    public void More_than_five_fitted_years_earn_a_note_that_points_to_the_choice()
    {
        MortalityProjection projection = Data.FitLeeCarter().Project(30);

        Note note = projection
            .CohortLifeTable(born: 1964, fromAge: 60)
            .Notes.Single(note => note.Kind == NoteKind.FittedPast);

        note.Message.Should().Match("In 2024-2029 the cohort has the model's fitted rates*PastRates.Observed.");
        projection.CohortLifeTable(born: 1965, fromAge: 60).Notes.NoteOf(NoteKind.FittedPast).Should().BeNull();
    }

    [Fact]
    public void Observed_or_graduated_data_alone_give_the_table_of_a_cohort_that_they_cover()
    {
        foreach (MortalityRates rates in new MortalityRates[] { Data, Data.Graduate() })
        {
            LifeTable table = rates.CohortLifeTable(born: 1935, fromAge: 62);

            table.Rates.ToArray().Should().Equal(table.Ages.Select(age => rates.Rates[age, 1935 + age]));
            (table.Name, table.Ages, table.HasOpenAgeGroup)
                .Should()
                .Be(("Cohort born 1935", new InclusiveRange(62, 89), true));
        }
    }

    [Fact]
    public void With_a_closure_each_year_is_closed_on_its_own_data()
    {
        LifeTableOptions closed = Observed with { Closure = Closure.Kannisto.From(85).To(92) };
        double[] expected =
        [
            .. new InclusiveRange(60, 92).Select(age => Data.PeriodLifeTable(1935 + age, closed).Rates[age]),
        ];

        Data.CohortLifeTable(1935, 60, closed).Rates.ToArray().Should().Equal(expected);
        Data.FitLeeCarter().Project(1).CohortLifeTable(1935, 60, closed).Rates.ToArray().Should().Equal(expected);
    }

    [Fact]
    public void A_period_table_of_a_model_follows_the_choice_too()
    {
        LifeTable table = Data.FitLeeCarter().PeriodLifeTable(2000, Observed);

        table.Rates.ToArray().Should().Equal(Data.Rates.Column(2000).ToArray());
    }

    [Fact]
    public void Where_the_data_have_no_usable_rate_a_model_fills_in_and_the_data_alone_refuse()
    {
        MortalityData gapped = WithDeaths(
            (age, year, deaths) =>
                year == 2020 ? double.NaN
                : (age, year) == (89, 2024) ? 0
                : deaths
        );
        MortalityProjection projection = gapped.FitLeeCarter().Project(1);

        LifeTable table = projection.CohortLifeTable(1935, 60, Observed);

        LifeTable fitted = projection.CohortLifeTable(1935, 60);
        (table.Rates[85], table.Rates[89]).Should().Be((fitted.Rates[85], fitted.Rates[89]));
        table.Notes.Should().Contain(note => note.Message.Contains("ages 85, 89 (years 2020, 2024)"));
        Refuses<MortalityException>(
            () => gapped.CohortLifeTable(1935, 60),
            "*no rate at age 85 (year 2020)*projection*"
        );
    }

    [Fact]
    public void A_cohorts_top_ages_are_pooled_along_its_own_diagonal()
    {
        MortalityData data = WithDeaths((age, year, deaths) => (age, year) == (89, 2024) ? 0 : deaths);

        LifeTable table = data.CohortLifeTable(1935, 60);

        Near(table.Rates[88], data.ObservedDeaths[88, 2023] / 2e5, 1e-15);
        table.Notes.NoteOf(NoteKind.AgesPooled).Should().Contain("among those born in 1935, so ages 88-89 are pooled");
    }

    [Theory]
    [InlineData(1941, "*reach the last age, 89, in 2030, but the data end in 2029*")]
    [InlineData(1929, "*were 60 before the data start in 1990*")]
    [InlineData(int.MaxValue, "*but the data end in 2029*")]
    public void A_cohort_that_the_data_do_not_cover_is_refused(int born, string message) =>
        Refuses<ArgumentOutOfRangeException>(() => Data.CohortLifeTable(born, 60), message);

    [SkippableFact]
    public void Spanish_men_born_in_1915_lose_years_to_their_wars_and_epidemics()
    {
        MortalityData data = Places.Real("ESP", Sex.Male, 1908, 2023);
        MortalityProjection projection = data.FitLeeCarter().Project(1);

        double own = data.CohortLifeTable(1915, 0).LifeExpectancy(0);

        Near(projection.CohortLifeTable(1915, 0, Observed).LifeExpectancy(0), own, 1e-14);
        projection.CohortLifeTable(1915, 0).LifeExpectancy(0).Should().BeGreaterThan(own + 1);
    }

    private static MortalityData WithDeaths(Func<int, int, double, double> change) =>
        Simulated.Population(Simulated.Walk(40, seed: 1), seed: 1, change: change);
}
