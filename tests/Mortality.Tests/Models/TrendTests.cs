using static Mortality.Tests.Models.ModelData;

namespace Mortality.Tests.Models;

public class TrendTests
{
    private static readonly MortalityData Country = Simulated.Country.ForYears(1970, 2019);

    [Theory]
    [InlineData(0, 30, 20)]
    [InlineData(45, 70, 7)]
    [InlineData(75, 100, 1)]
    [InlineData(70, 71, 12)]
    public void The_fit_is_that_of_a_dense_penalised_regression(int firstAge, int lastAge, int years)
    {
        MortalityData data = Country.ForAges(firstAge, lastAge).ForLastYears(years);

        TrendModel model = data.FitTrend(new() { SkipYears = [2017] });

        (double[] coefficients, double edf) = FitDensely(model);
        int ages = data.Ages.Count;
        double excess = model.JumpOffLogRates[firstAge] - coefficients[0];
        double expected = data.Ages.Sum(age => data.Exposures[age, 2019] * Math.Exp(coefficients[age - firstAge]));
        double deaths = data.ObservedDeaths.Column(2019).ToArray().Sum();
        Near(excess, Math.Log((deaths + 1000) / (expected + 1000)), 1e-8);
        Near(model.JumpOffLogRates.ToArray(), coefficients[..ages].Select(a => a + excess), 1e-8);
        Near(
            data.Ages.Select(age => model.Improvement[age] - model.LongTermImprovement[age]),
            coefficients[ages..],
            1e-8
        );
        model.Parameters.Should().Be((int)Math.Round(edf) + data.Years.Count(year => year != 2017));
    }

    [Fact]
    public void One_year_improves_at_the_long_term_rate_of_each_age()
    {
        TrendModel model = SampleData.Population().ForYears(2019, 2019).FitTrend(new() { LongTermRate = 0.01 });

        Surface rates = model.Project(10).Rates;

        int[] ages = [0, 25, 50, 80, 90, 105, 108];
        IEnumerable<double> falls = ages.Select(age => (model.JumpOffLogRates[age] - Math.Log(rates[age, 2029])) / 10);
        Near(falls, [0.02, 0.015, 0.01, 0.01, 0.006, 0, 0], 1e-12);
        model.Notes.NoteOf(NoteKind.FewYears).Should().Contain("only 1 year");
    }

    [Fact]
    public void The_own_trend_travels_with_its_cohorts_and_a_setback_fades()
    {
        TrendModel model = WithExcess(year => year == 2014 ? 1.2 : 1).FitTrend();

        MortalityProjection projection = model.Project(12);

        double fall = Enumerable
            .Range(1, 12)
            .Sum(j => Math.Max(0, 0.02 + Math.Pow(0.9, j) * OwnTrend(Math.Max(60, 68 - j))));
        double recovery = model.Setback * (1 - Math.Pow(0.8, 12));
        model.Setback.Should().BeInRange(0.1, 0.25);
        Near(Math.Log(projection.Rates[68, 2026]), model.JumpOffLogRates[68] - fall - recovery, 1e-13);

        double OwnTrend(int age) => model.Improvement[age] - model.LongTermImprovement[age];
    }

    [Fact]
    public void No_rate_rises_even_where_mortality_has()
    {
        TrendModel model = WithExcess(year => Math.Exp(0.07 * (year - 2014))).FitTrend();

        Surface rates = model.Project(30).Rates;

        model.Improvement[70].Should().BeNegative();
        model.Ages.Should().AllSatisfy(age => rates.Row(age).ToArray().Should().BeInDescendingOrder());
    }

