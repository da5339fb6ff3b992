using System.Xml.Linq;
using CsCheck;

namespace Mortality.Tests.Reporting;

public class XlsxTests
{
    [Fact]
    public void Numbers_are_numbers_with_every_digit()
    {
        ForAll(Gen.Double.Where(double.IsFinite).Array[1, 50], count: 30, values =>
        {
            var book = WrittenWorkbook.Of(Curve.ByAge(0, values).ToSheet());

            book["Values"].Skip(1).Select(row => row[1]).Should().Equal(values.Cast<object>());
        });
    }

    [Fact]
    public void A_missing_number_is_an_empty_cell_and_an_infinite_one_says_so()
    {
        Curve values = Curve.ByAge(0, [double.NaN, double.PositiveInfinity, double.NegativeInfinity]);

        var book = WrittenWorkbook.Of(values.ToSheet());

        book["Values"].Select(row => row[1]).Should().Equal(["value", null, "Infinity", "-Infinity"]);
        book.Elements("v").Select(value => value.Value).Should().Equal("0", "1", "2");
    }

    [Fact]
    public void The_header_is_frozen_and_each_column_has_a_format_and_the_width_for_it()
    {
        LifeTable table = Simulated.Country.PeriodLifeTable(2000);

        var book = WrittenWorkbook.Of(table.ToSheet());

        XElement pane = book.Elements("pane").Single();
        ((int)pane.Attribute("ySplit")!, (string)pane.Attribute("state")!).Should().Be((1, "frozen"));
        book.FormatsOf("Life table")[1][..4].Should().Equal("0", "0.000000", "0.000000", "#,##0.00");
        XElement ofTx = book.Elements("col").Single(column => (int)column.Attribute("min")! == 7);
        ((double)ofTx.Attribute("width")!).Should().BeInRange("7,000,000.00".Length + 1, 20);
    }

    [Fact]
    public void A_row_whose_text_wraps_is_made_high_enough_for_it()
    {
        Sheet sheet = Sheet.FromValues([new("short", 1), new(new string('x', 150), 2), new("two\nlines", 3)]);

        XElement[] rows = WrittenWorkbook.Of(sheet).Elements("row");

        rows.Select(row => (double?)row.Attribute("ht")).Should().Equal(null, null, 45, 30);
    }

    [Fact]
    public void A_summary_formats_each_value_for_itself_and_nothing_small_looks_like_zero()
    {
        var values = new Dictionary<string, double>
        {
            ["year"] = 2019,
            ["deaths"] = 1234567.8,
            ["rate"] = 0.0123,
            ["tiny"] = 3e-9,
            ["huge"] = 1e200,
        };

        List<string?[]> formats = WrittenWorkbook.Of(Sheet.FromValues(values)).FormatsOf("Values");

        formats.Skip(1).Select(row => row[1]).Should().Equal("0", "#,##0.00", "0.000000", "0.00E+00", "0.00E+00");
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("-2")]
    [InlineData("007")]
    [InlineData("  @SUM(A1) ")]
    [InlineData("<b>&amp;</b> \"'")]
    [InlineData("_x0041_ and _x005F_x0042_")]
    [InlineData("a\r\nb\tc _x0041\r")]
    [InlineData("Åland 日本 😀")]
    public void Users_text_stays_text_and_is_never_a_formula(string text)
    {
        Sheet inCell = Sheet.FromValues([KeyValuePair.Create(text, -1.5)]).WithSource(text);
        Sheet inHeading = new Curve(new Axis(text, 0, 0), [2]).ToSheet().WithName("Curve");

        var book = WrittenWorkbook.Of(inCell, inHeading);

        book["Values"][1].Should().Equal(text, -1.5);
        book["Curve"][0][0].Should().Be(text);
        book["Notes"][1].Should().Equal("Values", "Source", text);
        book.FormatsOf("Values")[1][0].Should().Be("@");
        book.Elements("f").Should().BeEmpty();
    }

    [Fact]
    public void What_XML_cannot_hold_is_replaced_visibly()
    {
        Sheet sheet = Sheet.FromValues([KeyValuePair.Create("a\u0001\uD800b\uFFFF", 1.0)]);

        WrittenWorkbook.Of(sheet)["Values"][1][0].Should().Be("a?\uFFFDb\uFFFD");
    }

