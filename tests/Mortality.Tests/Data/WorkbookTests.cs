using System.IO.Compression;
using CsCheck;

namespace Mortality.Tests.Data;

public class WorkbookTests
{
    private const string Counts =
        "Simulated\n\n,year,age,deaths,exposure\n,2000,60,1,1.234\n,2000,61,2,#N/A\n,Source: none";
    private const string Lives = "birth_date,entry_date,exit_date,died\n1950-02-01,2010-02-01,2012-01-31,1";

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_reader_finds_its_own_sheet_among_the_others(bool isStrict)
    {
        TestWorkbook book = new TestWorkbook { IsStrict = isStrict }
            .With("Read me", "Deaths and exposure by age")
            .With("Counts", Counts)
            .With("Table", "age,qx\n60,0.25\n61,1")
            .With("Lives", Lives);

        Hmd.Read(book.ToStream()).Exposures.Cells().Should().Equal(1.234, double.NaN);
        Observations
            .Read(book.ToStream())
            .Notes.Should()
            .Contain(note => note.Message.Contains("sheet 'Counts' is read"));
        LifeTable.Read(book.ToStream()).DeathProbabilities[60].Should().Be(0.25);
        Records.Read(HmdText.Trickle(book.ToBytes())).ToCurve().Exposures.ToArray().Should().Equal(1, 1);
    }

    [Fact]
    public void A_year_chooses_the_sheet_that_is_named_for_it()
    {
        TestWorkbook book = new TestWorkbook()
            .With("2018", "age,qx\n60,0.25\n61,1")
            .With("2019", "age,qx\n60,0.5\n61,1");

        LifeTable.Read(book.ToStream(), table: new() { Year = 2019 }).DeathProbabilities[60].Should().Be(0.5);
        Refuses<DataFileException>(
            () => LifeTable.Read(book.ToStream(), table: new() { Year = 2020 }),
            "*several tables*"
        );
    }

    [Fact]
    public void Reading_records_from_a_workbook_can_be_cancelled()
    {
        TestWorkbook book = new TestWorkbook().With("No records", Counts);

        Refuses<OperationCanceledException>(
            () => Records.Read(book.ToStream(), cancellationToken: new CancellationToken(true)),
            "*"
        );
    }

