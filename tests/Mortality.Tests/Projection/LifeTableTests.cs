using System.Globalization;

namespace Mortality.Tests.Projection;

public class LifeTableTests
{
    private static readonly LifeTableOptions Uniform = new() { Assumption = DeathAssumption.UniformDeaths };

    [Fact]
    public void A_constant_rate_gives_the_exponential_law_at_any_age_and_over_any_span()
    {
        foreach (
            LifeTable table in (LifeTable[])
                [LifeTable.FromRates(CurveOf(30, 40, _ => 0.1)), LifeTable.FromRates(Curve.ByAge(30, [0.1]))]
        )
        {
            foreach (double age in (double[])[30, 33.7, 40, 55.5])
            {
                Near(
                    [
                        table.LifeExpectancy(age),
                        table.CurtateLifeExpectancy(age),
                        table.TemporaryLifeExpectancy(age, 12.25),
                        table.SurvivalProbability(age, 12.25),
                        table.AgeAtDeathQuantile(age, 0.5),
                    ],
                    [
                        10,
                        1 / (Math.Exp(0.1) - 1),
                        10 * (1 - Math.Exp(-1.225)),
                        Math.Exp(-1.225),
                        age + 10 * Math.Log(2),
                    ],
                    1e-12
                );
            }
        }
    }

    [Fact]
    public void Uniform_deaths_give_de_Moivres_law()
    {
        LifeTable table = LifeTable.FromSurvivors(CurveOf(50, 100, x => 100 - x), Uniform);
        (table.Ages.Last, table.HasOpenAgeGroup, table.Survivors[50]).Should().Be((99, false, 100_000));
        Near(
            [
                table.LifeExpectancy(60),
                table.LifeExpectancy(60.5),
                table.CurtateLifeExpectancy(60),
                table.DeathProbability(60.5, 3.95),
                table.AgeAtDeathQuantile(60.5, 0.25),
                table.SurvivalProbability(60, 45),
            ],
            [20, 19.75, 19.5, 0.1, 70.375, 0],
            1e-12
        );
        Refuses<ArgumentException>(
            () => table.LifeExpectancy(100),
            "age must be at least 50 and below 100, where the table ends*"
        );
    }

    [Theory]
    [InlineData(DeathAssumption.ConstantForce)]
    [InlineData(DeathAssumption.UniformDeaths)]
    public void The_columns_obey_their_definitions(DeathAssumption assumption)
    {
        LifeTable table = Simulated.Country.PeriodLifeTable(2020, new() { Assumption = assumption });
        double[] l = table.Survivors.ToArray(),
            d = table.Deaths.ToArray(),
            lived = table.PersonYears.ToArray();
        Near(d, l.Zip(l.Skip(1).Append(0), (now, next) => now - next), 1e-9);
        Near(d.Zip(lived, (deaths, years) => deaths / years), Simulated.Country.Rates.Column(2020).ToArray(), 1e-13);
        Near(table.PersonYearsAbove.ToArray(), lived.Select((_, i) => lived[i..].Sum()), 1e-12);
        Near(table.TemporaryLifeExpectancy(0, 1e4), table.LifeExpectancy(0), 1e-13);
        table.DeathProbabilities[100].Should().Be(1);
    }

    [Theory]
    [InlineData(Sex.Male, 0.01, 0.1293355)]
    [InlineData(Sex.Male, 0.05, 0.1913305)]
    [InlineData(Sex.Female, 0.01, 0.1284773)]
    [InlineData(Sex.Female, 0.05, 0.2407145)]
    [InlineData(Sex.Total, 0.2, 0.30663)]
    public void Infants_follow_Andreev_and_Kingkade_both_ways(Sex sex, double rate, double share)
    {
        double q = RateConversion.ToDeathProbability(rate, 0, Uniform with { Sex = sex });
        Near(
            [q, RateConversion.ToRate(q, 0, Uniform with { Sex = sex })],
            [rate / (1 + (1 - share) * rate), rate],
            1e-13
        );
    }

    [Fact]
    public void Conversions_keep_their_digits_for_tiny_rates_and_never_pass_1()
    {
        Near(
            [RateConversion.ToDeathProbability(1e-12, 5) / 1e-12, RateConversion.ToRate(1e-12, 5) / 1e-12],
            [1 - 5e-13, 1 + 5e-13],
            1e-15
        );
        (RateConversion.ToDeathProbability(3, 105, Uniform), RateConversion.ToRate(1, 105)).Should().Be((1, 2));
    }

