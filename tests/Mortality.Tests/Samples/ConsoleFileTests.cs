namespace Mortality.Tests.Samples;

public sealed class ConsoleFileTests : IDisposable
{
    private const string Groups = "age,deaths,exposure\n60-69,10,900\n70-79,20,700\n80-89,40,400\n90+,30,100\n";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Rates_alone_give_a_life_table_and_nothing_that_needs_exposures()
    {
        _folder.Write("Mx_1x1.txt", HmdText.File("Death rates"));

        ConsoleRun.Of("life-table", _folder.Path, "--sex male --year 2001").Output.Should().Contain("\n2,0.022118,");
        ConsoleRun
            .Of("life-table", _folder.Path, "--sex male --year 2001 --close-to 120")
            .Errors.Should()
            .StartWith("error:")
            .And.Contain("exposures");
        ConsoleRun.Of("fit", _folder.Path).Errors.Should().ContainAll("exposures", "with the verb value");
    }

    [Fact]
    public void Groups_are_split_on_request_and_otherwise_the_error_points_there()
    {
        string path = _folder.Write("groups.csv", Groups);

        ConsoleRun
            .Of("life-table", path, "--ungroup --ungroup-lambda 100 --year 2019")
            .Output.Should()
            .Contain("\n73,");
        ConsoleRun.Of("life-table", path).Errors.Should().Contain("split into single ages with --ungroup");
        ConsoleRun.Of("smooth", path).Errors.Should().Contain("with data --ungroup");
    }

    [Fact]
    public void A_sheet_a_year_and_a_unit_are_chosen_by_flags()
    {
        const string Years = "year,age,qx (%)\n2018,60,50\n2019,60,25";
        string path = _folder.Write("tables.xlsx", new TestWorkbook().With("A", Years).With("B", Years).ToBytes());

        Value("").Errors.Should().Contain("Choose a sheet with --sheet");
        Value("--sheet B").Errors.Should().Contain("Give the year with --year");
        Value("--sheet B --year 2019").Errors.Should().ContainAll("sheet 'B', cell C1", "State the unit with --unit");
        Value("--sheet B --year 2019 --unit percent").Output.Should().Contain("annuity_due,1.75");

        ConsoleRun Value(string flags) => ConsoleRun.Of("value", path, $"--age 60 --interest 0 {flags}".Trim());
    }
}
