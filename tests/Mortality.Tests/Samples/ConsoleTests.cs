using Mortality.Samples;

namespace Mortality.Tests.Samples;

public class ConsoleTests
{
    [Theory]
    [InlineData("data population --years 2000-2001 --ages 60-61", "year,age,deaths,exposure,rate,", 4)]
    [InlineData("graduate population --years 2000 --poisson --order 3", "year,age,deaths,exposure,rate,", 101)]
    [InlineData(
        "graduate population --years 2000-2009 --ages 60-79 --surface --lambda 100,auto --summary",
        "name,value\nlambda_x,100\nlambda_z,",
        17
    )]
    [InlineData(
        "fit population --method poisson --skip-years 2020-2021,2023 --bootstrap 5",
        "parameter,index,value,lower,upper",
        256
    )]
    [InlineData(
        "forecast population --graduate --horizon 2 --drift -1 --paths 50",
        "year,age,rate,lower,upper\n2024,0,",
        202
    )]
    [InlineData(
        "life-table population --ages 55-89 --born 1960 --from-age 65 --close-to 110 --assume uniform",
        "age,mx,qx,lx,dx,Lx,Tx,ex,",
        46
    )]
    [InlineData("backtest population --fit-until 2020-2021 --paths 50", "year,observed,forecast,lower,upper,", 5)]
    [InlineData(
        "smooth long-term-care.csv --extend 70-100,0-13",
        "x,z,fitted,std_error,lower,upper,edf,residual,",
        434
    )]
    [InlineData(
        "exposure records.csv --by year --from 2015-01-01 --to 2015-12-31 --summary",
        "name,value\nlives,2000\n",
        4
    )]
    public void Each_verb_writes_its_columns_as_CSV_and_its_notes_apart(string command, string start, int rows)
    {
        (int code, string output, string errors) = Run(command);
        code.Should().Be(0, errors);
        output.Should().StartWith(start);
        output.TrimEnd('\n').Split('\n').Should().HaveCount(rows + 1);
        errors.Should().Contain("note: These data are simulated");
    }

    [Fact]
    public void A_life_table_that_was_written_can_be_valued_and_a_report_saved()
    {
        using var folder = new TempFolder();
        string table = folder.Write("table.csv", Run("life-table population --sex male --year 2000").Output);
        double annuity = Simulated.Country.PeriodLifeTable(2000).AtInterest(-0.01).AnnuityDue(65);
        Run("value", table, "--interest", "-0.01", "--age", "65", "--term", "10", "--at", "3")
            .Output.Should()
            .Contain(Text($"annuity_due,{annuity:R}\n"))
            .And.Contain("endowment_reserve,");

        Run("report", Places.Data("population"), "--years", "2010-2023", "--paths", "20", "--out", folder["r.html"])
            .Code.Should()
            .Be(0);
        File.ReadAllText(folder["r.html"]).Should().Contain("20 paths");
        Run(
            "smooth",
            folder.Write("book.csv", File.ReadAllText(Places.Data("annuitants.csv"))),
            "--out",
            folder["book.csv"]
        )
            .Code.Should()
            .Be(1);
        File.ReadAllText(folder["book.csv"]).Should().StartWith("# Simulated");
    }

    [Theory]
    [InlineData("data absent", "*absent: there is no such file or folder. Check the path.")]
    [InlineData(
        "data population --years 1900-2000",
        "The years 1900-2000 reach outside the data: choose years within 1970-2023."
    )]
    [InlineData("data population --years 2000-1990", "--years takes a range with the lower end first*")]
    [InlineData("data population --sex x", "--sex takes one of female, male, total, not 'x'.*")]
    [InlineData("data population --ages 1-2 --max-age 5", "--max-age and --ages do not go together*")]
    [InlineData("graduate population --lambda -5", "lambda must be from 0 to infinity, but is -5.*")]
    [InlineData("fit population --years 2000-2001", "Lee-Carter needs at least 3 years*")]
    [InlineData("fit population --poisson", "--poisson is a choice of graduation*--method poisson.")]
    [InlineData("life-table population --born 1990 --from-age 65 --horizon 5", "*horizon of at least 67.")]
    [InlineData("smooth annuitants.csv --extend 1-200,0-5", "--extend takes one range for each axis*")]
    [InlineData("value annuitants.csv", "value needs --interest and --age*")]
    [InlineData("life-table population --born 61", "Those born in 61 had passed the last age*")]
    [InlineData("data population --column qx=a --column qx=b", "--column takes KIND=HEADING, once for each*")]
    [InlineData("nonsense", "*nonsense*")]
    public void Bad_input_exits_1_with_one_message(string command, string message)
    {
        (int code, string output, string errors) = Run(command);
        (code, output).Should().Be((1, ""));
        errors.TrimEnd().Should().Match("error: " + message).And.NotContain("\n");
    }

    [Fact]
    public void With_no_verb_it_runs_the_pipeline_and_each_verb_has_help()
    {
        Run()
            .Output.Should()
            .ContainAll(
                "Lee-Carter (SVD)",
                "Life expectancy at birth in 2023",
                "Life expectancy at birth in 2053",
                "Next,"
            );
        Run("--help")
            .Output.Should()
            .ContainAll(
                "data",
                "graduate",
                "fit",
                "forecast",
                "life-table",
                "backtest",
                "report",
                "smooth",
                "exposure",
                "value"
            );
        Run("forecast", "--help").Output.Should().Contain("--jump-off <fitted|observed>");
    }

    [Fact]
    public void A_person_gets_aligned_and_rounded_columns()
    {
        using var output = new StringWriter();
        Cli.Run(
            ["data", Places.Data("population"), "--years", "2000", "--ages", "9-10"],
            new(output, TextWriter.Null, IsOutputWatched: true)
        );
        output
            .ToString()
            .ReplaceLineEndings("\n")
            .Should()
            .MatchRegex(@"^year  age  deaths  exposure +rate\n2000    9 ");
    }

    private static ConsoleRun Run(string command) =>
        Run([.. command.Split(' ').Select((word, i) => i == 1 && word != "--help" ? Places.Data(word) : word)]);

    private static ConsoleRun Run(params string[] arguments) => ConsoleRun.Of(arguments);
}