    [Fact]
    public void Several_sheets_get_tabs_that_Excel_accepts()
    {
        Sheet sheet = Curve.ByAge(0, [1]).ToSheet();
        string[] names = ["Men", "men", "'a/b: [c]?'", "Notes", "History", new('x', 40), new('x', 41)];

        var book = WrittenWorkbook.Of([.. names.Select(sheet.WithName)]);

        string[] cut = [new string('x', 31), new string('x', 29) + "_2"];
        book.Tabs.Should().Equal(["Men", "men_2", "’a-b- -c--’", "Notes", "History_2", .. cut, "Notes_2"]);
    }

    [Fact]
    public void The_last_tab_has_the_source_and_every_note_with_a_warning_first()
    {
        MortalityData fewYears = SampleData.Population(Sex.Female).PoolAgesFrom(100).ForYears(2014, 2019);
        LifeTable table = fewYears.FitLeeCarter().Project(horizon: 60).PeriodLifeTable(2070);

        var book = WrittenWorkbook.Of(table.ToSheet());

        List<object?[]> notes = book["Notes"];
        notes.Select(row => row[1]).Should().StartWith(["subject", "Warning", "Result", "Source", "Note"]);
        notes.Select(row => row[2]).Should().Contain(table.Notes.Select(note => note.Finding));
        notes[3][2].As<string>().Should().ContainAll(fewYears.Source, "2014-2019", "random walk");
        book.Elements("tabColor").Should().ContainSingle();
    }

    [Fact]
    public void A_table_that_was_implausible_or_simulated_still_says_so_when_it_is_read()
    {
        MortalityData fewYears = SampleData.Population(Sex.Female).PoolAgesFrom(100).ForYears(2014, 2019);
        Sheet wild = fewYears.FitLeeCarter().Project(horizon: 60).PeriodLifeTable(2025).ToSheet();
        var alone = WrittenWorkbook.Of(wild);
        var beside = WrittenWorkbook.Of(wild, Simulated.Makeham().ToSheet().WithName("Sound"));

        LifeTable back = LifeTable.Read(alone.ToStream());
        LifeTable chosen = LifeTable.Read(beside.ToStream(), table: new() { Sheet = "Life table" });
        LifeTable sound = LifeTable.Read(beside.ToStream(), table: new() { Sheet = "Sound" });

        back.Notes.Select(note => note.Kind).Should().Equal(NoteKind.ImplausibleRates, NoteKind.SimulatedData);
        chosen.AtInterest(0.03).ToString().Should().StartWith("The sheet 'Life table' was saved with a warning.");
        sound.Notes.Should().NotContain(note => note.SaysImplausible || note.Kind == NoteKind.SimulatedData);
    }

    [Theory]
    [InlineData("=Åland; \"West\"")]
    [InlineData("age")]
    [InlineData("year, age, deaths, exposure")]
    public void Data_come_back_the_same(string population)
    {
        var origin = new MortalityDataOptions
        {
            Population = population,
            Sex = Sex.Male,
            HasOpenAgeGroup = true,
        };
        double[,] deaths = Grid(3, 2, (age, year) => age + year == 1 ? double.NaN : 1.234 * age);
        double[,] exposures = Grid(3, 2, (age, year) => 1e5 / (3 + age + year));
        MortalityData data = MortalityData.FromArrays(firstAge: 5, firstYear: 2000, deaths, exposures, origin);

        MortalityData back = Hmd.Read(WrittenWorkbook.Of(data.ToSheet()).ToStream(), Sex.Male);

        back.ToSheet().Rows.Should().BeEquivalentTo(data.ToSheet().Rows, rows => rows.WithStrictOrdering());
    }

    [Fact]
    public void Life_tables_come_back_the_same()
    {
        LifeTable uniform = Simulated.Country.PeriodLifeTable(
            1980,
            new() { Assumption = DeathAssumption.UniformDeaths }
        );
        foreach (LifeTable table in new[] { Simulated.Makeham(), uniform, uniform.EndAt(90), uniform.Shock(0.8) })
        {
            LifeTable back = LifeTable.Read(WrittenWorkbook.Of(table.ToSheet()).ToStream());

            (back.Ages, back.HasOpenAgeGroup).Should().Be((table.Ages, table.HasOpenAgeGroup));
            (back.Assumption, back.Sex).Should().Be((table.Assumption, table.Sex));
            back.Rates.ToArray().Should().Equal(table.Rates.ToArray());
        }
    }

