using System.Net;

namespace Mortality.Tests.Reporting;

/// <summary>The reports on a study of experience, and on a book.</summary>
public class PortfolioReportTests
{
    private const string Hostile = "<script>alert(1)</script>";

    private static readonly LifeTable Men = LifeTable.Load(Places.Data("base-male.xml"));
    private static readonly LifeTable Women = LifeTable.Load(Places.Data("base-female.xml"));
    private static readonly PensionBook Book = PensionBook.Load(Places.Data("members.csv"));
    private static readonly BookValuationOptions Terms = new()
    {
        Year = 2025,
        Interest = 0.03,
        Indexation = 0.02,
    };

    [Fact]
    public void A_studys_report_has_its_ratios_by_lives_and_by_amounts_and_all_its_notes()
    {
        ExperienceStudy study = ExposureTally.Load(Places.Data("policies.csv")).ActualOverExpected(Men);

        string html = study.ToReport().ToHtml();

        html.Should().Contain(Text($"<strong>{study.ByLives.Ratio:0.0%}</strong>"));
        html.Should().Contain(Text($"<strong>{study.ByAmounts!.CredibleRatio:0.0%}</strong>"));
        html.Should().Contain(Text($"80-84</td><td>{study.Bands[4].ByAmounts!.Actual:N0}</td>"));
        html.Should().ContainAll(study.Notes.Select(note => WebUtility.HtmlEncode(note.Finding)));
        html.Should().ContainAll("(simulated)", "policies.csv", "base-male.xml");
    }

    [Theory]
    [InlineData(0, "Fewer died than expected")]
    [InlineData(1, "chance can explain the difference")]
    [InlineData(1.5, "More died than expected")]
    public void A_studys_report_says_whether_chance_explains_the_deaths(double ratio, string verdict)
    {
        var experience = new ExperienceCurve(
            CurveOf(70, 79, age => ratio * 1e3 * Men.Rates[age]),
            CurveOf(70, 79, _ => 1e3)
        );

        string html = experience.ActualOverExpected(Men).ToReport().ToHtml();

        html.Should().Contain(verdict).And.NotContain("By amounts");
    }

    [Fact]
    public void A_books_report_values_each_change_of_assumption_in_full_and_names_no_member()
    {
        BookValuation valuation = Book.Value(Men, Women, Terms);
        var changes = new Dictionary<string, BookValuationOptions>
        {
            ["As valued"] = Terms,
            ["Interest 1 point lower"] = Terms with { Interest = 0.02 },
            ["Interest 1 point higher"] = Terms with { Interest = 0.04 },
            ["Indexation 1 point higher"] = Terms with { Indexation = 0.03 },
            ["Mortality a fifth lower"] = Terms with { Shock = 0.8 },
        };

        string html = valuation.ToReport(new() { Title = "Our book" }).ToHtml();

        foreach ((string change, BookValuationOptions terms) in changes)
            html.Should().Contain(Text($"{change}</td><td>{Book.Value(Men, Women, terms).Value:N0}</td>"));
        html.Should().NotContainAny(">" + Book.Members[0].Id, "Longevity capital");
    }

    [Fact]
    public void A_shifted_curve_has_each_spot_rate_higher_by_as_much()
    {
        YieldCurve curve = YieldCurve.FromRates(maturities: [0.5, 2, 30], rates: [-0.002, 0.01, 0.03]);

        YieldCurve shifted = curve.ShiftedBy(0.01);

        Near([shifted.SpotRate(0.5), shifted.SpotRate(2), shifted.SpotRate(30)], [0.008, 0.02, 0.04], 1e-14);
    }

    [Fact]
    public void The_bands_of_age_add_up_to_the_book()
    {
        BookValuation valuation = Book.Value(Men, Women, Terms);

        BookBand[] bands = BookBand.AllOf(valuation);

        bands.Sum(band => band.Members).Should().Be(Book.Members.Count);
        Near(bands.Sum(band => band.Value), valuation.Value, 1e-12);
        bands
            .Single(band => band.Ages.First == 65)
            .Members.Should()
            .Be(Book.Members.Count(member => member.Born is > 1955 and <= 1960));
    }

    [Fact]
    public void With_paths_a_books_report_gives_the_capital_and_their_notes()
    {
        MortalityProjection[] both = [Project(Sex.Male), Project(Sex.Female)];
        BookValuation valuation = Book.Value(both[0], both[1], Terms);
        PathDistribution risk = Book.Distribution(
            both.SimulateJointly(new() { Simulation = new() { Paths = 200 } }),
            Terms
        );

        Report report = valuation.ToReport(risk);

        report.ToHtml().Should().Contain(Text($"<strong>{risk.Quantile(0.995) - valuation.Value:N0}</strong>"));
        report.Notes.Should().Contain(note => note.Kind == NoteKind.Correlation);

        static MortalityProjection Project(Sex sex) =>
            SampleData.Population(sex).PoolAgesFrom(100).FitTrend().Project(70);
    }

    [Fact]
    public void A_book_that_pays_nothing_or_has_no_value_on_other_terms_still_gets_a_report()
    {
        var member = new Member
        {
            Id = "a",
            Sex = Sex.Male,
            Born = 1955,
            AnnualAmount = 0,
        };
        LifeTable slow = LifeTable.FromRates(Curve.ByAge(60, [0.005]));
        var atNoInterest = new BookValuationOptions { Year = 2025, Interest = 0 };

        string nothing = PensionBook.FromMembers([member]).Value(Men, Women, Terms).ToReport().ToHtml();
        BookValuation endless = PensionBook
            .FromMembers([member with { AnnualAmount = 1 }])
            .Value(slow, slow, atNoInterest);

        nothing.Should().Contain("<strong>0</strong>");
        endless.ToReport().ToHtml().Should().Contain("Interest 1 point lower</td><td>\u2013</td>");
    }

    [Fact]
    public void Users_text_stays_text()
    {
        var origin = new MortalityDataOptions { Population = Hostile, Source = Hostile };
        var counts = new ExperienceSurface(Simulated.Country.ObservedDeaths, Simulated.Country.Exposures);
        LifeTable table = MortalityData.FromExperience(counts, origin).PeriodLifeTable(2020);
        Report[] reports =
        [
            SampleData.Annuitants().ActualOverExpected(table).ToReport(),
            Book.Value(table, table, Terms).ToReport(),
        ];

        foreach (Report report in reports)
            report.ToHtml().Should().NotContain("<script").And.Contain(WebUtility.HtmlEncode(Hostile));
    }
}
