namespace Mortality.Tests.Reporting;

public class SheetTests
{
    [Theory]
    [InlineData(CsvStyle.Comma)]
    [InlineData(CsvStyle.Semicolon)]
    public void Data_observations_and_life_tables_come_back_the_same(CsvStyle style)
    {
        var origin = new MortalityDataOptions
        {
            Population = "=Åland; \"West\"",
            Sex = Sex.Male,
            HasOpenAgeGroup = true,
        };
        MortalityData data = MortalityData.FromArrays(
            5,
            2000,
            new[,]
            {
                { 1.234, double.NaN },
                { 0, 2.5e-9 / 3 },
            },
            new[,]
            {
                { 12.345, 7 },
                { 0, 1e20 / 3 },
            },
            origin
        );
        MortalityData back = Hmd.Read(Csv(data.ToSheet(), style), Sex.Male);
        back.ObservedDeaths.Cells()
            .Concat(back.Exposures.Cells())
            .Should()
            .Equal(data.ObservedDeaths.Cells().Concat(data.Exposures.Cells()));
        (back.Population, back.HasOpenAgeGroup, back.Ages).Should().Be((origin.Population, true, data.Ages));

        Observations[] observations =
        [
            SampleData.LongTermCare(),
            new ExperienceCurve(Curve.ByAge(60, [1]), Curve.ByAge(60, [1.234])),
            new WeightedCurve(new(new("depth", -1, 1), [-0.1, double.NaN, 1 / 3.0])),
        ];
        foreach (Observations each in observations)
        {
            Csv(Observations.Read(Csv(each.ToSheet(), style)).ToSheet(), style)
                .ReadToEnd()
                .Should()
                .Be(Csv(each.ToSheet(), style).ReadToEnd());
        }

        LifeTable uniform = Simulated.Country.PeriodLifeTable(
            1980,
            new() { Assumption = DeathAssumption.UniformDeaths }
        );
        foreach (
            LifeTable table in (LifeTable[])
                [
                    Simulated.Makeham(),
                    uniform,
                    uniform.EndAt(90),
                    uniform.Shock(0.8),
                    Simulated.Model.PeriodLifeTable(2000),
                ]
        )
        {
            LifeTable read = LifeTable.Read(Csv(table.ToSheet(), style));
            (read.Ages, read.HasOpenAgeGroup, read.Assumption, read.Sex)
                .Should()
                .Be((table.Ages, table.HasOpenAgeGroup, table.Assumption, table.Sex));
            read.Rates.ToArray().Should().Equal(table.Rates.ToArray());
            Near(read.LifeExpectancies.ToArray(), table.LifeExpectancies.ToArray(), 1e-13);
        }
    }

    // Users keep these files, so the texts below must never be edited to suit a reader.
    [Fact]
    public void Files_as_the_first_release_writes_them_open_whole()
    {
        const string Data =
            "year,age,deaths,exposure,rate,sex,open_age,population_name\n2000,99,1,4,0.25,male,true,'=A\n";
        MortalityData data = Hmd.Read(new StringReader(Data), Sex.Male);
        (data.Rates[99, 2000], data.HasOpenAgeGroup, data.Population).Should().Be((0.25, true, "=A"));

        const string Table =
            "age,mx,qx,lx,dx,Lx,Tx,ex,assumption,sex,open_age\n"
            + "99,0.5,0.4,100000,40000,80000,110000,1.1,uniform,female,false\n"
            + "100,2,1,60000,60000,30000,30000,0.5,uniform,female,false\n";
        LifeTable table = LifeTable.Read(new StringReader(Table));
        (table.Assumption, table.Sex, table.HasOpenAgeGroup)
            .Should()
            .Be((DeathAssumption.UniformDeaths, Sex.Female, false));
        Near(table.LifeExpectancy(99), 1.1, 1e-15);
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("+A1")]
    [InlineData("-2")]
    [InlineData("@SUM(A1)")]
    [InlineData("  =1")]
    [InlineData("\t=1")]
    public void Text_never_becomes_a_formula_and_negative_numbers_stay_numbers(string text)
    {
        Csv(Sheet.FromValues([new(text, -1.5)])).ReadToEnd().Should().Be($"name,value\n'{text},-1.5\n");
        Csv(new Curve(new(text, -1, -1), [2]).ToSheet()).ReadToEnd().Should().Be($"'{text},value\n-1,2\n");
    }

    [Fact]
    public void Every_result_has_a_sheet_whose_rows_fit_its_columns()
    {
        MortalityProjection projection = Simulated.Model.Project(3);
        SimulatedPaths paths = projection.Simulate(new() { Paths = 20 });
        SmoothedSurface fit = SampleData.LongTermCare().Smooth();
        LifeTable table = projection.PeriodLifeTable(2025);
        BacktestResult backtest = Simulated.Country.Backtest(
            2021,
            (past, horizon) => past.FitLeeCarter().Project(horizon),
            new() { Simulation = paths.Options }
        );
        (Sheet Sheet, int Rows)[] sheets =
        [
            (Simulated.Model.Data.ToSheet(), 101 * 54),
            (fit.ToSheet(), 390),
            (fit.FittedInterval().ToSheet(), 390),
            (fit.Fitted.ToSheet(), 390),
            (fit.Profile([1, 2], [3]).ToSheet(), 2),
            (fit.Test().ToSheet(), 3),
            (Simulated.Model.ToSheet(), 256),
            (Simulated.Model.Bootstrap(new() { Replicates = 3 }).ToSheet(), 256),
            (projection.ToSheet(), 303),
            (projection.KtInterval().ToSheet(), 3),
            (paths.ToSheet(), 303),
            (paths[0].ToSheet(), 303),
            (paths.LifeExpectancy(65).ToSheet(), 3),
            (backtest.ToSheet(), 2),
            (paths.Distribution(path => path.Kt[2024]).ToSheet(), 20),
            (table.AtInterest(0).Commutation.ToSheet(), 101),
            (backtest.ToSummarySheet(), 5),
            (table.ToSummarySheet(), 4),
        ];
        foreach ((Sheet sheet, int rows) in sheets)
        {
            Csv(sheet)
                .ReadToEnd()
                .TrimEnd('\n')
                .Split('\n')
                .Should()
                .HaveCount(rows + 1)
                .And.OnlyContain(line => line.Split(',', StringSplitOptions.None).Length == sheet.Columns.Count);
        }
    }

    [Fact]
    public void A_failed_write_leaves_the_existing_file_whole_and_nothing_else_behind()
    {
        using var folder = new TempFolder();
        string path = folder.Write("out.csv", "before");
        Action failing = () => SafeFile.Write(path, writer =>
            {
                writer.Write(new string('x', 100_000));
                throw new IOException("The disk is full.");
            });
        failing
            .Should()
            .Throw<DataFileException>()
            .WithMessage("*out.csv: it cannot be written*unchanged*disk is full*");
        Directory.GetFiles(folder.Path).Should().ContainSingle();
        File.ReadAllText(path).Should().Be("before");

        Sheet sheet = Sheet.FromValues([new("a", 1)]);
        sheet.SaveCsv(path);
        File.ReadAllText(path).Should().Be("name,value\na,1\n");
        sheet
            .Invoking(each => each.SaveCsv(folder["absent/out.csv"]))
            .Should()
            .Throw<DataFileException>()
            .WithMessage("*folder does not exist*");
    }

    private static StringReader Csv(Sheet sheet, CsvStyle style = CsvStyle.Comma)
    {
        using var writer = new StringWriter();
        sheet.WriteCsv(writer, new() { Style = style });
        return new(writer.ToString());
    }
}
