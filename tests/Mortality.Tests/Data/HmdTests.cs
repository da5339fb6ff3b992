using System.Text;
using static Mortality.Tests.HmdText;

namespace Mortality.Tests.Data;

public sealed class HmdTests : IDisposable
{
    private static readonly string DeathsFile = File("Deaths"),
        ExposuresFile = File("Exposure to risk"),
        RatesFile = File("Death rates");

    private readonly TempFolder _folder = new();

    public static TheoryData<string, string> Faults =>
        new()
        {
            { "<!DOCTYPE html>\n<html><body>Log in</body></html>", "Deaths_1x1.txt: this is a web page (HTML)*" },
            { "", "Deaths_1x1.txt: it is empty*" },
            { DeathsFile[..^26], "Deaths_1x1.txt, line 15: the row has 3 cells, but the header has 5*cut off*" },
            { DeathsFile[..^3], "Deaths_1x1.txt, line 15: the file is cut off inside its last number*" },
            {
                string.Join('\n', DeathsFile.Split('\n')[..^3]),
                "Deaths_1x1.txt, line 13: there is no row for age 2, year 2002 after this one*"
            },
            {
                DeathsFile.Replace("2001   1 ", "2001   0 "),
                "Deaths_1x1.txt, line 9: age 0, year 2001 is already in line 8*"
            },
            {
                DeathsFile.Replace("   21.500000", "   -4"),
                "Deaths_1x1.txt, line 9: deaths cannot be negative, but Female is -4."
            },
            {
                DeathsFile.Replace("   21.500000", "   abc"),
                "Deaths_1x1.txt, line 9: Female is 'abc', which is not a finite number*"
            },
            { DeathsFile.Replace("2001   1 ", "2001   1-4 "), "Deaths_1x1.txt, line 9: Age is '1-4', a group*1x1*" },
            { DeathsFile.Replace("2001   1 ", "2001   999 "), "Deaths_1x1.txt, line 9: ages run from 0 to 200*" },
            { File("Deaths", kind: "period 5x1"), "Deaths_1x1.txt: these are 5x1 data*1x1 files*" },
            { File("Deaths", kind: "cohort 1x1"), "Deaths_1x1.txt: these are cohort data*" },
            { File("Deaths", "Estonia"), "*is of Estonia*is of Luxembourg*" },
            { File("Deaths", release: "01 Jan 2020"), "*release of 09 Dec 2024*that of 01 Jan 2020*" },
            {
                DeathsFile + new string('9', 70_000),
                "Deaths_1x1.txt, line 16: the line is longer than the limit of 64 KB*"
            },
        };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Deaths_1x1.txt", "Exposures_1x1.txt")]
    [InlineData("LUX.Deaths_1x1.txt", "LUX.Exposures_1x1.txt")]
    [InlineData("deaths_1x1_luxembourg.TXT", "Exposures_1x1 (2).txt")]
    [InlineData("a/b/first.txt", "second")]
    [InlineData("Exposures_1x1.txt", "Deaths_1x1.txt")]
    public void Files_are_known_by_their_titles_whatever_their_names(string deaths, string exposures)
    {
        _folder.Write(deaths, DeathsFile);
        _folder.Write(exposures, ExposuresFile);
        _folder.Write("README.txt", "Downloaded on Monday.");
        _folder.Write("Deaths_5x1.txt", File("Deaths", kind: "period 5x1"));
        MortalityData data = Hmd.Load(_folder.Path, Sex.Female);
        data.ShouldBeClean();
        (data.Population, data.HasOpenAgeGroup, data.Notes.Count).Should().Be(("Luxembourg", true, 0));
        data.Source.Should().Contain("Human Mortality Database").And.Contain("09 Dec 2024");
        Hmd.Load(_folder.Path).ShouldBeClean(times: 3);
    }

    [Fact]
    public void A_file_without_a_title_is_known_by_its_name() =>
        Load(DeathsFile.Split("\n\n")[1], ExposuresFile.Split("\n\n")[1]).ShouldBeClean();