    [Fact]
    public void A_table_of_q_ends_at_its_first_1_or_one_age_later()
    {
        LifeTable ended = LifeTable.FromDeathProbabilities(Curve.ByAge(90, [0.5, 1, 0.3])),
            open = LifeTable.FromDeathProbabilities(Curve.ByAge(90, [0.5]));
        foreach (LifeTable table in (LifeTable[])[ended, open])
        {
            Near(
                [table.Ages.Last, table.Rates[91], table.PersonYears[91], table.LifeExpectancy(90)],
                [91, 2, 25_000, 0.5 / Math.Log(2) + 0.25],
                1e-13
            );
            table.Notes.NoteOf(NoteKind.TableEnd).Should().Contain("91");
        }

        LifeTable.FromDeathProbabilities(Curve.ByAge(90, [1])).LifeExpectancy(90).Should().Be(0.5);
    }

    [Fact]
    public void An_observed_table_takes_zero_rates_and_pools_its_thin_top()
    {
        LifeTable table = Simulated.OneYear(98, [0, 4, 0, 1, 0, 0], [10, 8, 3, 0, 1, 0]).PeriodLifeTable(2000);
        table.Rates.ToArray().Should().Equal(0, 0.5, 0, 1);
        table.Notes.NoteOf(NoteKind.AgesPooled).Should().Contain("101-103").And.Contain("Closure");
        Refuses<MortalityException>(
            () => Simulated.OneYear(30, [1, 0, 5], [9, 0, 9]).PeriodLifeTable(2000),
            "*no rate at age 31*Graduate*"
        );
        Refuses<MortalityException>(() => Simulated.OneYear(30, [0, 0], [9, 9]).PeriodLifeTable(2000), "Nobody died*");
    }

    [Fact]
    public void Doubtful_last_ages_carry_a_note_and_an_endless_one_is_refused()
    {
        Simulated
            .Country.ForAges(55, 89)
            .PeriodLifeTable(2000)
            .Notes.NoteOf(NoteKind.TableEnd)
            .Should()
            .Contain("89")
            .And.Contain("overstates")
            .And.Contain("Closure");
        Simulated
            .OneYear(100, [1], [1000])
            .PeriodLifeTable(2000)
            .Notes.NoteOf(NoteKind.ImplausibleRates)
            .Should()
            .Contain("only 0.001");
        LifeTable cut = Simulated.OneYear(100, [5, 25, 5], [10, 10, 10]).PeriodLifeTable(2000, Uniform);
        (cut.Ages.Last, cut.LifeExpectancy(101)).Should().Be((101, 0.4));
        cut.Notes.NoteOf(NoteKind.TableEnd).Should().Contain("At age 101");
        Refuses<MortalityException>(() => LifeTable.FromRates(Curve.ByAge(0, [0.1, 0])), "*infinite*");
    }

    [Fact]
    public void Own_values_are_checked()
    {
        Refuses<ArgumentException>(
            () => LifeTable.FromDeathProbabilities(Curve.ByAge(60, [0.5, 12])),
            "q must be from 0 to 1 (not per cent or per thousand), but at age 61 it is 12.*"
        );
        Refuses<ArgumentException>(
            () => LifeTable.FromSurvivors(Curve.ByAge(60, [10, 11])),
            "l must*never rise, but at age 61*"
        );
        Refuses<ArgumentException>(
            () => LifeTable.FromRates(Curve.ByAge(60, [double.NaN, 1])),
            "m must be finite*age 60*"
        );
        Refuses<ArgumentException>(
            () => LifeTable.FromRates(Curve.ByAge(60, [1]), new() { Closure = Closure.Kannisto }),
            "*deaths and exposures*"
        );
    }

    [Fact]
    public void Kannistos_closure_recovers_its_own_curve_and_starts_where_deaths_are_few()
    {
        double[] exposures = [.. Enumerable.Range(70, 31).Select(x => 2e4 * Math.Exp(-0.25 * (x - 70)))];
        double[] deaths =
        [
            .. exposures.Select((exposure, i) => exposure * Kannisto(70 + i) * (i is < 10 or 30 ? 1.5 : 1)),
        ];
        MortalityData data = Simulated.OneYear(70, deaths, exposures);
        LifeTable table = data.PeriodLifeTable(2000, new() { Closure = Closure.Kannisto });
        Near(table.Rates.ToArray(), Enumerable.Range(70, 51).Select(x => Kannisto(x) * (x < 80 ? 1.5 : 1)), 1e-10);
        table
            .Notes.NoteOf(NoteKind.Closure)
            .Should()
            .Contain(Text($"from age {70 + Array.FindIndex(deaths, 10, count => count <= 100)} to 120"));
        data.ForAges(70, 89)
            .PeriodLifeTable(2000, new() { Closure = Closure.Kannisto.From(95).To(110) })
            .Notes.NoteOf(NoteKind.Closure)
            .Should()
            .Contain("from age 90 to 110");

        Refuses<FitException>(
            () => data.ForAges(70, 83).PeriodLifeTable(2000, new() { Closure = Closure.Kannisto }),
            "*needs 5 single ages*has 4*"
        );
        Refuses<FitException>(
            () =>
                Simulated
                    .OneYear(80, [9, 8, 7, 6, 5, 4], [99, 99, 99, 99, 99, 99])
                    .PeriodLifeTable(2000, new() { Closure = Closure.Kannisto }),
            "*do not rise*"
        );

        static double Kannisto(int age) => 1 / (1 + Math.Exp(2.8 - 0.12 * (age + 0.5 - 80)));
    }