    [Fact]
    public void Observations_tallies_and_scales_come_back_the_same()
    {
        var series = new WeightedCurve(new Curve(new Axis("depth", -1, 1), [-0.1, double.NaN, 1 / 3.0]));
        ExposureTally byYear = Records.Load(Places.Data("policies.csv"), new() { By = TallyBy.AgeAndYear });
        ImprovementScale scale = Simulated.Model.Project(5).ToImprovementScale();

        ShouldComeBack(SampleData.LongTermCare().ToSheet(), path => Observations.Load(path).ToSheet());
        ShouldComeBack(series.ToSheet(), path => Observations.Load(path).ToSheet());
        ShouldComeBack(byYear.ToSheet(), path => ExposureTally.Load(path).ToSheet());
        ShouldComeBack(scale.ToSheet(), path => ImprovementScale.Load(path).ToSheet());
    }

    [Fact]
    public void Of_several_tabs_that_would_do_the_reader_must_be_told_one()
    {
        MortalityData women = SampleData.Population(Sex.Female).ForYears(2000, 2001);
        MortalityData men = SampleData.Population(Sex.Male).ForYears(2000, 2001);
        var book = WrittenWorkbook.Of(women.ToSheet().WithName("Women"), men.ToSheet().WithName("Men"));

        MortalityData back = Hmd.Read(book.ToStream(), Sex.Male, new() { Table = new() { Sheet = "Men" } });

        back.Exposures.Cells().Should().Equal(men.Exposures.Cells());
        Refuses<DataFileException>(() => Hmd.Read(book.ToStream(), Sex.Male), "*the sheets 'Women' and 'Men'*");
    }

    // Users keep such files, so this one must never be written anew to suit a reader.
    [Fact]
    public void A_workbook_as_release_0_2_writes_it_opens_whole()
    {
        string path = Path.Combine(Places.Root, "tests", "Mortality.Tests", "Reporting", "simulated-0.2.xlsx");

        MortalityData data = Hmd.Load(path, Sex.Male);
        LifeTable table = LifeTable.Load(path, table: new() { Sheet = "Life table" });

        (data.Population, data.HasOpenAgeGroup, data.Rates[99, 2000]).Should().Be(("=Simulated", true, 0.25));
        (table.Sex, table.Assumption).Should().Be((Sex.Male, DeathAssumption.UniformDeaths));
        table.Rates.ToArray().Should().Equal(0.25, 2 / 3.0);
    }

    [Fact]
    public void What_Excel_cannot_hold_is_refused_and_an_earlier_file_stays()
    {
        using var folder = new TempFolder();
        string path = folder.Write("kept.xlsx", "earlier");
        Sheet tooManyRows = Curve.ByAge(0, new double[1_048_576]).ToSheet();
        Sheet tooLongText = Sheet.FromValues([KeyValuePair.Create(new string('a', 32_768), 1.0)]);

        tooManyRows
            .Invoking(sheet => sheet.SaveXlsx(path))
            .Should()
            .Throw<MortalityException>()
            .WithMessage("*'Values' has 1,048,576 rows*CSV.");
        tooLongText
            .Invoking(sheet => sheet.SaveXlsx(path))
            .Should()
            .Throw<MortalityException>()
            .WithMessage("*32,768 characters*CSV.");
        Array.Empty<Sheet>().Invoking(none => none.SaveXlsx(path)).Should().Throw<ArgumentException>();

        File.ReadAllText(path).Should().Be("earlier");
        Directory.GetFiles(folder.Path).Should().ContainSingle();
    }

    [Fact]
    public void Writing_can_be_cancelled_and_leaves_the_stream_open()
    {
        Sheet sheet = Simulated.Country.ToSheet();
        using var stream = new MemoryStream();

        sheet
            .Invoking(each => each.WriteXlsx(stream, new CancellationToken(canceled: true)))
            .Should()
            .Throw<OperationCanceledException>();
        sheet.WriteXlsx(stream);

        stream.Length.Should().BePositive();
    }

    private static void ShouldComeBack(Sheet sheet, Func<string, Sheet> load)
    {
        using var folder = new TempFolder();
        sheet.SaveXlsx(folder["saved.xlsx"]);

        Sheet back = load(folder["saved.xlsx"]);

        back.Columns.Should().Equal(sheet.Columns);
        back.Rows.SelectMany(row => row).Should().Equal(sheet.Rows.SelectMany(row => row));
    }
}
