namespace Mortality.Tests.Samples;

/// <summary>The flag <c>--out</c>, on every verb.</summary>
public sealed class ConsoleOutTests : IDisposable
{
    private const string Book = "book @members.csv --year 2025 --interest 0.03";
    private const string Tables = " --male @base-male.xml --female @base-female.xml";
    private const string Study = "experience @policies.csv --table @base-male.xml";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("data @population --years 2020-2023")]
    [InlineData("graduate @population --years 2020-2023")]
    [InlineData("fit @population")]
    [InlineData("forecast @population --horizon 2")]
    [InlineData("forecast @population --summary")]
    [InlineData("life-table @population --year 2030")]
    [InlineData("backtest @population --paths 20")]
    [InlineData("compare @population --paths 20 --models trend,cbd")]
    [InlineData("smooth @annuitants.csv")]
    [InlineData("exposure @records.csv")]
    [InlineData("value @base-male.xml --age 65 --interest 0.03")]
    [InlineData("table @select-table.csv")]
    [InlineData(Study)]
    [InlineData(Book + Tables)]
    [InlineData(Book + Tables + " --cash-flows")]
    public void A_file_gets_the_table_that_would_be_printed_and_a_workbook_its_notes_too(string command)
    {
        ConsoleRun printed = Run(command);

        ConsoleRun csv = Run(command + " --out ~out.csv");
        ConsoleRun xlsx = Run(command + " --out ~out.XLSX");

        (csv.Code, csv.Output, xlsx.Code, xlsx.Output).Should().Be((0, "", 0, ""));
        csv.Errors.Should().Contain(printed.Errors).And.Contain("The table is in");
        File.ReadAllText(_folder["out.csv"]).Should().Be(printed.Output);

        var book = new WrittenWorkbook(File.ReadAllBytes(_folder["out.XLSX"]));
        book[book.Tabs.First()].Select(AsLine).Should().Equal(printed.Output.TrimEnd('\n').Split('\n'));
        string notes = string.Join('\n', book["Notes"].Select(AsLine));
        notes.Should().ContainAll("These data are simulated", "The command was: mortality " + command.Split(' ')[0]);
    }

    [Theory]
    [InlineData("smooth @annuitants.csv --out ~r.html", "r.html", "Graduation of")]
    [InlineData("smooth @annuitants.csv --out ~page", "page", "Graduation of")]
    [InlineData(Study + " --out ~r.html", "r.html", "Actual over expected, by amounts")]
    [InlineData(Book + " --population @population --model trend --paths 50 --out ~r.htm", "r.htm", "Longevity capital")]
    public void A_report_is_saved_beside_the_printed_table(string command, string file, string content)
    {
        ConsoleRun run = Run(command);

        run.Output.Should().NotBeEmpty();
        run.Errors.Should().NotContain("no effect");
        File.ReadAllText(_folder[file]).Should().Contain(content);
    }

    [Theory]
    [InlineData(
        "data ~absent --out ~t.xls",
        "*End the name in .csv for the table or .xlsx for the table with its notes.*"
    )]
    [InlineData("fit ~absent --out ~t.html", "*--out cannot write '*t.html'*")]
    [InlineData("report ~absent --out ~t.xlsx", "*End the name in .html for a report.*")]
    [InlineData("smooth ~absent --out ~t.txt", "*--out cannot write*")]
    public void A_name_of_another_kind_is_refused_before_any_work(string command, string message)
    {
        ConsoleRun run = Run(command);

        (run.Code, run.Output).Should().Be((1, ""));
        run.Errors.Should().Match(message);
    }

    [Theory]
    [InlineData("data ~in/own.csv --out ~in/own.csv")]
    [InlineData("data ~in/own.csv --out ~in/../in/own.csv")]
    [InlineData("data ~in --out ~in/own.csv")]
    [InlineData("data ~in/own.csv --out ~link/own.csv")]
    [InlineData(Book + " --population ~in --out ~in/own.csv")]
    [InlineData(Book + " --population ~in --summary --out ~in/own.csv")]
    public void A_file_that_the_run_reads_is_never_replaced(string command)
    {
        string women = Run("data @population --sex female").Output;
        string men = Run("data @population --sex male").Output;
        string both = women + men[(men.IndexOf('\n', StringComparison.Ordinal) + 1)..];
        string path = _folder.Write("in/own.csv", both);
        Directory.CreateSymbolicLink(_folder["link"], _folder["in"]);

        ConsoleRun run = Run(command);

        run.Errors.Should().Contain("is read by this run");
        File.ReadAllText(path).Should().Be(both);
    }

    [Fact]
    public void A_saved_workbook_serves_the_next_verb()
    {
        Run("life-table @population --born 1960 --from-age 65 --out ~t.csv");
        Run("life-table @population --born 1960 --from-age 65 --out ~t.xlsx");

        ConsoleRun run = Run("value ~t.xlsx --age 65 --interest 0.03");

        run.Output.Should().StartWith("name,value").And.Be(Run("value ~t.csv --age 65 --interest 0.03").Output);
    }

    private static string AsLine(object?[] cells) =>
        string.Join(',', cells.Select(cell => cell is bool flag ? (flag ? "true" : "false") : Text($"{cell}")));

    private ConsoleRun Run(string command) => ConsoleRun.In(_folder, command);
}
