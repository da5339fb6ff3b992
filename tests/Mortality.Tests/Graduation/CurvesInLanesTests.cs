namespace Mortality.Tests.Graduation;

/// <summary>Years that are fitted side by side, against each fitted by the ordinary search.</summary>
public class CurvesInLanesTests
{
    // Each search stops within 2e-4 of the minimum, in ln lambda.
    private const double SameLogLambda = 4e-4;

    public static TheoryData<double, GraduationMethod, int> Cases { get; } =
        new()
        {
            { 2e4, GraduationMethod.Poisson, 2 },
            { 150, GraduationMethod.Poisson, 2 },
            { 1e9, GraduationMethod.Poisson, 2 },
            { 2e3, GraduationMethod.Poisson, 1 },
            { 2e4, GraduationMethod.Poisson, 3 },
            { 2e4, GraduationMethod.LeastSquares, 2 },
            { 150, GraduationMethod.LeastSquares, 2 },
        };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Each_lane_finds_the_lambda_of_the_ordinary_search(double exposure, GraduationMethod method, int order)
    {
        var options = new GraduationOptions
        {
            Method = method,
            Lambda = Lambda.Auto,
            Order = order,
        };
        SmoothingProblem[] problems = ProblemsOf(WithGaps(exposure).Graduate(options));

        LambdaChoice?[] choices = LaneSearch.Choose(problems, CancellationToken.None);

        choices.Should().HaveCount(11).And.OnlyContain(choice => choice != null);
        foreach ((SmoothingProblem problem, LambdaChoice? choice) in problems.Zip(choices))
            CheckAgainstOrdinarySearch(Solve(problem, choice));
    }

    [SkippableTheory]
    [MemberData(nameof(Places.Countries), MemberType = typeof(Places))]
    public void On_every_real_population_each_year_has_the_lambda_of_the_ordinary_search(string country)
    {
        MortalityData data = Hmd.Load(Places.Shared("hmd", country), Sex.Male);

        foreach (SmoothedCurve fit in data.Graduate(new() { Method = GraduationMethod.Poisson }).YearFits.Values)
            CheckAgainstOrdinarySearch(fit.Solution);
    }

    [Fact]
    public void At_a_given_lambda_a_lane_has_the_ordinary_fit()
    {
        var options = new GraduationOptions { Method = GraduationMethod.Poisson, Lambda = 300 };
        SmoothingProblem[] problems = ProblemsOf(WithGaps(150).Graduate(options));

        LambdaChoice?[] choices = LaneSearch.Choose(problems, CancellationToken.None);

        foreach ((SmoothingProblem problem, LambdaChoice? choice) in problems.Zip(choices))
            Near(choice!.Value.NextStart.Values, Solve(problem, chosen: null).Fitted, 1e-10);
    }

    [Fact]
    public void A_years_rates_do_not_depend_on_the_years_beside_it()
    {
        MortalityData data = WithGaps(2e3);
        var options = new GraduationOptions { Method = GraduationMethod.Poisson };
        Surface together = data.Graduate(options).Rates;

        foreach (int year in data.Years)
        {
            Curve alone = data.ForYears(year, year).Graduate(options).Rates.Column(year);
            alone.ToArray().Should().Equal(together.Column(year).ToArray());
        }
    }

    [Fact]
    public void A_year_that_a_line_fits_exactly_is_left_to_the_ordinary_search()
    {
        MortalityData data = Models.ModelData.Create(ages: 30, years: 3, change: OnLineIn1991);
        GraduatedRates rates = data.Graduate(new() { Method = GraduationMethod.Poisson });

        LambdaChoice?[] choices = LaneSearch.Choose(ProblemsOf(rates), CancellationToken.None);

        choices.Select(choice => choice is null).Should().Equal(false, true, false);
        rates.YearFits[1991].Solution.LambdaX.Should().Be(double.PositiveInfinity);

        static double OnLineIn1991(int age, int year, double drawn) => year == 1991 ? Math.Exp(0.1 * age) : drawn;
    }

    private static void CheckAgainstOrdinarySearch(Solution fromLane)
    {
        Solution ordinary = Solve(fromLane.Problem, chosen: null);

        // Where the criterion is flat to its rounding, two lambdas are as good as each other.
        double gap = fromLane.Statistics.Score(Criterion.Reml) - ordinary.Statistics.Score(Criterion.Reml);
        bool isSameLambda = Math.Abs(Math.Log(fromLane.LambdaX / ordinary.LambdaX)) < SameLogLambda;
        (isSameLambda || Math.Abs(gap) < 1e-9).Should().BeTrue("{0} is not {1}", fromLane.LambdaX, ordinary.LambdaX);
        double.IsInfinity(fromLane.LambdaX).Should().Be(double.IsInfinity(ordinary.LambdaX));
    }

    /// <summary>Eleven years, some with a run of missing ages in the middle or at the end.</summary>
    private static MortalityData WithGaps(double exposure)
    {
        return Models.ModelData.Create(ages: 40, years: 11, exposure, change: Change);

        static double Change(int age, int year, double drawn)
        {
            bool isMissing = (year % 3 == 0 && age is > 70 and < 76) || (year % 4 == 0 && age > 94);
            return isMissing ? double.NaN : drawn;
        }
    }

    private static SmoothingProblem[] ProblemsOf(GraduatedRates rates) =>
        [.. rates.YearFits.Values.Select(fit => fit.Solution.Problem)];

    private static Solution Solve(SmoothingProblem problem, LambdaChoice? chosen) =>
        SmoothingSolver.Solve(problem, RunControl.OnOneThread(CancellationToken.None), chosen);
}
