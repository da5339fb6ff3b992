namespace Mortality.Tests.Projection;

public class LifeTableTests
{
    private static readonly LifeTableOptions Uniform = new() { Assumption = DeathAssumption.UniformDeaths };

    [Theory]
    [InlineData(30)]
    [InlineData(40)]
    public void A_constant_rate_gives_the_exponential_law_at_any_age_and_over_any_span(int lastAge)
    {
        LifeTable table = LifeTable.FromRates(CurveOf(30, lastAge, _ => 0.1));
        foreach (double age in (double[])[30, 33.7, 40, 55.5])
        {
            Near(table.LifeExpectancy(age), 10, 1e-12);
            Near(table.CurtateLifeExpectancy(age), 1 / (Math.Exp(0.1) - 1), 1e-12);
            Near(table.TemporaryLifeExpectancy(age, 12.25), 10 * (1 - Math.Exp(-1.225)), 1e-12);
            Near(table.SurvivalProbability(age, 12.25), Math.Exp(-1.225), 1e-12);
            Near(table.AgeAtDeathQuantile(age, 0.5), age + 10 * Math.Log(2), 1e-12);
        }
    }

    [Fact]
    public void Uniform_deaths_give_de_Moivres_law()
    {
        LifeTable table = LifeTable.FromSurvivors(CurveOf(50, 100, x => 100 - x), Uniform);

        table.Ages.Last.Should().Be(99);
        table.HasOpenAgeGroup.Should().BeFalse();
        table.Survivors[50].Should().Be(100_000);
        Near(table.LifeExpectancy(60), 20, 1e-12);
        Near(table.LifeExpectancy(60.5), 19.75, 1e-12);
        Near(table.CurtateLifeExpectancy(60), 19.5, 1e-12);
        Near(table.DeathProbability(60.5, 3.95), 0.1, 1e-12);
        Near(table.AgeAtDeathQuantile(60.5, 0.25), 70.375, 1e-12);
        Near(table.SurvivalProbability(60, 45), 0, 1e-12);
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
        double[] l = table.Survivors.ToArray();
        double[] d = table.Deaths.ToArray();
        double[] lived = table.PersonYears.ToArray();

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
        LifeTableOptions options = Uniform with { Sex = sex };
        double q = RateConversion.ToDeathProbability(rate, age: 0, options);

        Near(q, rate / (1 + (1 - share) * rate), 1e-13);
        Near(RateConversion.ToRate(q, age: 0, options), rate, 1e-13);
    }

    [Fact]
    public void Conversions_keep_their_digits_for_tiny_rates_and_never_pass_1()
    {
        Near(RateConversion.ToDeathProbability(1e-12, age: 5) / 1e-12, 1 - 5e-13, 1e-15);
        Near(RateConversion.ToRate(1e-12, age: 5) / 1e-12, 1 + 5e-13, 1e-15);
        RateConversion.ToDeathProbability(3, age: 105, Uniform).Should().Be(1);
        RateConversion.ToRate(1, age: 105).Should().Be(2);
    }

    [Fact]
    public void A_table_of_q_ends_at_its_first_1_or_one_age_later()
    {
        LifeTable cutShort = LifeTable.FromDeathProbabilities(Curve.ByAge(90, [0.5, 1, 0.3]));
        LifeTable lengthened = LifeTable.FromDeathProbabilities(Curve.ByAge(90, [0.5]));
        foreach (LifeTable table in (LifeTable[])[cutShort, lengthened])
        {
            table.Ages.Last.Should().Be(91);
            Near(table.Rates[91], 2, 1e-13);
            Near(table.PersonYears[91], 25_000, 1e-13);
            Near(table.LifeExpectancy(90), 0.5 / Math.Log(2) + 0.25, 1e-13);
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
        LifeTable notOpen = Simulated.Country.ForAges(55, 89).PeriodLifeTable(2000);
        notOpen.Notes.NoteOf(NoteKind.TableEnd).Should().ContainAll("89", "overstates", "Closure");

        LifeTable longLived = Simulated.OneYear(100, deaths: [1], exposures: [1000]).PeriodLifeTable(2000);
        longLived.Notes.NoteOf(NoteKind.ImplausibleRates).Should().Contain("only 0.001");

        Refuses<MortalityException>(() => LifeTable.FromRates(Curve.ByAge(0, [0.1, 0])), "*infinite*");
    }

    [Fact]
    public void A_rate_too_high_for_uniform_deaths_becomes_the_open_last_age()
    {
        MortalityData data = Simulated.OneYear(100, deaths: [5, 25, 5], exposures: [10, 10, 10]);
        LifeTable table = data.PeriodLifeTable(2000, Uniform);

        table.Ages.Last.Should().Be(101);
        table.LifeExpectancy(101).Should().Be(0.4);
        table.Notes.NoteOf(NoteKind.TableEnd).Should().Contain("At age 101");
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
    public void A_shock_multiplies_q_and_an_open_last_age_stays_open_below_1()
    {
        LifeTable table = LifeTable.FromRates(Curve.ByAge(99, [0.2, 0.7]));

        LifeTable light = table.Shock(0.8);
        Near(light.DeathProbabilities[99], 0.8 * table.DeathProbabilities[99], 1e-14);
        Near(light.DeathProbability(107, 1), 0.8 * (1 - Math.Exp(-0.7)), 1e-14);
        light.HasOpenAgeGroup.Should().BeTrue();

        LifeTable heavy = table.Shock(2.5);
        heavy.HasOpenAgeGroup.Should().BeFalse();
        heavy.LifeExpectancy(100).Should().Be(0.5);

        table.Shock(9).Ages.Last.Should().Be(99);
        Simulated.Makeham().Shock(0.8).Ages.Last.Should().Be(Simulated.Makeham().Ages.Last);
    }

    [Fact]
    public void A_table_can_be_ended_before_or_after_its_open_age()
    {
        LifeTable table = LifeTable.FromRates(Curve.ByAge(99, [0.2, 0.7]));

        table.EndAt(99).LifeExpectancy(99).Should().Be(0.5);
        Near(table.EndAt(105).SurvivalProbability(99, 6), table.SurvivalProbability(99, 6), 1e-14);
        Near(table.EndAt(105).SurvivalProbability(99, 7), 0, 1e-14);
    }

    [Fact]
    public void A_smoothed_portfolio_gives_a_table_with_its_notes()
    {
        SmoothedCurve fit = SampleData.Annuitants().Smooth().Extend(new(55, 120));
        fit.ToLifeTable().Rates.ToArray().Should().Equal(fit.Rates.ToArray());
        fit.ToLifeTable().Notes.Should().Contain(fit.Notes);
        Near(fit.RateInterval(0.9).Upper[100], Math.Exp(fit.FittedInterval(0.9).Upper[100]), 1e-15);
    }
}