    [Fact]
    public void Its_index_is_the_mean_change_of_the_log_rates_weighted_by_deaths()
    {
        TrendModel model = Country.FitTrend();
        MortalityProjection projection = model.Project(25);
        Scenario path = projection.Simulate()[7];

        Near(projection.Kt[2044], IndexOf(projection.Rates, 2044), 1e-13);
        Near(path.Kt[2030], IndexOf(path.Rates, 2030), 1e-13);
        Near(model.FirstIndex[2005], IndexOf(model.FittedRates, 2005), 1e-13);
        Near(projection.Drift, projection.Kt[2044] / 25, 1e-15);
        Near(projection.KtInterval().Upper[2020] - projection.Kt[2020], 1.959963984540054 * projection.Sigma, 1e-13);

        double IndexOf(Surface rates, int year)
        {
            double sum = model.Ages.Sum(age =>
                DeathsAt(age) * (Math.Log(rates[age, year]) - model.JumpOffLogRates[age])
            );
            return sum / model.Ages.Sum(DeathsAt);
        }

        double DeathsAt(int age) =>
            model.Years.Sum(year => Math.Pow(0.8, 2019 - year) * Country.ObservedDeaths[age, year]);
    }

    [Fact]
    public void Shocks_are_twice_as_large_when_young_and_less_alike_the_further_apart_the_ages()
    {
        MortalityProjection projection = Country.FitTrend().Project(1);
        Surface upper = projection.RateInterval().Upper;
        SimulatedPaths paths = projection.Simulate();
        Surface[] futures = [.. Enumerable.Range(0, 4_000).Select(path => paths[path].Rates)];

        Near(Width(20) / Width(85), 2, 1e-12);

        // Four standard errors of the correlation.
        Correlation(LogRatesAt(30), LogRatesAt(70)).Should().BeApproximately(Math.Cos(1), 0.045);

        double Width(int age) => Math.Log(upper[age, 2020] / projection.Rates[age, 2020]);
        IEnumerable<double> LogRatesAt(int age) => futures.Select(rates => Math.Log(rates[age, 2020]));
    }

    [Fact]
    public void Only_the_last_twenty_years_count_and_a_skipped_one_is_like_a_missing_one()
    {
        MortalityData blanked = WithExcess(year => year == 2012 ? double.NaN : 1);

        TrendModel skipping = Pensioners.ForLastYears(20).FitTrend(new() { SkipYears = [2012, 2050] });

        blanked.FitTrend().Years.Should().Equal(new InclusiveRange(1995, 2014));
        skipping
            .Project(5)
            .RateInterval()
            .Upper.Cells()
            .Should()
            .Equal(blanked.FitTrend().Project(5).RateInterval().Upper.Cells());
        skipping.FittedRates[70, 2012].Should().Be(double.NaN);
        skipping.PeriodLifeTable(2012).Rates[70].Should().BeApproximately(Pensioners.Rates[70, 2012], 0.002);
        Pensioners
            .FitTrend(new() { SkipYears = [2014] })
            .Notes.NoteOf(NoteKind.YearsLeftOut)
            .Should()
            .Contain("too narrow");
        string.Join(' ', skipping.Notes).Should().ContainAll("leaves out year 2012", "nothing to skip in year 2050");
    }

    [Fact]
    public void Notes_state_the_assumption_the_pandemic_and_what_had_no_effect()
    {
        var choices = new ProjectionOptions { JumpOff = JumpOff.Observed, Drift = -1 };

        MortalityProjection projection = Simulated.Country.Graduate().FitTrend().Project(40, choices);

        projection.Rates.Cells().Should().Equal(Simulated.Country.FitTrend().Project(40).Rates.Cells());
        IReadOnlyList<Note> notes = projection.CohortLifeTable(1960, 65).Notes;
        notes.NoteOf(NoteKind.LongTermRate).Should().Match("*2% a year*assume less*TrendOptions.LongTermRate.");
        notes.NoteOf(NoteKind.UnusualLastYears).Should().Match("*years 2020-2022*SkipYears.");
        string.Join(' ', notes).Should().ContainAll("graduation has no effect", "the observed jump-off, a given drift");
        projection.ToString().Should().Contain("long-term rate of 2%");
        Country.FitTrend().Notes.NoteOf(NoteKind.UnusualLastYears).Should().BeNull();
        Country.PoolAgesFrom(85).FitTrend().Notes.NoteOf(NoteKind.OpenGroupSmoothed).Should().Contain("85+");
    }

