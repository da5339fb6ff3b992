using Mortality.Samples;

namespace Mortality.Tests.Samples;

public class ConsoleModelTests
{
    private const string Older = "--ages 60-89 --years 1990-2019 ";

    private static readonly string Population = Places.Data("population");

    public static TheoryData<string> Models => [.. ModelWords.All];

    [Theory]
    [InlineData("trend", "jump_off improvement long_term")]
    [InlineData("cbd", "kt kt2")]
    [InlineData("apc", "ax kt gc")]
    [InlineData("m6", "kt kt2 gc")]
    [InlineData("M7 --bootstrap 5", "kt kt2 kt3 gc")]
    [InlineData("plat", "ax kt kt2 gc")]
    [InlineData("plat-full --graduate", "ax kt kt2 kt3 gc")]
    [InlineData("rh", "ax bx kt gc")]
    public void Fit_prints_the_models_own_parameters(string model, string parameters) =>
        FirstColumn(Run("fit", $"--model {model}")).Distinct().Should().Equal(parameters.Split(' '));

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_verb_takes_every_model(string model)
    {
        string flags = $"--model {model} --paths 20 --bootstrap 4 ";

        FirstColumn(Run("forecast", flags + "--horizon 2")).Should().HaveCount(60);
        FirstColumn(Run("life-table", flags + "--born 1950 --close-to 110")).Should().HaveCount(51);
        FirstColumn(Run("backtest", flags + "--fit-until 2016")).Should().Equal("2017", "2018", "2019");
    }

    [Fact]
    public void A_cohort_starts_within_the_years_of_the_trend_model() =>
        FirstColumn(Run("life-table", "--model trend --born 1930")).Should().StartWith("70");

    [Fact]
    public void Compare_lists_all_the_models_or_those_named_and_draws_them()
    {
        using var folder = new TempFolder();

        ConsoleRun all = Run("compare", "--paths 20");
        ConsoleRun two = Run("compare", $"--paths 20 --models m7,trend --long-term 0.01 --out {folder["c.svg"]}");

        all.Output.Should().StartWith("model,deviance,bic,error,coverage,annuity");
        FirstColumn(all).Should().Equal(ModelWords.All);
        FirstColumn(two).Should().Equal("m7", "trend");
        two.Errors.Should()
            .Contain("trend: The long-term rate of improvement is assumed to be 1%")
            .And.NotContain("no effect");
        File.ReadAllText(folder["c.svg"]).Should().Contain("The annuity that each model implies");
    }

    [Theory]
    [InlineData("fit", "--long-term 0.01", "--long-term has no effect on this run: the model is not trend.")]
    [InlineData(
        "fit",
        "--model m7 --method poisson",
        "--method has no effect on this run: the model is not lee-carter."
    )]
    [InlineData("forecast", "--model trend --bootstrap 9", "--bootstrap has no effect on this run: the trend model's")]
    [InlineData("forecast", "--model trend --drift -1", "no effect on the trend model: a given drift.")]
    [InlineData("forecast", "--model trend", "Professional bodies mostly assume less. Set your own with --long-term.")]
    public void Notes_speak_of_the_flags(string verb, string flags, string note) =>
        Run(verb, flags).Errors.Should().Contain(note);

    [Theory]
    [InlineData("fit", "--model lc", "--model takes one of lee-carter, trend, cbd*")]
    [InlineData("fit", "--model trend --long-term 1.5", "--long-term must be from 0 to 0.1*pass 0.015.")]
    [InlineData("compare", "--models m7,m8", "--models takes some of*")]
    [InlineData("compare", "--models m7 --model m6", "--models and --model do not go together*")]
    [InlineData("compare", "--long-term 2", "--long-term must be*")]
    [InlineData("compare", "--out table.html", "--out cannot write 'table.html'*.svg for a chart.*")]
    public void Wrong_flags_are_refused(string verb, string flags, string message)
    {
        ConsoleRun run = ConsoleRun.Of(verb, Population, flags);

        run.Code.Should().Be(1);
        run.Errors.Trim().Should().Match("error: " + message);
    }

    private static ConsoleRun Run(string verb, string flags)
    {
        ConsoleRun run = ConsoleRun.Of(verb, Population, Older + flags);
        run.Code.Should().Be(0, run.Errors);
        return run;
    }

    private static IEnumerable<string> FirstColumn(ConsoleRun run) =>
        run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(',')[0]);
}
