namespace Mortality.Tests.Graduation;

public class OpenGroupTests
{
    private const string Header = "age,deaths,exposure\n";

    [Theory]
    [InlineData(GraduationMethod.LeastSquares, GraduationLayout.EachYear)]
    [InlineData(GraduationMethod.LeastSquares, GraduationLayout.Surface)]
    [InlineData(GraduationMethod.Poisson, GraduationLayout.EachYear)]
    [InlineData(GraduationMethod.Poisson, GraduationLayout.Surface)]
    public void An_early_open_group_keeps_its_rate_and_moves_no_other(GraduationMethod method, GraduationLayout layout)
    {
        var options = new GraduationOptions { Method = method, Layout = layout };
        MortalityData pooled = Simulated.Country.ForYears(2010, 2015).PoolAgesFrom(85);

        GraduatedRates rates = pooled.Graduate(options);

        GraduatedRates withoutGroup = pooled.ForAges(0, 84).Graduate(options);
        rates.ForAges(0, 84).Rates.Cells().Should().Equal(withoutGroup.Rates.Cells());
        rates.Rates.Row(85).ToArray().Should().Equal(pooled.Rates.Row(85).ToArray());
        rates.RoughnessAfter.Should().Be(withoutGroup.RoughnessAfter);
        rates.Notes.NoteOf(NoteKind.OpenGroupNotSmoothed).Should().Match("The open group 85+*keeps its observed rate.");
    }

    [Fact]
    public void An_open_group_from_100_is_smoothed_as_an_age()
    {
        GraduatedRates rates = Simulated.Country.ForYears(2010, 2010).Graduate();

        rates.YearFits[2010].Axes[0].Labels.Last.Should().Be(100);
        rates.Notes.NoteOf(NoteKind.OpenGroupNotSmoothed).Should().BeNull();
    }

    [Fact]
    public void Data_that_are_all_one_open_group_are_refused() =>
        Refuses<FitException>(
            () => Simulated.Country.ForAges(80, 100).PoolAgesFrom(80).Graduate(),
            "*all one open group, 80+*"
        );

    [Theory]
    [InlineData("85+")]
    [InlineData("85 and over")]
    public void A_portfolios_open_last_row_has_no_weight(string label)
    {
        Observations portfolio = Read(Header + GompertzRows() + $"{label},2500,17000\n");

        var fit = (SmoothedCurve)portfolio.Smooth();

        Near(fit.Extend(new InclusiveRange(60, 100)).Fitted[100], LogRate(100), 1e-6);
        Near(fit.Test().ActualOverExpected, 1, 1e-9);
        fit.CellEdf[85].Should().Be(0);
        fit.Notes.NoteOf(NoteKind.OpenGroupNotSmoothed).Should().Contain("weight 0");
        fit.Notes.NoteOf(NoteKind.MissingCells).Should().BeNull();
    }

    [Fact]
    public void Its_life_table_has_the_groups_own_rate_unless_the_fit_is_extended_through_the_group()
    {
        var fit = (SmoothedCurve)Read(Header + GompertzRows() + "85+,2500,17000\n").Smooth();

        LifeTable table = fit.ToLifeTable();

        Near(table.LifeExpectancy(85), 17000 / 2500.0, 1e-14);
        table.Notes.NoteOf(NoteKind.TableEnd).Should().BeNull();
        table.Notes.NoteOf(NoteKind.OpenGroupNotSmoothed).Should().EndWith("keeps its observed rate.");
        Near(fit.Extend(new InclusiveRange(60, 110)).ToLifeTable().Rates[85], Math.Exp(LogRate(85)), 1e-6);
    }

    [Fact]
    public void The_mark_survives_being_written_tallied_and_made_a_population()
    {
        Observations portfolio = Read(
            "age,year,deaths,exposure\n83,2000,8,99\n84+,2000,30,99\n83,2001,9,99\n84+,2001,31,99\n"
        );
        using var csv = new StringWriter();
        portfolio.ToSheet().WriteCsv(csv);
        ExposureTally tally = ExposureTally.FromExperience(Read(csv.ToString()));
        ExposureTally older = ExposureTally.FromExperience(
            Read("age,year,deaths,exposure\n90,2000,1,9\n90,2001,1,9\n")
        );

        (tally + tally).ToMortalityData().HasOpenAgeGroup.Should().BeTrue();
        Refuses<ArgumentException>(() => tally + older, "*open group below the other's last age, 90*");
    }

    [Fact]
    public void An_open_group_with_rows_above_it_is_refused() =>
        Refuses<DataFileException>(
            () => Read(Header + "84,1,9\n85+,1,9\n86,1,9\n"),
            "*line 3: age 85 is an open group*86*"
        );

    [Fact]
    public void An_open_duration_is_smoothed_as_one_with_a_note()
    {
        Observations portfolio = Read("age,duration,deaths,exposure\n60,0,1,9\n60,1+,1,9\n61,0,1,9\n61,1+,1,9\n");

        portfolio.Notes.NoteOf(NoteKind.InputAssumed).Should().Contain("1+ is taken as duration 1");
    }

    private static double LogRate(int age) => -5 + 0.1 * (age - 60);

    private static string GompertzRows() =>
        string.Concat(
            new InclusiveRange(60, 84).Select(age => Text($"{age},{5000 * Math.Exp(LogRate(age)):R},5000\n"))
        );

    private static Observations Read(string text) => Observations.Read(new StringReader(text));
}
