namespace Mortality.Tests.Reporting;

public class SheetTests
{
    public static TheoryData<CsvStyle> Styles => [CsvStyle.Comma, CsvStyle.Semicolon];

    [Theory]
    [MemberData(nameof(Styles))]
    public void Data_come_back_the_same(CsvStyle style)
    {
        var origin = new MortalityDataOptions
        {
            Population = "=Åland; \"West\"",
            Sex = Sex.Male,
            HasOpenAgeGroup = true,
        };
        double[,] deaths =
        {
            { 1.234, double.NaN },
            { 0, 2.5e-9 / 3 },
        };
        double[,] exposures =
        {
            { 12.345, 7 },
            { 0, 1e20 / 3 },
        };
        MortalityData data = MortalityData.FromArrays(firstAge: 5, firstYear: 2000, deaths, exposures, origin);

        MortalityData back = Hmd.Read(new StringReader(Csv(data.ToSheet(), style)), Sex.Male);

        back.ObservedDeaths.Cells().Should().Equal(data.ObservedDeaths.Cells());
        back.Exposures.Cells().Should().Equal(data.Exposures.Cells());
        back.Population.Should().Be(origin.Population);
        back.HasOpenAgeGroup.Should().BeTrue();
        back.Ages.Should().Equal(data.Ages);
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public void Observations_come_back_the_same(CsvStyle style)
    {
        Observations[] cases =
        [
            SampleData.LongTermCare(),
            new ExperienceCurve(Curve.ByAge(60, [1]), Curve.ByAge(60, [1.234])),
            new WeightedCurve(new Curve(new Axis("depth", -1, 1), [-0.1, double.NaN, 1 / 3.0])),
        ];
        foreach (Observations observations in cases)
        {
            string written = Csv(observations.ToSheet(), style);

            Observations back = Observations.Read(new StringReader(written));

            Csv(back.ToSheet(), style).Should().Be(written);
        }
    }

    [Theory]
    [MemberData(nameof(Styles))]
    public void Life_tables_come_back_the_same(CsvStyle style)
    {
        var uniformDeaths = new LifeTableOptions { Assumption = DeathAssumption.UniformDeaths };
        LifeTable uniform = Simulated.Country.PeriodLifeTable(1980, uniformDeaths);
        LifeTable fitted = Simulated.Model.PeriodLifeTable(2000);
        LifeTable[] tables = [Simulated.Makeham(), uniform, uniform.EndAt(90), uniform.Shock(0.8), fitted];
        foreach (LifeTable table in tables)
        {
            LifeTable back = LifeTable.Read(new StringReader(Csv(table.ToSheet(), style)));

            back.Ages.Should().Equal(table.Ages);
            back.HasOpenAgeGroup.Should().Be(table.HasOpenAgeGroup);
            back.Assumption.Should().Be(table.Assumption);
            back.Sex.Should().Be(table.Sex);
            back.Rates.ToArray().Should().Equal(table.Rates.ToArray());
            Near(back.LifeExpectancies.ToArray(), table.LifeExpectancies.ToArray(), 1e-13);
        }
    }

    // Users keep these files, so the texts below must never be edited to suit a reader.
    [Fact]
    public void Files_as_the_first_release_writes_them_open_whole()
    {
        const string Data =
            "year,age,deaths,exposure,rate,sex,open_age,population_name\n2000,99,1,4,0.25,male,true,'=A\n";
        MortalityData data = Hmd.Read(new StringReader(Data), Sex.Male);
        data.Rates[99, 2000].Should().Be(0.25);
        data.HasOpenAgeGroup.Should().BeTrue();
        data.Population.Should().Be("=A");

        const string Table =
            "age,mx,qx,lx,dx,Lx,Tx,ex,assumption,sex,open_age\n"
            + "99,0.5,0.4,100000,40000,80000,110000,1.1,uniform,female,false\n"
            + "100,2,1,60000,60000,30000,30000,0.5,uniform,female,false\n";
        LifeTable table = LifeTable.Read(new StringReader(Table));
        table.Assumption.Should().Be(DeathAssumption.UniformDeaths);
        table.Sex.Should().Be(Sex.Female);
        table.HasOpenAgeGroup.Should().BeFalse();
        Near(table.LifeExpectancy(99), 1.1, 1e-15);
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("+A1")]
    [InlineData("-2")]
    [InlineData("@SUM(A1)")]
    [InlineData("  =1")]
    public void Text_never_becomes_a_formula_and_negative_numbers_stay_numbers(string text)
    {
        Sheet inCell = Sheet.FromValues([KeyValuePair.Create(text, -1.5)]);
        Sheet inHeading = new Curve(new Axis(text, -1, -1), [2]).ToSheet();

        Csv(inCell).Should().Be($"name,value\n'{text},-1.5\n");
        Csv(inHeading).Should().Be($"'{text},value\n-1,2\n");
    }

    [Theory]
    [InlineData("\t=1", "\"'\t=1\"")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("a\t=1", "\"a\t=1\"")]
    [InlineData("a,=1", "\"a,=1\"")]
    [InlineData("\e[2Ja\u009B\u202E", "?[2Ja??")]
    public void Text_is_quoted_for_any_separator_and_holds_no_terminal_commands(string text, string written)
    {
        Sheet sheet = Sheet.FromValues([KeyValuePair.Create(text, 1.5)]);
        using var semicolons = new StringWriter();
        sheet.WriteCsv(semicolons, new CsvOptions { Style = CsvStyle.Semicolon });

        Csv(sheet).Should().Be($"name,value\n{written},1.5\n");
        semicolons.ToString().Should().Be($"name;value\n{written};1,5\n");
        sheet.ToString().Should().NotContainAny("\t", "\e", "\u009B");
    }

    [Fact]
    public void Sheets_of_a_smoothing_have_rows_that_fit_their_columns()
    {
        SmoothedSurface fit = SampleData.LongTermCare().Smooth();

        ShouldHaveFullRows(fit.ToSheet(), 390);
        ShouldHaveFullRows(fit.FittedInterval().ToSheet(), 390);
        ShouldHaveFullRows(fit.Fitted.ToSheet(), 390);
        ShouldHaveFullRows(fit.Profile([1, 2], [3]).ToSheet(), 2);
        ShouldHaveFullRows(fit.Test().ToSheet(), 3);
    }

    [Fact]
    public void Sheets_of_a_model_have_rows_that_fit_their_columns()
    {
        LeeCarterModel model = Simulated.Model;

        ShouldHaveFullRows(model.Data.ToSheet(), 101 * 54);
        ShouldHaveFullRows(model.ToSheet(), 256);
        ShouldHaveFullRows(model.Bootstrap(new BootstrapOptions { Replicates = 3 }).ToSheet(), 256);
    }

    [Fact]
    public void Sheets_of_a_forecast_have_rows_that_fit_their_columns()
    {
        MortalityProjection projection = Simulated.Model.Project(3);
        SimulatedPaths paths = projection.Simulate(new SimulationOptions { Paths = 20 });
        LifeTable table = projection.PeriodLifeTable(2025);
        BacktestResult backtest = Simulated.Country.Backtest(
            2021,
            (past, horizon) => past.FitLeeCarter().Project(horizon),
            new BacktestOptions { Simulation = paths.Options }
        );

        ShouldHaveFullRows(projection.ToSheet(), 303);
        ShouldHaveFullRows(projection.KtInterval().ToSheet(), 3);
        ShouldHaveFullRows(paths.ToSheet(), 303);
        ShouldHaveFullRows(paths[0].ToSheet(), 303);
        ShouldHaveFullRows(paths.LifeExpectancy(65).ToSheet(), 3);
        ShouldHaveFullRows(paths.Distribution(path => path.Kt[2024]).ToSheet(), 20);
        ShouldHaveFullRows(table.AtInterest(0).Commutation.ToSheet(), 101);
        ShouldHaveFullRows(table.ToSummarySheet(), 4);
        ShouldHaveFullRows(backtest.ToSheet(), 2);
        ShouldHaveFullRows(backtest.ToSummarySheet(), 5);
    }

    /// <summary>The CSV has its headings and this many rows, each with a cell for every column.</summary>
    private static void ShouldHaveFullRows(Sheet sheet, int rows)
    {
        string[] lines = Csv(sheet).TrimEnd('\n').Split('\n');
        lines.Should().HaveCount(rows + 1);
        lines.Select(line => line.Split(',').Length).Should().OnlyContain(cells => cells == sheet.Columns.Count);
    }

    private static string Csv(Sheet sheet, CsvStyle style = CsvStyle.Comma)
    {
        using var writer = new StringWriter();
        sheet.WriteCsv(writer, new CsvOptions { Style = style });
        return writer.ToString();
    }
}
