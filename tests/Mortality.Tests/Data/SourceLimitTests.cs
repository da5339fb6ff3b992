using System.Diagnostics;
using System.Text;

namespace Mortality.Tests.Data;

public class SourceLimitTests
{
    private const string Table = "year,age,deaths,exposure\n2000,0,1,100\n";

    [Fact]
    public void A_few_copies_of_a_table_are_read_and_many_refused()
    {
        ReadZip(Copies(50, Table)).Rates[0, 2000].Should().Be(0.01);
        Refuses<DataFileException>(() => ReadZip(Copies(51, Table)), "*limit of 50 tables of one population*");
    }

    [Theory]
    [InlineData(',')]
    [InlineData(' ')]
    public void Blank_lines_count_toward_the_limit_of_the_whole_source(char separator)
    {
        string padded = Table.Replace(',', separator) + new string('\n', 2_600_000);

        ReadZip(Copies(1, padded)).Rates[0, 2000].Should().Be(0.01);
        Refuses<DataFileException>(() => ReadZip(Copies(2, padded)), "the stream: *limit of 5,000,000 lines*");
    }

    [Fact]
    public void Texts_that_are_no_tables_are_passed_over_up_to_a_limit()
    {
        string longLines = string.Concat(Enumerable.Repeat(new string('x', 5_000) + "\n", 10));

        ReadZip([("data.csv", Table), .. Copies(1_999, "Read me.")]).Rates[0, 2000].Should().Be(0.01);
        Refuses<DataFileException>(
            () => ReadZip([("data.csv", Table), .. Copies(2_000, "Read me.")]),
            "*limit of 2,000 files*"
        );
        Refuses<DataFileException>(
            () => ReadZip([("data.csv", Table), .. Copies(200, longLines)]),
            "*limit of 8 MB of text*"
        );
    }

    [Theory]
    [InlineData(',')]
    [InlineData(' ')]
    public void A_line_just_past_the_limit_is_refused_wherever_it_lies(char separator)
    {
        string rows = string.Concat(Enumerable.Range(0, 10_000).Select(x => Text($"{x}{separator}1{separator}a\n")));
        string table = $"x{separator}y{separator}remark\n{rows}10000{separator}1{separator}{new string('a', 66_000)}\n";

        Refuses<DataFileException>(
            () => Observations.Read(new StringReader(table)),
            "*line 10002: the line is longer*"
        );
    }

    [SkippableFact]
    public async Task Pipes_and_links_that_loop_are_passed_over_and_other_links_followed()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need special rights there, and a folder holds no pipes.");
        using var folder = new TempFolder();
        folder.Write("elsewhere/Deaths_1x1.txt", HmdText.File("Deaths"));
        folder.Write("elsewhere/Exposures_1x1.txt", HmdText.File("Exposure to risk"));
        folder.Write("other.csv", "country,year,age,deaths,exposure\nSWE,2000,0,1,100\n");
        string source = Directory.CreateDirectory(folder["source"]).FullName;
        (string Name, string Target)[] links =
        [
            ("data", "../elsewhere"),
            ("up", ".."),
            ("a", "b"),
            ("b", "a"),
            ("c.txt", "pipe.txt"),
        ];
        IEnumerable<(string, string)> toItself = Enumerable.Range(0, 10).Select(i => (Text($"self{i}"), "."));
        foreach ((string name, string target) in links.Concat(toItself))
            File.CreateSymbolicLink(Path.Combine(source, name), target);
        using Process makePipes = Process.Start("mkfifo", [folder["source/pipe.txt"], folder["source/pipe.zip"]]);
        await makePipes.WaitForExitAsync();

        // The time limit only turns a hang into a failure.
        MortalityData data = await Task.Run(() => Hmd.Load(source, Sex.Female)).WaitAsync(TimeSpan.FromMinutes(1));

        data.ShouldBeClean();
        data.Source.Should().EndWith(": data/Deaths_1x1.txt, data/Exposures_1x1.txt");
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(9_999, 2)]
    [InlineData(1_000, 1_001)]
    public void Arrays_have_the_same_limits_on_years_as_files(int firstYear, int years) =>
        Refuses<ArgumentException>(
            () => MortalityData.FromArrays(0, firstYear, new double[1, years], new double[1, years]),
            "*at most 1,000 calendar years from 0 to 9999*"
        );

    [Fact]
    public void A_strict_encoding_lets_no_exception_of_its_own_escape()
    {
        var strict = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);
        byte[] bytes = [.. "Caf"u8, 0xE9, .. "\nx,y\n1,2\n"u8];

        Observations read = Observations.Read(new MemoryStream(bytes), new TableOptions { CodePage = strict });

        ((WeightedCurve)read).Values[1].Should().Be(2);
        Refuses<DataFileException>(
            () => Observations.Read(new StreamReader(new MemoryStream(bytes), strict)),
            "*encoding*"
        );
    }

    private static (string Path, string Text)[] Copies(int count, string text) =>
        [.. Enumerable.Range(0, count).Select(i => (Text($"{i}.txt"), text))];

    private static MortalityData ReadZip((string Path, string Text)[] entries) =>
        Hmd.Read(new MemoryStream(HmdText.Zip(entries)));
}
