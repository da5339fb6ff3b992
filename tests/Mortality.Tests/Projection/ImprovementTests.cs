using static Mortality.Tests.Gompertz;

namespace Mortality.Tests.Projection;

public class ImprovementTests
{
    private static readonly LifeTable Base = LifeTable.FromDeathProbabilities(
        CurveOf(FirstAge, LastAge, age => Q(age))
    );

    private static readonly ImprovementScale ByYear = ImprovementScale.FromRates(
        new Surface(
            new Axis("age", 65, 66),
            new Axis("year", 2011, 2012),
            new[,]
            {
                { 0.01, 0.02 },
                { 0.03, -0.04 },
            }
        )
    );

    public static TheoryData<string> FormsOfOneScale =>
        [
            "age,2011,2012\n65,0.01,0.02\n66,0.03,-0.04",
            "Scale MP\n\nAge;2011;2012+\n≤ 65;1%;2%\n66;3,0%;-4%",
            "year,65,66\n2011,0.01,0.03\n2012,0.02,-0.04",
            "age,year,improvement\n65,2011,0.01\n65,2012,0.02\n66,2011,0.03\n66,2012,-0.04",
            Xtbml.File(Xtbml.Grid([65, 66], "Year", new(2011, 2012), (age, year) => ByYear[age, year]), content: 22),
        ];

    public static TheoryData<string, string> NoScales =>
        new()
        {
            { "age,improvement\n65,1.5\n66,1.2", "*the rate at age 65 is 1.5*State the unit*" },
            { "age,2011,2012\n65,0.99,0.98\n66,0.99,0.98", "*the median rate is 0.985*" },
            { "age,2011,2012\n65,0.01,\n66,0.01,0.01", "*no rate in 1 cell (age 65; year 2012)*" },
            { "age,improvement\n60,0.01\n65,0.01\n70,0.01", "*60, 65*" },
            { "age,qx\n65,0.01\n66,0.011", "*age and improvement*" },
            { Xtbml.File(Xtbml.ByAge([65, 66], _ => 0.01)), "*is not an improvement scale*" },
            { Xtbml.File(Xtbml.ByAge([65, 66], _ => -0.01), content: 22), "*sign is the opposite*" },
            { Xtbml.File(Xtbml.ByAge([65, 66], _ => 0.05), content: 22, id: 2963), "*exponents*" },
            { Xtbml.File(Xtbml.Grid([65], "Year", new(1, 3), (_, _) => 0.01), content: 22), "*years are 1-3*" },
        };

    [Fact]
    public void A_years_rate_leads_into_that_year_and_the_edges_repeat()
    {
        MortalityBasis basis = Base.WithImprovement(ByYear, baseYear: 2010);
        LifeTable cohort = basis.CohortLifeTable(born: 1946, fromAge: 64);

        double[] expected = [Q(64), Q(65) * 0.99, Q(66) * 0.97 * 1.04, Q(67) * 0.97 * 1.04 * 1.04];
        Near(cohort.DeathProbabilities.ToArray()[..4], expected, 1e-16);
        Near(basis.PeriodLifeTable(2008).DeathProbabilities[60], Q(60) / 0.99 / 0.99, 1e-16);
        Near(Base.WithImprovement(ByYear, 2012).PeriodLifeTable(2011).DeathProbabilities[65], Q(65) / 0.98, 1e-16);
    }

    [Fact]
    public void A_table_keeps_its_end_unless_worsening_brings_it_forward()
    {
        var falling = ImprovementScale.FromRates(Curve.ByAge(60, [0.02]));

        Base.WithImprovement(falling, 2000).PeriodLifeTable(2050).DeathProbabilities[LastAge].Should().Be(1);
        Base.WithImprovement(falling, 2000).PeriodLifeTable(1920).Ages.Last.Should().BeLessThan(LastAge);
    }

    // The example of Minnesota Rules 2752.0025, and then a tie that binary arithmetic puts just below one half.
    [Theory]
    [InlineData(0.000741, 0.01, 1, 0.000734)]
    [InlineData(0.000741, 0.01, 2, 0.000726)]
    [InlineData(0.00065, 0.01, 1, 0.000644)]
    [InlineData(0.00015, 0.01, 1, 0.000149)]
    public void Rounding_is_done_once_with_ties_upward(double q, double rate, int years, double expected)
    {
        var scale = ImprovementScale.FromRates(Curve.ByAge(30, [rate]));
        LifeTable table = LifeTable.FromDeathProbabilities(Curve.ByAge(30, [q, 1]));

        MortalityBasis basis = table.WithImprovement(scale, 2012, new() { RoundTo = 6 });

        basis.PeriodLifeTable(2012 + years).DeathProbabilities[30].Should().Be(expected);
    }

    [Theory]
    [MemberData(nameof(FormsOfOneScale))]
    public void Every_form_of_a_scale_gives_the_same_rates(string text)
    {
        ImprovementScale scale = ImprovementScale.Read(Streams.Of(text));

        (scale.Ages, scale.Years).Should().Be((ByYear.Ages, ByYear.Years));
        scale.Cells.Should().Equal(ByYear.Cells);
    }