    [Fact]
    public void A_closed_cohort_is_the_diagonal_of_closed_years()
    {
        MortalityProjection projection = Simulated.Country.ForAges(55, 89).FitLeeCarter().Project(60);
        var closed = new LifeTableOptions { Closure = Closure.Kannisto };
        LifeTable cohort = projection.CohortLifeTable(1930, 65, closed);
        Near(
            cohort.Rates.ToArray(),
            Enumerable.Range(65, 56).Select(age => projection.PeriodLifeTable(1930 + age, closed).Rates[age]),
            1e-12
        );
        cohort.LifeExpectancy(65).Should().BeLessThan(projection.CohortLifeTable(1930, 65).LifeExpectancy(65));
        cohort.Notes.NoteOf(NoteKind.TableEnd).Should().BeNull();
    }

    [Fact]
    public void A_shock_multiplies_q_and_an_open_last_age_stays_open_below_1()
    {
        LifeTable table = LifeTable.FromRates(Curve.ByAge(99, [0.2, 0.7])),
            light = table.Shock(0.8),
            heavy = table.Shock(2.5);
        Near(
            [light.DeathProbabilities[99], light.DeathProbability(107, 1)],
            [0.8 * table.DeathProbabilities[99], 0.8 * (1 - Math.Exp(-0.7))],
            1e-14
        );
        (light.HasOpenAgeGroup, heavy.HasOpenAgeGroup, heavy.LifeExpectancy(100), table.Shock(9).Ages.Last)
            .Should()
            .Be((true, false, 0.5, 99));
        Simulated.Makeham().Shock(0.8).Ages.Last.Should().Be(Simulated.Makeham().Ages.Last);
    }

    [Fact]
    public void A_table_can_be_ended_before_or_after_its_open_age()
    {
        LifeTable table = LifeTable.FromRates(Curve.ByAge(99, [0.2, 0.7]));
        table.EndAt(99).LifeExpectancy(99).Should().Be(0.5);
        Near(
            [table.EndAt(105).SurvivalProbability(99, 6), table.EndAt(105).SurvivalProbability(99, 7)],
            [table.SurvivalProbability(99, 6), 0],
            1e-14
        );
    }

    [Fact]
    public void A_smoothed_portfolio_gives_a_table_with_its_notes()
    {
        SmoothedCurve fit = SampleData.Annuitants().Smooth().Extend(new(55, 120));
        fit.ToLifeTable().Rates.ToArray().Should().Equal(fit.Rates.ToArray());
        fit.ToLifeTable().Notes.Should().Contain(fit.Notes);
        Near(fit.RateInterval(0.9).Upper[100], Math.Exp(fit.FittedInterval(0.9).Upper[100]), 1e-15);
    }

    [SkippableTheory]
    [InlineData(Sex.Female, "fltper_1x1.txt")]
    [InlineData(Sex.Male, "mltper_1x1.txt")]
    public void Every_table_that_HMD_publishes_for_Estonia_is_rebuilt(Sex sex, string file)
    {
        string folder = Places.Shared("hmd", "EST");
        Dictionary<Sex, MortalityData> data = new[] { Sex.Female, Sex.Male }.ToDictionary(
            each => each,
            each => Hmd.Load(folder, each)
        );
        IGrouping<int, double>[] published =
        [
            .. File.ReadLines(Path.Combine(folder, file))
                .Skip(3)
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .GroupBy(
                    cells => int.Parse(cells[0], CultureInfo.InvariantCulture),
                    cells => double.Parse(cells[^1], CultureInfo.InvariantCulture)
                ),
        ];
        published.Should().HaveCount(66);
        foreach (IGrouping<int, double> year in published)
        {
            int from = Enumerable
                .Range(80, 15)
                .FirstOrDefault(age => data.Values.Any(each => each.ObservedDeaths[age, year.Key] <= 100), 95);
            LifeTable table = data[sex]
                .PeriodLifeTable(year.Key, Uniform with { Closure = Closure.Kannisto.From(from).To(110) });
            Near(table.LifeExpectancies.ToArray().Zip(year, (ours, theirs) => ours - theirs), new double[111], 0.02);
        }
    }
}