    [Theory]
    [InlineData("\u001b[32mLuxembourg\u001b[0m")]
    [InlineData("\"Luxembourg\"\0")]
    public void Stray_marks_in_a_title_change_nothing(string country) =>
        Load(File("Deaths", country), ExposuresFile).ShouldBeClean();

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_faulty_file_is_refused_with_its_name_and_line(string deaths, string message) =>
        Refuses<DataFileException>(() => Load(deaths, ExposuresFile), message);

    [Fact]
    public void Rates_stand_in_for_deaths_but_not_for_exposures_and_must_agree_with_both()
    {
        _folder.Write("Mx_1x1.txt", RatesFile);
        Refuses<DataFileException>(
            () => Hmd.Load(_folder.Path),
            "*exposures (Exposures_1x1.txt) are needed too, but there is only Mx_1x1.txt*"
        );
        _folder.Write("Exposures_1x1.txt", ExposuresFile);
        Hmd.Load(_folder.Path, Sex.Female)
            .ObservedDeaths[2, 2001]
            .Should()
            .BeApproximately(Deaths(2, 2001), 5e-7 * Exposure(2, 2001));
        Load(DeathsFile, ExposuresFile).ShouldBeClean();
        Refuses<DataFileException>(
            () => Load(DeathsFile.Replace("   21.500000", "   22.000000"), ExposuresFile),
            "Mx_1x1.txt, line 9: the rate at age 1 in 2001*different downloads*"
        );
    }

    [Fact]
    public void Files_of_different_years_give_the_common_ones_with_a_note()
    {
        MortalityData data = Load(File("Deaths", firstYear: 1998), ExposuresFile);
        data.ShouldBeClean();
        data.Notes.NoteOf(NoteKind.YearsLeftOut).Should().Contain("years 1998-1999");
    }

    [Fact]
    public void A_year_of_territorial_change_takes_the_new_territory_with_a_note()
    {
        string old = string.Concat(
            Enumerable.Range(0, 4).Select(age => $"  2001-   {age}   1.000000   1.000000   2.000000\n")
        );
        MortalityData data = Load(
            DeathsFile.Replace("  2001   0", old + "  2001   0").Replace("2001 ", "2001+ "),
            ExposuresFile
        );
        data.ShouldBeClean();
        data.Notes.NoteOf(NoteKind.TerritorialChange).Should().Contain("2001");
    }

    [Fact]
    public void A_countrys_zip_is_read_past_its_clutter_from_a_file_or_any_stream()
    {
        byte[] zip = Zip(
            ("LUX/STATS/Deaths_1x1.txt", DeathsFile),
            ("LUX/STATS/Exposures_1x1.txt", ExposuresFile),
            ("__MACOSX/LUX/STATS/._Deaths_1x1.txt", "\0\0\0"),
            ("LUX/InputDB/LUXdeath.txt", "PopName,Year,Age,Deaths\nLUX,2000,0,1"),
            ("LUX/STATS/cMx_1x1.txt", File("Death rates", kind: "cohort 1x1")),
            ("LUX/STATS/Births.txt", "Year Female\n2000 1")
        );
        Hmd.Load(_folder.Write("download.zip", zip), Sex.Female).ShouldBeClean();
        Hmd.Load(_folder.Path, Sex.Female).ShouldBeClean();
        Hmd.Read(Trickle(zip), Sex.Female).ShouldBeClean();
        using var stream = new MemoryStream(zip);
        Hmd.Read(stream, Sex.Female).ShouldBeClean();
        stream.CanRead.Should().BeTrue();
    }

    [Fact]
    public void A_bulk_zip_lists_its_countries_and_leaves_the_others_packed()
    {
        string path = _folder.Write(
            "all.zip",
            Zip(
                ("deaths/Deaths_1x1/LUX.Deaths_1x1.txt", DeathsFile),
                ("deaths/Deaths_1x1/EST.Deaths_1x1.txt", "<html>would be refused if it were opened"),
                ("exposures/Exposures_1x1/LUX.Exposures_1x1.txt", ExposuresFile)
            )
        );
        Hmd.Countries(path).Should().Equal("EST", "LUX");
        Hmd.Load(path, Sex.Female, new() { Country = "luxembourg" }).ShouldBeClean();
        Refuses<DataFileException>(() => Hmd.Load(path), "*all.zip: it holds several countries: EST, LUX. Choose one*");
        Refuses<DataFileException>(
            () => Hmd.Load(path, Sex.Male, new() { Country = "FIN" }),
            "*no data for 'FIN'*EST, LUX*"
        );
    }

