namespace Mortality.Tests.Data;

public sealed class OwnPopulationTests : IDisposable
{
    private const string OneYear = "age,deaths,exposure\n60,1,10\n61,2,10\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(OneYear, null, 0)]
    [InlineData(OneYear, 2019, 2019)]
    [InlineData("Deaths in 2018\n" + OneYear, null, 2018)]
    [InlineData("Deaths in 2016-2018\n" + OneYear, null, 0)]
    [InlineData(OneYear + "---\nYear/Month: 2017\nPublished 2024", null, 2017)]
    public void One_years_counts_need_no_column_of_years(string text, int? given, int year)
    {
        MortalityData data = Hmd.Read(new StringReader(text), Sex.Total, new() { Table = new() { Year = given } });

        data.Rates[61, year].Should().Be(0.2);
        string.Concat(data.Notes).Should().Contain(Text($"taken to be of {year}"));
    }

    [Theory]
    [InlineData("year,age,deaths_m,deaths_f,exposure_m,exposure_f\n2000,60,1,2,10,30")]
    [InlineData(",,Hombres,,Mujeres,\nyear,age,deaths,pop,deaths,pop\n2000,60,1,10,2,30")]
    [InlineData("Males\nyear,age,deaths,exposure\n2000,60,1,10\nFemales\n2000,60,2,30")]
    public void Sexes_in_headings_or_blocks_are_chosen_or_summed(string text)
    {
        Hmd.Read(new StringReader(text), Sex.Female).Rates[60, 2000].Should().Be(2 / 30.0);
        Hmd.Read(new StringReader(text), Sex.Total).Rates[60, 2000].Should().Be(3 / 40.0);
    }

    [Fact]
    public void Absent_rows_of_an_own_table_are_missing_cells()
    {
        MortalityData data = Hmd.Read(
            new StringReader("year,age,deaths,exposure\n2000,60,1,9\n2001,60,1,9\n2001,61,1,9")
        );

        data.Exposures[61, 2000].Should().Be(double.NaN);
        data.Notes.NoteOf(NoteKind.MissingCells).Should().Contain("1 cell (age 61; year 2000)");
    }

    [Fact]
    public void A_population_stands_for_the_exposure_only_where_there_is_none()
    {
        _folder.Write("deaths.csv", "age,2000,2001\n60,1,1");
        _folder.Write("population.csv", "age,2000,2001\n60,10,10");
        MortalityData onPopulation = Hmd.Load(_folder.Path);
        _folder.Write("exposures.csv", "age,2000,2001\n60,20,20");
        _folder.Write("portfolio_sweden.csv", OneYear);
        _folder.Write("portfolio_norway.csv", OneYear);

        onPopulation.Rates[60, 2000].Should().Be(0.1);
        onPopulation
            .Notes.Single()
            .Message.Should()
            .Contain("The population in population.csv is read as the exposure");
        Hmd.Load(_folder.Path).Rates[60, 2000].Should().Be(0.05);
    }

    [Fact]
    public void Deaths_of_unknown_exposure_at_the_top_are_not_passed_off_as_an_open_group()
    {
        string text = "age,deaths,population\n83,50,1000\n84,60,1000\n85,70,Not Applicable\n86+,900,Not Applicable";

        LifeTable table = Hmd.Read(new StringReader(text)).PeriodLifeTable(0);

        table.Notes.NoteOf(NoteKind.TableEnd).Should().Contain("84, is not an open group");
    }

    [Fact]
    public void Stray_files_that_are_named_after_the_data_are_passed_over()
    {
        _folder.Write("Deaths_1x1.txt", HmdText.File("Deaths"));
        _folder.Write("Exposures_1x1.txt", HmdText.File("Exposure to risk"));
        _folder.Write("Rbin/Deaths_1x1.Rdata", [0x1F, 0x8B, 8, 0]);
        _folder.Write("read_Mx_1x1.R", "rates <- read.table('Mx_1x1.txt')");
        _folder.Write("Deaths_1x1_notes.txt", "Downloaded on Monday.");

        Hmd.Load(_folder.Path, Sex.Female).ShouldBeClean();
    }

    [Fact]
    public void A_files_own_error_is_given_whatever_its_name_and_its_neighbours()
    {
        string path = _folder.Write("luxembourg.csv", "year,years_old,deaths,exposure\n2000,60,1,9");
        _folder.Write("about.txt", "Downloaded on Monday.");

        Refuses<DataFileException>(() => Hmd.Load(path), "luxembourg.csv, line 1: *Not recognised: 'years_old'*");
        Refuses<DataFileException>(() => Hmd.Load(_folder.Path), "luxembourg.csv, line 1: *'years_old'*");
    }

    [Theory]
    [InlineData("Year,Age,mx,qx,lx,dx,ex\n2000,60,0.1,0.1,100,10,9", "*this is a life table*LifeTable.Load*")]
    [InlineData("year,age,mx\n2000,60,0.1", "*exposures*are needed too*LifeTable.Load*")]
    public void A_life_table_and_rates_alone_are_no_counts(string text, string message) =>
        Refuses<DataFileException>(() => Hmd.Read(new StringReader(text)), message);

    [Fact]
    public void An_empty_column_of_countries_and_a_named_column_that_is_absent_do_no_harm()
    {
        var table = new TableOptions
        {
            Columns = new Dictionary<TableColumn, string> { [TableColumn.Deaths] = "Claims" },
        };
        var deaths = new StringReader(HmdText.File("Deaths"));
        var exposures = new StringReader(HmdText.File("Exposure to risk"));

        Hmd.Read(new StringReader("country,year,age,deaths,exposure\n,2000,60,1,10")).Rates[60, 2000].Should().Be(0.1);
        Hmd.Read(deaths, exposures, Sex.Male, new() { Table = table })
            .Notes.Single()
            .Message.Should()
            .Contain("No table has the column 'Claims'");
    }
}