    [Theory]
    [MemberData(nameof(NoScales))]
    public void What_is_no_scale_is_refused(string text, string message) =>
        Refuses<DataFileException>(() => ImprovementScale.Read(Streams.Of(text)), message);

    [Fact]
    public void A_scale_is_read_for_one_sex_and_in_its_unit_and_a_mismatch_is_noted()
    {
        var options = new TableOptions { Sex = Sex.Female, Unit = TableUnit.Percent };
        var scale = ImprovementScale.Read(Streams.Of("age,male,female\n65,1.5,1.25"), options);
        LifeTable men = Simulated.Country.PeriodLifeTable(2020);

        scale[65, 2000].Should().Be(0.0125);
        men.WithImprovement(scale, 2020).Notes.NoteOf(NoteKind.SexesDiffer).Should().Contain("for females");
    }

    [Fact]
    public void A_base_year_that_is_far_off_is_implausible() =>
        Base.WithImprovement(ByYear, baseYear: 212)
            .PeriodLifeTable(2025)
            .Notes.NoteOf(NoteKind.ImplausibleRates)
            .Should()
            .Contain("from 212");

    [Fact]
    public void A_scenarios_scale_carries_its_own_period_table_to_its_own_cohorts()
    {
        MortalityProjection projection = Simulated.Model.Project(horizon: 50);
        foreach (Scenario scenario in (Scenario[])[projection.Central, projection.Simulate()[7]])
        {
            MortalityBasis basis = scenario.PeriodLifeTable(2015).WithImprovement(scenario.ToImprovementScale(), 2015);

            LifeTable cohort = basis.CohortLifeTable(born: 1950, fromAge: 60);

            cohort.HasOpenAgeGroup.Should().BeTrue();
            Near(cohort.Rates.ToArray(), scenario.CohortLifeTable(1950, 60).Rates.ToArray(), 1e-13);
        }
    }

    [Fact]
    public void A_scale_has_neither_the_jump_off_nor_a_paths_last_shock_for_ever()
    {
        MortalityProjection fitted = Simulated.Model.Project(horizon: 10);
        MortalityProjection observed = Simulated.Model.Project(horizon: 10, new() { JumpOff = JumpOff.Observed });
        ImprovementScale central = fitted.ToImprovementScale();

        // The two differ only as q bends away from m.
        Near(observed.ToImprovementScale()[40, 2024], central[40, 2024], 1e-5);
        fitted.Simulate()[0].ToImprovementScale()[70, 2100].Should().Be(central[70, 2033]);
    }

    [Fact]
    public void A_scale_reads_back_from_csv_and_from_xtbml()
    {
        using var folder = new TempFolder();
        ImprovementScale scale = Simulated.Model.Project(horizon: 5).ToImprovementScale();

        scale.ToSheet().SaveCsv(folder["s.csv"]);
        scale.SaveXtbml(folder["s.xml"]);

        ImprovementScale.Load(folder["s.csv"]).Cells.Should().Equal(scale.Cells);
        ImprovementScale.Load(folder["s.xml"]).Cells.Should().Equal(scale.Cells);
    }

    [Fact]
    public void Joined_tables_change_at_the_age_and_end_as_the_older_does()
    {
        LifeTable employees = LifeTable.FromDeathProbabilities(CurveOf(20, 70, _ => 0.001));
        LifeTable open = Simulated.Country.PeriodLifeTable(2020);

        LifeTable joined = employees.JoinAt(62, open);

        (joined.DeathProbabilities[61], joined.Rates[62], joined.HasOpenAgeGroup)
            .Should()
            .Be((0.001, open.Rates[62], true));
        Near(joined.LifeExpectancy(62), open.LifeExpectancy(62), 1e-13);
        joined.Notes.NoteOf(NoteKind.TableEnd).Should().BeNull();
        Refuses<ArgumentOutOfRangeException>(() => employees.JoinAt(55, Base), "*55 is not in both 20-71 and 60-100*");
    }

    [Fact]
    public void A_smoothed_portfolio_is_closed_by_the_curve_that_its_rates_follow()
    {
        static double Logistic(int age) => 1 / (1 + Math.Exp(-0.12 * (age + 0.5 - 102)));
        var portfolio = new ExperienceCurve(CurveOf(60, 92, age => 1e6 * Logistic(age)), CurveOf(60, 92, _ => 1e6));
        SmoothedCurve fit = portfolio.Smooth(new() { Lambda = 1 });
        var options = new LifeTableOptions { Closure = Closure.Kannisto };

        LifeTable closed = fit.ToLifeTable(options);

        (closed.Ages.Last, closed.Rates[85]).Should().Be((120, fit.Rates[85]));

        // Smoothing this little moves the rates by about 1e-8.
        Near(closed.Rates[110], Logistic(110), 1e-6);
        Near(fit.Extend(new(60, 105)).ToLifeTable(options).Rates[110], Logistic(110), 1e-6);
    }
}
