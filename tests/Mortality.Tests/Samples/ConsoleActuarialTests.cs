namespace Mortality.Tests.Samples;

/// <summary>The verbs value, table, experience and book, on the simulated files.</summary>
public sealed class ConsoleActuarialTests : IDisposable
{
    private const string Tables = "--male @base-male.xml --female @base-female.xml";

    private static readonly LifeTable Men = LifeTable.Load(Places.Data("base-male.xml"));
    private static readonly LifeTable Women = LifeTable.Load(Places.Data("base-female.xml"));
    private static readonly ImprovementScale Scale = ImprovementScale.Load(Places.Data("improvement.csv"));

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Value_gives_the_librarys_figures_for_two_improving_lives_on_a_curve()
    {
        LifeTable his = Women.JoinAt(65, Men).WithImprovement(Scale, 2015).CohortLifeTable(1965, 60);
        LifeTable hers = Women.WithImprovement(Scale, 2015).CohortLifeTable(1967, 58);
        TwoLives couple = his.AtInterest(YieldCurve.Load(Places.Data("yield-curve.csv"))).ForTwoLives(60, hers, 58);
        Contract pension = Contract.Annuity(new() { Deferral = 5, PaymentsPerYear = 12 });

        ConsoleRun run = Run(
            "value @base-male.xml --age 60 --curve @yield-curve.csv --start-age 65 --payments 12 "
                + "--before 65 --before-table @base-female.xml "
                + "--improvement @improvement.csv --base-year 2015 --year 2025 "
                + "--second-table @base-female.xml --second-age 58 --second-improvement @improvement.csv"
        );

        run.Output.Should().Contain(Text($"\nreversionary_pension,{couple.Reversionary(pension):R}\n"));
    }

    [Fact]
    public void Table_lists_values_or_parts()
    {
        Run("table @select-table.csv").Output.Should().StartWith("part,row,column,value\n1,20,1,0.00028\n");
        Run("table @select-table.csv --part 2").Output.Should().StartWith("part,row,column,value\n2,20,,0.000485\n");
        Run("table @select-table.csv --summary").Output.Should().Contain("part_1,Age 20-118 by Duration 1-2: Select");
    }

    [Fact]
    public void Experience_takes_records_by_year_against_a_table_that_improves()
    {
        ExposureTally tally = Records.Load(Places.Data("policies.csv"), new() { By = TallyBy.AgeAndYear });
        ExperienceStudy study = tally.ActualOverExpected(Men.WithImprovement(Scale, 2015));

        ConsoleRun run = Run(
            "experience @policies.csv --table @base-male.xml --improvement @improvement.csv --base-year 2015 --summary"
        );

        run.Output.Should().Contain(Text($"\namount_ratio,{study.ByAmounts!.Ratio:R}\n"));
    }

    [Fact]
    public void Experience_saves_its_chart_and_its_scaled_table_but_never_over_its_input()
    {
        ExperienceRatio ratio = Records.Load(Places.Data("policies.csv")).ActualOverExpected(Men).ByAmounts!;

        Run("experience @policies.csv --table @base-male.xml --out ~c.svg --scaled-table ~t.xml").Code.Should().Be(0);
        ConsoleRun overInput = Run("experience @policies.csv --table ~t.xml --scaled-table ~t.xml");

        File.ReadAllText(_folder["c.svg"]).Should().Contain("By amounts");
        Near(LifeTable.Load(_folder["t.xml"]).Rates[70], ratio.CredibleRatio * Men.Rates[70], 1e-15);
        overInput.Errors.Should().Contain("is read by this run");
    }

    [Fact]
    public void Book_reads_each_sex_from_a_file_of_both()
    {
        IEnumerable<string> rows = Men.Ages.Select(age =>
            Text($"{age},{Men.DeathProbabilities[age]},{Women.DeathProbabilities[age]},0.5")
        );
        _folder.Write("both.csv", string.Join('\n', rows.Prepend("age,qx_male,qx_female,qx_total")));

        ConsoleRun run = Run("book @members.csv --year 2025 --interest 0.03 --male ~both.csv --female ~both.csv");

        run.Output.Should()
            .StartWith("id,value\nM001,")
            .And.Be(Run("book @members.csv --year 2025 --interest 0.03 " + Tables).Output);
    }

