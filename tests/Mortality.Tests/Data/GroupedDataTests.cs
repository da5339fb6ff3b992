namespace Mortality.Tests.Data;

public class GroupedDataTests
{
    [Theory]
    [InlineData("0|1-4|5-9|10+", "0, 1-4, 5-9, 10+")]
    [InlineData("0-1|1-5|5-10|10+", "0, 1-4, 5-9, 10+")]
    [InlineData("0-1|1-4|5-9|10+", "0, 1-4, 5-9, 10+")]
    [InlineData("0|1|5|10", "0, 1-4, 5-9, 10+")]
    [InlineData("10 years and over|5 to 9 years|1 to 4 years|Under 1 year", "0, 1-4, 5-9, 10+")]
    [InlineData("60-64|65-69|70-74", "60-64, 65-69, 70-74")]
    [InlineData("60-65|65-70|70-75", "60-64, 65-69, 70-74")]
    public void Groups_are_read_however_they_are_written(string labels, string groups) =>
        Read(labels).ToString().Should().StartWith($"the text, total, ages {groups}, years 2000");

    [Theory]
    [InlineData("0|1-4|10-14|15+", "the text, line 4: there is a gap between the ages 1-4 and 10-14*")]
    [InlineData("0|5-9|10+", "the text, line 3: there is a gap between the ages 0 and 5-9*")]
    [InlineData("0-4|1-4|5+", "the text, line 3: the ages 1-4 overlap with 0-4*")]
    [InlineData("0-4|5-10|10-14|15+", "the text, line 4: the ages 10-14 overlap with 5-10*")]
    [InlineData("80-84|85+|90+", "the text, line 4: the ages 90+ overlap with 85+*")]
    public void Gaps_and_overlaps_are_refused(string labels, string message) =>
        Refuses<DataFileException>(() => Read(labels), message);

    [Theory]
    [InlineData("0|1-4|5+")]
    [InlineData("0|1|5|10|15")]
    public void The_readers_of_single_ages_point_to_ungrouping(string labels) =>
        Refuses<DataFileException>(
            () => Hmd.Read(new StringReader(TableOf(labels))),
            "*1x1*GroupedData.Load, and call Ungroup*"
        );

    [Fact]
    public void A_download_gives_each_reader_its_own_files()
    {
        using var folder = new TempFolder();
        foreach (string what in (string[])["Deaths", "Exposures"])
        {
            folder.Write(
                what + "_5x1.txt",
                $"Luxembourg, {what} (period 5x1)\nYear Age Female Male Total\n"
                    + "2000 0 1 2 3\n2000 1-4 1 2 3\n2000 5+ 1 2 3\n"
            );
        }

        Refuses<DataFileException>(() => Hmd.Load(folder.Path), "*5x1 data*1x1 files*Ungroup*");
        folder.Write("Deaths_1x1.txt", HmdText.File("Deaths"));
        folder.Write("Exposures_1x1.txt", HmdText.File("Exposure to risk"));

        GroupedData.Load(folder.Path, Sex.Male).ToString().Should().Be("Luxembourg, male, ages 0, 1-4, 5+, years 2000");
        Hmd.Load(folder.Path, Sex.Female).ShouldBeClean();
    }

    [Fact]
    public void Deaths_and_exposures_need_the_same_groups()
    {
        using var folder = new TempFolder();
        folder.Write("deaths.csv", "age,2000,2001\n0,1,1\n1-4,1,1\n5+,1,1");
        folder.Write("exposures.csv", "age,2000,2001\n0-4,9,9\n5+,9,9");

        Refuses<DataFileException>(
            () => GroupedData.Load(folder.Path),
            "deaths.csv: in 2000 *0, 1-4, 5+*exposures.csv as 0-4, 5+*"
        );
    }

    [Theory]
    [InlineData(0, 5, 5)]
    [InlineData(-1, 5, 10)]
    [InlineData(0, 5)]
    public void Arrays_need_a_rising_first_age_for_each_row(params int[] firstAges) =>
        Refuses<ArgumentException>(
            () => GroupedData.FromArrays(firstAges, 2000, new double[3, 1], new double[3, 1]),
            "firstAges must rise*"
        );

    private static string TableOf(string labels) =>
        "year,age,deaths,exposure\n" + string.Concat(labels.Split('|').Select(label => $"2000,{label},1,100\n"));

    private static GroupedData Read(string labels) => GroupedData.Read(new StringReader(TableOf(labels)));
}
