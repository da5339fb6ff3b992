namespace Mortality.Tests.Data;

public class TableUnitTests
{
    [Theory]
    [InlineData("Exposure (months)", TableUnit.Months, 1461 / 12.0)]
    [InlineData("exposure_days", TableUnit.Days, 4)]
    [InlineData("Exposure in weeks", TableUnit.Weeks, 28)]
    [InlineData("Population (thousands)", TableUnit.Thousands, 1_461_000)]
    [InlineData("Population, millions", TableUnit.Millions, 1_461_000_000)]
    public void A_unit_in_a_heading_is_refused_until_it_is_stated(string heading, TableUnit unit, double years)
    {
        string text = $"age;deaths;{heading}\n60;1;1461";

        Refuses<DataFileException>(() => Read(text, unit: null), $"*line 1: *from {unit}*TableOptions.Unit*");
        ExperienceCurve read = Read(text, unit);

        (read.Deaths[60], read.Exposures[60]).Should().Be((1, years));
        read.Notes.NoteOf(NoteKind.UnitConverted).Should().Contain(heading);
    }

    [Fact]
    public void A_unit_in_a_column_of_units_is_refused_until_it_is_stated()
    {
        const string Months = "age,deaths,exposure,unit\n60,1,24,person-months\n61,2,36,months";

        Refuses<DataFileException>(() => Read(Months, unit: null), "*the column 'unit' says*from months*");
        ExperienceCurve read = Read(Months, TableUnit.Months);

        (read.Deaths[61], read.Exposures[61]).Should().Be((2, 3));
    }

    [Theory]
    [InlineData("age,deaths,exposure,unit\n60,1,24,years")]
    [InlineData("age,deaths,exposure,unit\n60,1,24,1000")]
    [InlineData("age,deaths,exposure,rate,unit\n60,1,24,41.7,per 1000")]
    public void A_column_of_units_that_does_not_scale_the_counts_changes_nothing(string text) =>
        Read(text, unit: null).Exposures[60].Should().Be(24);

    [Fact]
    public void Rows_in_different_units_are_refused()
    {
        const string Mixed = "age,deaths,exposure,unit\n60,1,2,years\n61,2,36,months";

        Refuses<DataFileException>(() => Read(Mixed, TableUnit.Months), "*line 3: unit is 'months', but 'years'*");
    }

    [Fact]
    public void A_stated_unit_must_be_that_of_the_heading_unless_it_is_plain()
    {
        const string Months = "age,deaths,exposure (months)\n60,1,24";

        Refuses<DataFileException>(() => Read(Months, TableUnit.Days), "*from months, but days was stated*");
        Read(Months, TableUnit.Plain).Exposures[60].Should().Be(24);
    }

    [Fact]
    public void A_stated_unit_converts_the_column_that_it_suits_or_says_that_none_does()
    {
        const string Bare = "age,deaths,exposure\n60,1,24";

        Read(Bare, TableUnit.Months).Exposures[60].Should().Be(2);
        Read(Bare, TableUnit.PerThousand).Notes.Single().Message.Should().Contain("nothing is converted");
    }

    [Fact]
    public void Deaths_per_thousand_and_ages_in_months_are_never_converted()
    {
        Refuses<DataFileException>(
            () => Read("age,deaths per 1000,exposure\n60,1,24", TableUnit.PerThousand),
            "*Convert them*"
        );
        Refuses<DataFileException>(
            () => Read("age (months),deaths,exposure\n60,1,24", TableUnit.Months),
            "*years are needed*"
        );
        Refuses<DataFileException>(
            () => Records.Read(new StringReader("entry_age (months),exit_age (months),died\n60,70,1")),
            "*years are needed*"
        );
    }

    [Theory]
    [InlineData("Note: exposure is in person-months", true)]
    [InlineData("Population in thousands", true)]
    [InlineData("Note: the study ran for 36 months", false)]
    public void A_unit_above_or_below_the_table_earns_a_note(string prose, bool isUnit)
    {
        const string Bare = "age;deaths;exposure\n60;1;24";

        foreach (string text in new[] { $"{prose}\n{Bare}", $"{Bare}\n{prose}" })
            Read(text, unit: null).Notes.Any(note => note.Remedies.Contains(Remedy.StateUnit)).Should().Be(isUnit);
    }

    [Fact]
    public void A_population_converts_its_unit_too()
    {
        var options = new HmdOptions { Table = new() { Unit = TableUnit.Thousands } };

        MortalityData data = Hmd.Read(new StringReader("year,age,deaths,pop (000s)\n2000,0,5,1.5"), Sex.Total, options);

        data.Rates[0, 2000].Should().Be(5 / 1500.0);
    }

    private static ExperienceCurve Read(string text, TableUnit? unit) =>
        (ExperienceCurve)Observations.Read(new StringReader(text), new() { Unit = unit });
}