    [Fact]
    public void A_table_of_all_countries_gives_the_rows_of_one()
    {
        string path = _folder.Write(
            "all.zip",
            Zip(("Deaths_1x1.txt", Bulk(DeathsFile)), ("Exposures_1x1.txt", Bulk(ExposuresFile)))
        );
        Hmd.Countries(path).Should().Equal("EST", "LUX");
        MortalityData data = Hmd.Load(path, Sex.Female, new() { Country = "lux" });
        data.ShouldBeClean();
        data.Population.Should().Be("Luxembourg");
        Refuses<DataFileException>(
            () => Hmd.Load(path, Sex.Male, new() { Country = "FIN" }),
            "*no data for 'FIN'*EST, LUX*"
        );

        static string Bulk(string file) =>
            file.Split('\n') is [var title, _, var header, .. var rows, _]
                ? string.Join(
                    '\n',
                    [
                        title["Luxembourg, ".Length..],
                        "",
                        "PopName" + header,
                        "EST 1990 0 1.0 1.0 2.0",
                        .. rows.Select(row => "LUX" + row),
                        "",
                    ]
                )
                : "";
    }

    [Fact]
    public void Damaged_zips_workbooks_and_wrong_paths_are_refused()
    {
        byte[] zip = Zip(("Deaths_1x1.txt", DeathsFile), ("Exposures_1x1.txt", ExposuresFile));
        Refuses<DataFileException>(() => Hmd.Read(new MemoryStream(zip[..^40])), "*zip is damaged, cut off*");
        zip[zip.AsSpan().IndexOf("21.5"u8)] = (byte)'7';
        Refuses<DataFileException>(() => Hmd.Read(new MemoryStream(zip)), "Deaths_1x1.txt: the zip is damaged*");
        Refuses<DataFileException>(() => Hmd.Load(_folder["absent"]), "*absent: there is no such file or folder*");
        Refuses<DataFileException>(() => Hmd.Load(_folder.Path), "*holds no population data*");
        Refuses<DataFileException>(
            () => Hmd.Load(_folder.Write("data.xlsx", Zip(("[Content_Types].xml", "<Types/>")))),
            "data.xlsx: this is not a workbook of a kind that is read*CSV*"
        );
        Refuses<DataFileException>(() => Hmd.Load(_folder.Path), "data.xlsx: this is not a workbook*");
    }

    [Fact]
    public void A_file_past_the_limit_is_refused_unread()
    {
        using (FileStream huge = System.IO.File.Create(_folder["Deaths_1x1.txt"]))
            huge.SetLength(300L << 20);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refuses<DataFileException>(
            () => Hmd.Load(_folder.Path),
            "Deaths_1x1.txt: it holds more than the limit of 256 MB*"
        );
        (GC.GetAllocatedBytesForCurrentThread() - before).Should().BeLessThan(5 << 20);
    }

    [Fact]
    public void Streams_and_readers_need_no_files()
    {
        Hmd.Read(new StringReader(DeathsFile), new StringReader(ExposuresFile), Sex.Female).ShouldBeClean();
        Hmd.Read(
                Trickle(Encoding.Unicode.GetBytes(DeathsFile.Split("\n\n")[1])),
                Trickle(Encoding.UTF8.GetBytes(ExposuresFile.ReplaceLineEndings("\r\n"))),
                Sex.Female
            )
            .ShouldBeClean();
    }