    [Fact]
    public void Book_joins_the_parts_of_one_file_and_reads_a_scale_in_its_unit()
    {
        _folder.Write("parts.xml", Xtbml.File(Part(Women) + Part(Men)));
        _folder.Write("percent.csv", "Age,Improvement (%)\n65,1.5");
        var scale = ImprovementScale.FromRates(Curve.ByAge(65, [0.015]));
        MortalityBasis basis = Women.JoinAt(62, Men).WithImprovement(scale, 2015);
        BookValuation expected = PensionBook
            .Load(Places.Data("members.csv"))
            .Value(basis, basis, new() { Year = 2025, Interest = 0 });

        ConsoleRun run = Run(
            "book @members.csv --year 2025 --interest 0 --summary --male ~parts.xml --male-part 2 --female ~parts.xml "
                + "--female-part 2 --before 62 --before-part 1 --male-improvement ~percent.csv "
                + "--female-improvement ~percent.csv --improvement-unit percent --base-year 2015"
        );

        run.Output.Should().Contain(Text($"\nvalue,{expected.Value:R}\n"));

        static string Part(LifeTable table) => Xtbml.ByAge(table.Ages, age => table.DeathProbabilities[age]);
    }

    [Fact]
    public void Book_projects_as_far_as_it_needs_and_gives_its_capital()
    {
        ConsoleRun run = Run(
            "book @members.csv --year 2025 --interest 0.03 --population @population --close-to 120 --paths 20 --summary"
        );

        run.Output.Should().MatchRegex(@"\nmean,\d{8}\.\d+\nquantile_995,\d{8}\.\d+\ncapital,\d{6,7}\.");
    }

    [Theory]
    [InlineData(
        "value @base-male.xml --age 65 --interest 0.03 --improvement @improvement.csv --year 2025",
        "*--base-year*"
    )]
    [InlineData(
        "value @base-male.xml --age 65 --interest 0.03 --improvement @improvement.csv --base-year 2015",
        "*needs --year*"
    )]
    [InlineData("value @base-male.xml --age 65 --interest 0.03 --curve @yield-curve.csv", "*do not go together*")]
    [InlineData("value @base-male.xml --age 65 --interest 0.03 --before 62", "*goes together with --before-table*")]
    [InlineData("value @base-male.xml --age 65 --interest 0.03 --second-age 60", "*go together*")]
    [InlineData("value @select-table.csv --age 50 --selected-at 60 --interest 0.03", "*age must be from 60*")]
    [InlineData("value @base-male.xml --age 65 --curve ~percent.csv", "*line 2*--percent*")]
    [InlineData("experience @annuitants.csv", "*needs --table*")]
    [InlineData("book @members.csv --interest 0.03 " + Tables, "*needs --year*")]
    [InlineData("book @members.csv --year 2025 --interest 0.03", "*--male and --female, or a --population*")]
    [InlineData(
        "book @members.csv --year 2025 --interest 0.03 --male ~parts.xml --female ~parts.xml",
        "*several parts*--male-part*"
    )]
    public void A_wrong_call_names_the_flag_that_mends_it(string command, string message)
    {
        _folder.Write("percent.csv", "maturity,rate\n1,2.5");
        _folder.Write("parts.xml", Xtbml.File(Xtbml.ByAge([60, 61], _ => 0.1) + Xtbml.ByAge([60, 61], _ => 0.2)));

        ConsoleRun run = Run(command);

        (run.Code, run.Output).Should().Be((1, ""));
        run.Errors.Should().Match(message);
    }

    private ConsoleRun Run(string command) => ConsoleRun.In(_folder, command);
}