    [Fact]
    public void The_older_format_is_read_with_its_dates()
    {
        string path = Path.Combine(Places.Root, "tests", "Mortality.Tests", "Data", "simulated.xls");

        LifeTable.Load(path).DeathProbabilities.ToArray().Should().Equal(0.25, 0.5, 1);
        Records.Load(path).ToCurve().Deaths.ToArray().Should().Equal(0, 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Date_cells_are_dates_in_either_calendar(bool countsFrom1904)
    {
        TestWorkbook book = new TestWorkbook { CountsDaysFrom1904 = countsFrom1904 }.With("Lives", Lives);

        ExperienceSurface tally = Records.Read(book.ToStream(), new() { By = TallyBy.AgeAndYear }).ToSurface();

        tally.Deaths[61, 2012].Should().Be(1);
    }

    [Fact]
    public void Numbers_are_numbers_whatever_the_mark_of_the_text_beside_them()
    {
        TestWorkbook book = new TestWorkbook().With("A", "age,deaths,exposure\n60,1,'2~5\n61,1,1.234\n62,1,'1.234");

        ((ExperienceCurve)Observations.Read(book.ToStream())).Exposures.ToArray().Should().Equal(2.5, 1.234, 1234);
    }

    [Fact]
    public void Of_several_sheets_that_fit_the_caller_chooses()
    {
        TestWorkbook book = new TestWorkbook()
            .With("2019", Counts)
            .With("2018", Counts.Replace("1.234", "7"))
            .With("Old", Counts.Replace("1.234", "8"), isHidden: true);

        Refuses<DataFileException>(
            () => Observations.Read(book.ToStream()),
            "*the sheets '2019' and '2018'. *TableOptions.Sheet*"
        );
        Refuses<DataFileException>(
            () => Hmd.Read(book.ToStream()),
            "*the sheets '2019' and '2018'. *TableOptions.Sheet*"
        );
        Refuses<DataFileException>(
            () => ExposureOn("2017"),
            "*no sheet '2017'. Its sheets are '2019', '2018' and 'Old'*"
        );
        ExposureOn("2018").Should().Be(7);
        ExposureOn("old").Should().Be(8);

        double ExposureOn(string sheet) =>
            Hmd.Read(book.ToStream(), Sex.Total, new() { Table = new() { Sheet = sheet } }).Exposures[60, 2000];
    }

    [Fact]
    public void Sheets_are_known_by_the_sex_and_the_quantity_in_their_names()
    {
        TestWorkbook tables = new TestWorkbook().With("Males", "age,qx\n60,0.2").With("Females", "age,qx\n60,0.1");
        TestWorkbook counts = new TestWorkbook()
            .With("Deaths", "age,2000,2001\n60,1,2")
            .With("Exposures", "age,2000,2001\n60,10,40");

        LifeTable.Read(tables.ToStream(), table: new() { Sex = Sex.Female }).DeathProbabilities[60].Should().Be(0.1);
        Refuses<DataFileException>(
            () => LifeTable.Read(tables.ToStream(), table: new() { Sex = Sex.Female, Sheet = "Males" }),
            "*for the sex male, not female*"
        );
        Hmd.Read(counts.ToStream()).Rates.Cells().Should().Equal(0.1, 0.05);
    }

    [Fact]
    public void Beside_a_sheet_H_the_sheet_M_is_of_women()
    {
        TestWorkbook book = new TestWorkbook().With("M", "edad,qx\n60,0.1").With("H", "edad,qx\n60,0.2");

        LifeTable.Read(book.ToStream(), table: new() { Sex = Sex.Female }).DeathProbabilities[60].Should().Be(0.1);
        LifeTable.Read(book.ToStream(), table: new() { Sheet = "M" }).Sex.Should().Be(Sex.Female);
    }

    [Theory]
    [InlineData("0.00%")]
    [InlineData("0.00%_)")]
    [InlineData("0.0%;[Red](0.0%)")]
    [InlineData("0.0%\" a year\"")]
    public void A_cell_that_is_shown_as_a_percentage_is_converted_only_once(string format)
    {
        TestWorkbook book = new TestWorkbook { PercentFormat = format }.With("A", "age,qx (%)\n60,0.25%\n61,1%");

        LifeTable table = LifeTable.Read(book.ToStream(), table: new() { Unit = TableUnit.Percent });

        table.DeathProbabilities.ToArray().Should().Equal(0.25, 1);
    }

    [Theory]
    [InlineData("0.00\\%")]
    [InlineData("0.00\" %\"")]
    [InlineData("0.00_%")]
    public void A_per_cent_sign_that_a_format_adds_as_text_converts_nothing(string format)
    {
        TestWorkbook book = new TestWorkbook { PercentFormat = format }.With("A", "age,qx (%)\n60,25%\n61,100%");

        LifeTable table = LifeTable.Read(book.ToStream(), table: new() { Unit = TableUnit.Percent });

        table.DeathProbabilities.ToArray().Should().Equal(0.25, 1);
    }

    [Fact]
    public void A_cell_that_is_merged_down_stands_in_each_of_its_rows()
    {
        const string Rows = "year,age,deaths,exposure\n2000,60,1,10\n,61,2,10\n2001,60,3,10\n,61,4,10";

        Hmd.Read(
                new TestWorkbook { Merged = ["A2:A3", "A4:A5"] }
                    .With("A", Rows)
                    .ToStream()
            )
            .ObservedDeaths.Cells()
            .Should()
            .Equal(1, 3, 2, 4);
        Refuses<DataFileException>(
            () =>
                Hmd.Read(
                    new TestWorkbook { Merged = ["A2:A3"] }
                        .With("A", Rows)
                        .ToStream()
                ),
            "*cell A5: year is empty*"
        );
    }

    [Fact]
    public void A_folders_workbooks_are_read_only_if_its_text_files_do_not_do()
    {
        using var folder = new TempFolder();
        folder.Write("study.xlsx", new TestWorkbook().With("A", Counts).ToBytes());
        Hmd.Load(folder.Path).Exposures[60, 2000].Should().Be(1.234);

        folder.Write("data.csv", "year,age,deaths,exposure\n2000,60,1,9");
        Hmd.Load(folder.Path).Exposures[60, 2000].Should().Be(9);
    }

    [Fact]
    public void Lines_that_were_never_split_into_cells_are_read_as_text()
    {
        TestWorkbook deaths = new TestWorkbook().With("A", HmdText.File("Deaths").Replace(',', '~'));
        var exposures = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(HmdText.File("Exposure to risk")));

        Hmd.Read(deaths.ToStream(), exposures, Sex.Female).ShouldBeClean();
    }

    [Theory]
    [InlineData(",61,2,abc", "the stream, sheet 'Study', cell D3: exposure is 'abc'*")]
    [InlineData(",2024-05-09,2,9", "the stream, sheet 'Study', cell B3: *turns a group such as 5-9 into a date*")]
    [InlineData(",60,2,9", "the stream, sheet 'Study', row 3: age 60 is already in row 2*")]
    public void Errors_name_the_sheet_and_the_cell(string row, string message)
    {
        TestWorkbook book = new TestWorkbook().With("Study", ",age,deaths,exposure\n,60,1,9\n" + row);

        Refuses<DataFileException>(() => Observations.Read(book.ToStream()), message);
    }

    [Fact]
    public void A_workbook_that_unpacks_or_spans_too_much_is_refused_unread()
    {
        var packed = new MemoryStream();
        packed.Write(new TestWorkbook().With("A", Counts).ToBytes());
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Update, leaveOpen: true))
            archive.CreateEntry("xl/large.xml");

        // The directory of a zip states each part's size, here as 300 MB.
        byte[] bytes = packed.ToArray();
        int lastEntry = bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.TryWriteBytes(bytes.AsSpan(lastEntry + 24), 300 << 20);
        TestWorkbook wide = new TestWorkbook().WithXml("A", "<row r='1000000'><c r='XFD1000000'><v>1</v></c></row>");

        Refuses<DataFileException>(() => Records.Read(new MemoryStream(bytes)), "*limit of 256 MB of workbooks*");
        Refuses<DataFileException>(() => Hmd.Read(wide.ToStream()), "*limit of 100,000,000 cells*");
    }

    [Fact]
    public void A_damaged_workbook_gives_its_own_numbers_or_one_of_our_errors()
    {
        byte[] whole = new TestWorkbook().With("A", Counts).ToBytes();
        int refusals = 0;
        ForAll(Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Byte), 600, damage =>
        {
            byte[] bytes = [.. whole];
            bytes[damage.Item1] = damage.Item2;
            try
            {
                Hmd.Read(new MemoryStream(bytes)).Exposures[60, 2000].Should().Be(1.234);
            }
            catch (DataFileException)
            {
                refusals++;
            }
        });
        refusals.Should().BeGreaterThan(300);
    }
}