    [Fact]
    public void Bad_input_is_refused_with_the_remedy()
    {
        MortalityData oneAge = Simulated.OneYear(0, deaths: [5, 0, 3, 0], exposures: [900, 900, 900, 900]);

        Refuses<FitException>(() => oneAge.FitTrend(), "*deaths at two ages above 0*only one*Choose more ages*");
        Refuses<FitException>(
            () => Pensioners.FitTrend(new() { SkipYears = Pensioners.Years }),
            "*none of the ages*skip fewer."
        );
        Refuses<ArgumentException>(() => new TrendOptions { LongTermRate = 1.5 }, "*from 0 to 0.1*pass 0.015.*");
        Refuses<ArgumentException>(() => new TrendOptions { LongTermRate = double.NaN }, "*from 0 to 0.1*");
        Refuses<ArgumentException>(
            () => Country.FitTrend().Project(9).CohortLifeTable(1920, 65),
            "*age 80*last 20 years*"
        );
    }

    [Fact]
    public void Sparse_counts_of_any_size_settle_on_finite_rates()
    {
        foreach (double exposure in new[] { 3, 50, 1e9, 1e13 })
        {
            MortalityData data = Create(ages: 35, years: 6, exposure, change: (age, _, deaths) =>
                age % 7 == 0 ? double.NaN : deaths
            );

            data.FitTrend()
                .Project(50)
                .RateInterval()
                .Upper.Cells()
                .Should()
                .OnlyContain(rate => rate > 0 && rate < 100);
        }
    }

    [SkippableTheory]
    [MemberData(nameof(Places.Countries), MemberType = typeof(Places))]
    public void It_is_plausible_for_every_real_population(string country)
    {
        foreach (Sex sex in Enum.GetValues<Sex>())
        {
            MortalityData data = Places.Real(country, sex, 1960, 2021);
            MortalityData[] selections = [data, data.ForYears(1960, 2019).ForAges(55, 89), data.ForLastYears(1)];

            IEnumerable<Note> notes = selections.SelectMany(selection => selection.FitTrend().Project(60).Notes);

            notes.NoteOf(NoteKind.ImplausibleRates).Should().BeNull();
        }
    }

    private static MortalityData WithExcess(Func<int, double> factorIn) =>
        Create(ages: 30, years: 25, change: (_, year, deaths) => deaths * factorIn(year));

    /// <summary>a for each age, and then d.</summary>
    private static (double[] Coefficients, double Edf) FitDensely(TrendModel model)
    {
        MortalityRates data = model.Data;
        int ages = data.Ages.Count;
        List<DesignRow> cells = [];
        foreach ((int age, int year) in CellsOf(data).Where(cell => cell.Year != 2017))
        {
            int x = age - data.Ages.First;
            int u = 2019 - year;
            double exposure = data.Exposures[age, year] * Math.Exp(model.LongTermImprovement[age] * u);
            double[] covariates = [.. Row(x, 1, 1)[..ages], .. Row(x, 1, u)[..ages]];
            cells.Add(new DesignRow(data.ObservedDeaths[age, year], exposure, covariates, Math.Pow(0.8, u)));
        }

        List<double[]> penalty = [];
        for (int x = data.Ages.First == 0 ? 1 : 0; x + 2 < ages; x++)
            penalty.Add(Row(x, 1e3, 1, -2, 1));
        for (int x = 0; x + 1 < ages; x++)
            penalty.Add(Row(ages + x, 1e6, 1, -1));
        for (int x = 0; x < ages; x++)
            penalty.Add(Row(ages + x, 100, 1));

        return DenseNewton.Fit(cells, penalty);

        double[] Row(int start, double weight, params double[] entries)
        {
            var row = new double[2 * ages];
            Array.ConvertAll(entries, entry => Math.Sqrt(weight) * entry).CopyTo(row, start);
            return row;
        }
    }
}