    [Fact]
    public void A_long_table_sums_the_sexes_and_takes_the_callers_names()
    {
        string Table(string header, string female, string male) =>
            header
            + "\n"
            + string.Concat(
                from year in (int[])[2002, 2000, 2001]
                from age in Enumerable.Range(0, 4)
                select Text(
                    $"{year},{age},{female},{Deaths(age, year)},{Exposure(age, year)}\n{year},{age},{male},{2 * Deaths(age, year)},{2 * Exposure(age, year)}\n"
                )
            );

        Hmd.Read(new StringReader(Table("Year,AGE,Gender,Dx,Exposure (years)", "Women", "m"))).ShouldBeClean(times: 3);
        string coded = Table("year,age,sex,claims,lives", "2", "1");
        Refuses<DataFileException>(
            () => Hmd.Read(new StringReader(coded)),
            "the text, line 1: a header with the columns*TableOptions.Columns*"
        );
        var named = new TableOptions
        {
            Columns = new Dictionary<TableColumn, string>
            {
                [TableColumn.Deaths] = "Claims",
                [TableColumn.Exposure] = "lives",
            },
        };
        Refuses<DataFileException>(
            () => Hmd.Read(new StringReader(coded), Sex.Male, new() { Table = named }),
            "the text, line 2: sex is '2'*TableOptions.SexLabels*"
        );
        Hmd.Read(
                new StringReader(coded),
                Sex.Male,
                new()
                {
                    Table = named with
                    {
                        SexLabels = new Dictionary<string, Sex> { ["1"] = Sex.Male, ["2"] = Sex.Female },
                    },
                }
            )
            .ShouldBeClean(times: 2);
    }

    [Fact]
    public void Grids_are_read_either_way_round_and_by_the_sex_in_their_names()
    {
        foreach ((string sex, int times) in new[] { ("female", 1), ("male", 2) })
        {
            _folder.Write(
                $"deaths_{sex}.csv",
                "\"\",X2000,X2001,X2002\n"
                    + string.Concat(
                        Enumerable.Range(0, 4).Select(age => Row(age, 2000, 3, year => times * Deaths(age, year)))
                    )
            );
            _folder.Write(
                $"Exposure {sex}.csv",
                "Year,0,1,2,3+\n"
                    + string.Concat(
                        Enumerable.Range(2000, 3).Select(year => Row(year, 0, 4, age => times * Exposure(age, year)))
                    )
            );
        }

        Hmd.Load(_folder.Path, Sex.Male).ShouldBeClean(times: 2);
        Hmd.Load(_folder.Path).ShouldBeClean(times: 3);

        static string Row(int label, int first, int count, Func<int, double> value) =>
            label + string.Concat(Enumerable.Range(first, count).Select(at => Text($",{value(at)}"))) + "\n";
    }

    [Fact]
    public void Matrices_from_R_are_read_by_the_sex_of_their_folder_and_doubts_are_noted()
    {
        foreach (
            (string path, int value) in new[]
            {
                ("male/Dxt.txt", 3),
                ("male/Ext.txt", 90),
                ("female/Dxt.txt", 2),
                ("female/Ext.txt", 90),
            }
        )
        {
            _folder.Write(path, $"\"2000\" \"2001\"\n\"1\" {value} 7\n\"2\" 7 70\n");
        }

        MortalityData data = Hmd.Load(_folder.Path, Sex.Male, new() { Country = "ESP" });
        data.Rates[1, 2000].Should().Be(3 / 90.0);
        string.Concat(data.Notes).Should().ContainAll("only numbers the rows", "name no country");
        Refuses<DataFileException>(
            () => Hmd.Read(new StringReader("Ruritania, females\nyear,age,deaths,exposure\n2000,0,1,9"), Sex.Male),
            "*only for female*"
        );
    }

    [Fact]
    public void An_own_table_may_lack_whole_years_but_not_come_in_groups()
    {
        MortalityData data = Hmd.Read(
            new StringReader("year,age,deaths,exposure\n2000,0,1,9\n2001,0,1,9\n2003,0,1,9"),
            Sex.Male
        );
        data.Rates[0, 2002].Should().Be(double.NaN);
        data.Notes.Select(note => note.Kind).Should().Equal(NoteKind.MissingCells, NoteKind.InputAssumed);
        Refuses<DataFileException>(
            () => Hmd.Read(new StringReader("year,age,deaths,exposure\n2000,50,1,9\n2000,55,1,9\n2000,60,1,9")),
            "*age runs 50, 55, 60*groups*"
        );
    }

    private MortalityData Load(string deaths, string exposures)
    {
        _folder.Write("Deaths_1x1.txt", deaths);
        _folder.Write("Exposures_1x1.txt", exposures);
        return Hmd.Load(_folder.Path, Sex.Female);
    }
}
