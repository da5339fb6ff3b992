using MathNet.Numerics.Statistics;

namespace Mortality.Tests.Projection;

public class ProjectionTests
{
    private static LeeCarterModel Model => Simulated.Model;

    [Fact]
    public void Drift_and_sigma_allow_for_gaps_and_the_projection_starts_after_skipped_years()
    {
        MortalityProjection projection = Simulated
            .Population([4, 3, 99, 0, -2, 99])
            .FitLeeCarter(new() { SkipYears = [1992, 1995] })
            .Project(2, new() { DriftUncertainty = true });

        // The steps are -1, -3 over two years, and -2, about a drift of -1.5; k is centred by 1.25.
        double variance = (0.25 + 0 + 0.25) / 2;
        Near(
            [projection.Drift, projection.Sigma, projection.Years.First, projection.Kt[1996]],
            [-1.5, Math.Sqrt(variance), 1996, -3.25 - 3],
            1e-9
        );
        Near(
            projection.KtInterval(0.95).Upper[1997],
            -7.75 + 1.959963984540054 * Math.Sqrt(3 * variance + 9 * variance / 4),
            1e-9
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Simulated_moments_and_quantiles_match_the_formulas(bool driftUncertainty)
    {
        MortalityProjection projection = Model.Project(40, new() { DriftUncertainty = driftUncertainty });
        SimulatedPaths paths = projection.Simulate(new() { Paths = 40_000 });
        PathDistribution last = paths.Distribution(path => path.Kt[2063]);
        double deviation = projection.Sigma * Math.Sqrt(40 + (driftUncertainty ? 1600 / 53.0 : 0));

        // Four standard errors: of a mean 1 / 200, of a deviation 1 / 283, and of this quantile 1 / 75.
        last.Mean.Should().BeApproximately(projection.Kt[2063], 4 * deviation / 200);
        last.StandardDeviation.Should().BeApproximately(deviation, 4 * deviation / 283);
        paths.KtQuantile(0.975)[2063].Should().BeApproximately(projection.KtInterval().Upper[2063], 4 * deviation / 75);
    }

    [Fact]
    public void Intervals_widen_and_their_ends_swap_where_b_is_negative()
    {
        LeeCarterModel model = MortalityData
            .FromArrays(
                0,
                2000,
                Grid(2, 8, (x, t) => 100 * Math.Exp((x == 0 ? -0.3 : 0.1) * (t + t % 2))),
                Grid(2, 8, (_, _) => 1e4)
            )
            .FitLeeCarter();
        MortalityProjection projection = model.Project(10);
        Interval<Surface> bounds = projection.RateInterval(0.9);
        model.Bx[1].Should().BeNegative();
        Near(
            [bounds.Lower[0, 2010], bounds.Lower[1, 2010]],
            [projection.AtQuantile(0.05).Rates[0, 2010], projection.AtQuantile(0.95).Rates[1, 2010]],
            1e-14
        );
        projection
            .Years.Select(year => bounds.Upper[1, year] / bounds.Lower[1, year])
            .Should()
            .BeInAscendingOrder()
            .And.OnlyContain(ratio => ratio > 1);
        Near(
            projection.Simulate(new() { Paths = 50_000 }).RateQuantile(0.05)[1, 2010] / bounds.Lower[1, 2010],
            1,
            0.01
        );
    }

    [Fact]
    public void A_seed_repeats_on_any_number_of_threads_and_whatever_the_horizon_or_the_number_of_paths()
    {
        double[,] many = Model.Project(30).Simulate(new() { Paths = 500, Seed = 9 }).ToArray();
        many.Should()
            .BeEquivalentTo(
                Model
                    .Project(30)
                    .Simulate(
                        new()
                        {
                            Paths = 500,
                            Seed = 9,
                            MaxThreads = 1,
                        }
                    )
                    .ToArray()
            );
        Model
            .Project(10)
            .Simulate(new() { Paths = 8, Seed = 9 })[7]
            .Kt[2033]
            .Should()
            .Be(many[7, 9])
            .And.NotBe(Model.Project(10).Simulate(new() { Seed = 10 })[7].Kt[2033]);
    }

    [Fact]
    public void Paths_run_through_skipped_years_at_the_end()
    {
        SimulatedPaths paths = Simulated
            .Country.FitLeeCarter(new() { SkipYears = [2022, 2023] })
            .Project(4)
            .Simulate(new() { Paths = 3 });
        paths.ToArray().Cast<double>().TakeLast(4).Should().Equal(paths[2].Kt.ToArray());
    }

    // The draws are part of the promise to users. These come from an independent implementation of SplitMix64 and the
    // ziggurat.
    [Fact]
    public void A_seed_gives_the_same_draws_in_every_release()
    {
        Curve k = Model.Project(3, new() { Drift = 0, Sigma = 1 }).Simulate(new() { Seed = 42 })[5].Kt;
        Near(
            k.ToArray().Select(value => value - Model.Kt[2023]),
            [-0.12273590256842325, -1.3505370730839619, -1.7198906978883024],
            1e-12
        );
    }

    [Fact]
    public void An_observed_jump_off_starts_from_the_given_rates_and_leaves_k_alone()
    {
        MortalityProjection projection = Model.Project(5, new() { JumpOff = JumpOff.Observed });
        Near(
            Model.Ages.Select(age => projection.Rates[age, 2025] / Model.Data.Rates[age, 2023]),
            Model.Ages.Select(age => Math.Exp(2 * projection.Drift * Model.Bx[age])),
            1e-12
        );
        projection.Kt.ToArray().Should().Equal(Model.Project(5).Kt.ToArray());
        Near(projection.PeriodLifeTable(2025).Rates.ToArray(), projection.Rates.Column(2025).ToArray(), 1e-14);
    }

    [Fact]
    public void A_drift_or_sigma_that_is_set_is_used_and_noted()
    {
        MortalityProjection projection = Model.Project(4, new() { Drift = -3, Sigma = 0 });
        Near(projection.KtInterval().Lower[2027], Model.Kt[2023] - 12, 1e-12);
        projection.Notes.NoteOf(NoteKind.Scenario).Should().Contain("drift is set to -3");
        Refuses<MortalityException>(() => Model.Project(100, new() { Drift = 1e6 }).Rates, "*too large*");
    }

    [Fact]
    public void An_unusual_last_year_is_noted_with_the_drift_without_it()
    {
        double[] k = Simulated.Walk(30, 2);
        Simulated.Population(k).FitLeeCarter().Project(1).Notes.Should().BeEmpty();
        k[^1] += 8;
        Simulated
            .Population(k)
            .FitLeeCarter()
            .Project(1)
            .Notes.NoteOf(NoteKind.UnusualLastYears)
            .Should()
            .Contain("years 2017-2019")
            .And.Contain(Text($"{(k[^4] - k[0]) / 26:G4} without"))
            .And.Contain("SkipYears");
    }

    [Fact]
    public void A_fit_far_from_the_last_year_points_to_the_observed_jump_off()
    {
        LeeCarterModel model = Simulated
            .Population(Simulated.Walk(40, 2), change: (age, year, deaths) =>
                year == 2029 && age == 60 ? 20 * deaths : deaths
            )
            .FitLeeCarter();
        model.Project(1).Notes.NoteOf(NoteKind.JumpOffGap).Should().Contain("JumpOff.Observed");
        model.Project(1, new() { JumpOff = JumpOff.Observed }).Notes.NoteOf(NoteKind.JumpOffGap).Should().BeNull();
    }

    [Fact]
    public void A_cohort_follows_the_diagonal_of_the_fit_and_of_its_own_scenario()
    {
        MortalityProjection projection = Model.Project(80);
        SimulatedPaths paths = projection.Simulate();
        foreach (
            Func<Scenario> scenario in (Func<Scenario>[])
                [() => projection.Central, () => projection.AtQuantile(0.9), () => paths[3]]
        )
        {
            foreach (int born in (int[])[1920, 1950, 1959, 1990])
            {
                Surface future = scenario().Rates;
                Near(
                    scenario().CohortLifeTable(born, 65).Rates.ToArray(),
                    Enumerable
                        .Range(65, 36)
                        .Select(age => (born + age > 2023 ? future : Model.FittedRates)[age, born + age]),
                    1e-14
                );
            }
        }
    }

    [Fact]
    public void A_year_without_k_takes_the_line_between_its_neighbours_or_the_drift()
    {
        LeeCarterModel model = Simulated
            .Population([4, 3, 99, 0, -2, 99])
            .FitLeeCarter(new() { SkipYears = [1992, 1995] });
        Near(
            [model.PeriodLifeTable(1992).Rates[60], model.PeriodLifeTable(1995).Rates[60]],
            ((double[])[1.5, -3.5]).Select(k => Math.Exp(Simulated.A[0] + Simulated.B[0] * k)),
            1e-11
        );
    }

    [Fact]
    public void A_table_beyond_the_horizon_names_the_horizon_that_it_needs()
    {
        Refuses<ArgumentException>(
            () => Model.Project(20).CohortLifeTable(1961, 65),
            "*in 2061*horizon of at least 38*"
        );
        Refuses<ArgumentException>(() => Model.Project(20).PeriodLifeTable(2050), "*horizon of at least 27*");
        Refuses<ArgumentException>(() => Model.Project(20).CohortLifeTable(1900, 65), "*Start from age 70*");
        Refuses<ArgumentException>(
            () => Model.Project(20).RateInterval(95),
            "level must be above 0 and below 1, but is 95. For 95%, pass 0.95.*"
        );
    }

    [Fact]
    public void A_distribution_has_the_statistics_of_its_values_and_the_notes_of_its_tables()
    {
        SimulatedPaths paths = Simulated
            .Country.ForAges(55, 89)
            .FitLeeCarter()
            .Project(10)
            .Simulate(new() { Paths = 201 });
        PathDistribution spread = paths.Distribution(path => path.PeriodLifeTable(2030).LifeExpectancy(65));
        double[] sorted =
        [
            .. Enumerable.Range(0, 201).Select(path => paths[path].PeriodLifeTable(2030).LifeExpectancy(65)).Order(),
        ];
        Near(
            [
                spread.Mean,
                spread.StandardDeviation,
                spread.Quantile(0.9525),
                spread.UpperTailMean(0.9525),
                spread.LowerTailMean(0.0125),
            ],
            [
                sorted.Mean(),
                sorted.StandardDeviation(),
                (sorted[190] + sorted[191]) / 2,
                sorted[191..].Average(),
                sorted[..3].Average(),
            ],
            1e-12
        );
        spread.Notes.NoteOf(NoteKind.TableEnd).Should().Contain("overstates");
        Refuses<ArgumentException>(() => paths.Distribution(_ => double.NaN), "*on path 0 it is NaN*");

        LifeExpectancyForecast forecast = paths.LifeExpectancy(65, new() { Level = 0.9 });
        Near(
            [forecast.Interval.Lower[2030], forecast.Central[2030]],
            [sorted[10], paths.Projection.PeriodLifeTable(2030).LifeExpectancy(65)],
            1e-12
        );
    }

    [SkippableTheory]
    [MemberData(nameof(Places.Countries), MemberType = typeof(Places))]
    public void Every_real_population_reaches_a_valid_life_table(string country)
    {
        foreach (MortalityData all in Enum.GetValues<Sex>().Select(sex => Hmd.Load(Places.Shared("hmd", country), sex)))
        {
            IEnumerable<MortalityRates> variants =
                from years in new[] { all, all.ForYears(1990, all.Years.Last) }
                from ages in new[] { years, years.PoolAgesFrom(100) }
                from rates in new MortalityRates[] { ages, ages.Graduate() }
                select rates;
            foreach (
                LifeTable table in variants.Select(rates => rates.FitLeeCarter().Project(30).PeriodLifeTable(2050))
            )
            {
                table.DeathProbabilities.ToArray().Should().OnlyContain(q => q >= 0 && q <= 1);
                table.Survivors.ToArray().Should().BeInDescendingOrder();
                table.LifeExpectancies.ToArray().Should().OnlyContain(years => years > 0 && double.IsFinite(years));
                table.LifeExpectancy(0).Should().BeInRange(50, 100);
            }
        }
    }
}
