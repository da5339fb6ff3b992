namespace Mortality.Tests.Data;

public class MortalityDataTests
{
    private const double Missing = double.NaN;

    private static MortalityData Small =>
        MortalityData.FromArrays(
            98,
            2000,
            new[,]
            {
                { 1.5, 0, Missing },
                { 2, 3, Missing },
                { 4, Missing, Missing },
                { 0, 0, Missing },
            },
            new double[,]
            {
                { 10, 10, 10 },
                { 8, 6, 8 },
                { 2, 5, 2 },
                { 0, 1, 0 },
            }
        );

    [Fact]
    public void Rates_are_deaths_over_exposure_and_missing_without_either() =>
        Small
            .Rates.Cells()
            .Should()
            .Equal(0.15, 0, Missing, 0.25, 0.5, Missing, 2, Missing, Missing, Missing, 0, Missing);

    [Fact]
    public void Pooling_sums_counts_and_never_mixes_in_half_a_cell()
    {
        MortalityData pooled = Small.PoolAgesFrom(99);
        pooled.Rates.Row(99).ToArray().Should().Equal(0.6, 3.0 / 7, Missing);
        pooled.HasOpenAgeGroup.Should().BeTrue();
        pooled.Notes.NoteOf(NoteKind.MissingCells).Should().Contain("year 2001");
        Small.PoolAgesFrom(102).HasOpenAgeGroup.Should().BeFalse();
    }

    [Fact]
    public void A_selection_is_open_only_if_it_keeps_the_open_age()
    {
        (Simulated.Country.ForAges(60, 100).HasOpenAgeGroup, Simulated.Country.ForAges(60, 99).HasOpenAgeGroup)
            .Should()
            .Be((true, false));
        Simulated.Country.ForLastYears(20).Years.Should().Equal(new InclusiveRange(2004, 2023));
        Refuses<ArgumentException>(
            () => Simulated.Country.ForYears(1960, 2000),
            "The years 1960-2000 reach outside the data: choose years within 1970-2023.*"
        );
    }

    [Fact]
    public void Validation_lists_each_cell_without_a_positive_rate() =>
        Small
            .ForYears(2000, 2001)
            .Validate()
            .Cells.Select(cell => (cell.Age, cell.Year, cell.Problem))
            .Should()
            .Equal(
                (98, 2001, CellProblem.NoDeaths),
                (100, 2001, CellProblem.Missing),
                (101, 2000, CellProblem.NoExposure),
                (101, 2001, CellProblem.NoDeaths)
            );

    [Fact]
    public void Wrong_arrays_are_refused()
    {
        Refuses<ArgumentException>(
            () => MortalityData.FromArrays(0, 2000, new double[2, 3], new double[3, 2]),
            "*same shape*2 by 3 and 3 by 2*"
        );
        Refuses<ArgumentException>(
            () =>
                MortalityData.FromArrays(
                    5,
                    2000,
                    new double[1, 2],
                    new double[,]
                    {
                        { 1, -4 },
                    }
                ),
            "exposures must be*at age 5, year 2001 there is -4*"
        );
    }

    [Fact]
    public void The_files_under_data_are_what_the_library_generates_and_say_that_they_are_simulated()
    {
        foreach (Sex sex in Enum.GetValues<Sex>())
        {
            MortalityData loaded = Hmd.Load(Places.Data("population"), sex);
            loaded.ObservedDeaths.Cells().Should().Equal(SampleData.Population(sex).ObservedDeaths.Cells());
            loaded.Exposures.Cells().Should().Equal(SampleData.Population(sex).Exposures.Cells());
            loaded.Notes.Should().ContainSingle().Which.Kind.Should().Be(NoteKind.SimulatedData);
            loaded.Source.Should().NotContain("Human Mortality Database");
        }

        ExperienceCurve
            .Load(Places.Data("annuitants.csv"))
            .Rates.ToArray()
            .Should()
            .Equal(SampleData.Annuitants().Rates.ToArray());
        ExperienceSurface
            .Load(Places.Data("long-term-care.csv"))
            .Rates.Cells()
            .Should()
            .Equal(SampleData.LongTermCare().Rates.Cells());
        Records
            .Load(Places.Data("records.csv"))
            .ToCurve()
            .Rates.ToArray()
            .Should()
            .Equal(SampleData.Lives().Tally().ToCurve().Rates.ToArray());
    }

    [Fact]
    public void The_simulated_population_is_lifelike()
    {
        Curve a = Simulated.Model.Ax,
            b = Simulated.Model.Bx;
        (a[0] > a[40], a[10] < a[1], a[21] > a[29], b[5] > b[65], b[65] > 3 * b[95])
            .Should()
            .Be((true, true, true, true, true));
        SampleData
            .Population(Sex.Male)
            .Validate()
            .Cells.Select(cell => cell.Problem)
            .Should()
            .Contain([CellProblem.NoDeaths, CellProblem.NoExposure]);
    }
}
