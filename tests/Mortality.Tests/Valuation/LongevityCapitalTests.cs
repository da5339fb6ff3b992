namespace Mortality.Tests.Valuation;

/// <summary>The capital is a difference of two results, which must be of the same thing.</summary>
public class LongevityCapitalTests
{
    private static readonly PensionBook Book = PensionBook.Load(Places.Data("members.csv"));
    private static readonly BookValuationOptions Terms = new() { Year = 2025, Interest = 0.03 };
    private static readonly MortalityProjection Men = Project(Sex.Male);
    private static readonly MortalityProjection Women = Project(Sex.Female);
    private static readonly PathDistribution Risk = Book.Distribution(JointPaths(200), Terms);

    [Fact]
    public void The_same_book_and_terms_are_accepted_even_if_they_were_made_twice()
    {
        PensionBook again = PensionBook.Load(Places.Data("members.csv"));
        BookValuation valuation = again.Value(Men, Women, new() { Year = 2025, Interest = 0.03 });

        Sheet summary = valuation.ToSummarySheet(Risk);

        summary.Rows[^1].Should().Equal("capital", Risk.Quantile(0.995) - valuation.Value);
        summary.Notes.Should().NotContain(note => note.SaysImplausible);
    }

    [Fact]
    public void Other_members_or_terms_are_refused_by_name()
    {
        var valuations = new Dictionary<string, BookValuation>
        {
            ["members"] = PensionBook.FromMembers(Book.Members.Skip(1)).Value(Men, Women, Terms),
            ["year"] = Book.Value(Men, Women, Terms with { Year = 2026 }),
            ["interest"] = Book.Value(Men, Women, Terms with { Interest = 0.0301 }),
            ["indexation"] = Book.Value(Men, Women, Terms with { Indexation = 0.001 }),
            ["shock"] = Book.Value(Men, Women, Terms with { Shock = 0.8 }),
        };

        foreach ((string difference, BookValuation valuation) in valuations)
        {
            string message = $"*differ in their {difference},*";
            valuation.Invoking(each => each.ToReport(Risk)).Should().Throw<ArgumentException>().WithMessage(message);
            valuation
                .Invoking(each => each.ToSummarySheet(Risk))
                .Should()
                .Throw<ArgumentException>()
                .WithMessage(message);
        }
    }

    [Fact]
    public void A_distribution_of_anything_else_is_refused()
    {
        PathDistribution expectancy = Men.Simulate(new() { Paths = 10 }).PeriodLifeExpectancy(year: 2030, age: 65);

        Action report = () => Book.Value(Men, Women, Terms).ToReport(expectancy);

        report.Should().Throw<ArgumentException>().WithMessage("The distribution is not that of a book.*");
    }

    [Fact]
    public void A_best_estimate_on_other_mortality_makes_the_capital_implausible()
    {
        LifeTable men = LifeTable.Load(Places.Data("base-male.xml"));
        LifeTable women = LifeTable.Load(Places.Data("base-female.xml"));
        BookValuation withoutImprovement = Book.Value(men, women, Terms);

        string html = withoutImprovement.ToReport(Risk).ToHtml();

        html.Should().Contain("<p class=\"warning\">The longevity capital is implausible");
        withoutImprovement.ToSummarySheet(Risk).Notes.Should().Contain(note => note.SaysImplausible);
    }

    [Fact]
    public void With_many_paths_a_gap_of_half_a_standard_deviation_is_seen()
    {
        PathDistribution risk = Book.Distribution(JointPaths(10_000), Terms);
        BookValuation other = Book.Value(Project(Sex.Male, longTermRate: 0.024), Women, Terms);

        Sheet summary = other.ToSummarySheet(risk);

        (other.Value - risk.Mean).Should().BeInRange(0, 0.5 * risk.StandardDeviation);
        summary.Notes.Should().Contain(note => note.SaysImplausible);
        Book.Value(Men, Women, Terms).ToSummarySheet(risk).Notes.Should().NotContain(note => note.SaysImplausible);
    }

    [Fact]
    public void One_path_is_too_few_to_judge_the_best_estimate_by()
    {
        PathDistribution single = Book.Distribution(JointPaths(1), Terms);

        Sheet summary = Book.Value(Men, Women, Terms).ToSummarySheet(single);

        summary.Notes.Should().NotContain(note => note.SaysImplausible);
    }

    private static MortalityProjection Project(Sex sex, double longTermRate = 0.02) =>
        SampleData.Population(sex).PoolAgesFrom(100).FitTrend(new() { LongTermRate = longTermRate }).Project(70);

    private static JointPaths JointPaths(int paths) =>
        new[] { Men, Women }.SimulateJointly(new() { Simulation = new() { Paths = paths } });
}
