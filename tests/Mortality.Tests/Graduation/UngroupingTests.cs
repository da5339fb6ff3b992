using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Tests.Graduation;

public class UngroupingTests
{
    private static readonly int[] FirstAges = [0, 1, .. Enumerable.Range(1, 17).Select(group => 5 * group)];

    private static readonly MortalityData Simulated = SampleData.Population(Sex.Male).ForYears(2018, 2019);

    [Theory]
    [InlineData(1)]
    [InlineData(1e3)]
    [InlineData(1e6)]
    public void The_banded_fit_is_that_of_dense_least_squares(double lambda)
    {
        (CountedSpan[] groups, double[] offsets) = SmallProblem();
        var model = new CompositeLink(groups, offsets);

        CompositeFit fit = model.Fit(lambda, model.FirstGuess())!;

        (Vector<double> logs, double logDeterminant) = DenseFit(groups, offsets, lambda);
        Near(fit.Logs, logs, 1e-6);
        Near(fit.LogDeterminant, logDeterminant, 1e-6);
    }

    [Fact]
    public void No_lambda_on_a_fine_grid_has_a_better_REML_than_the_chosen_one()
    {
        double[] deaths = [30, 52, 75, 130, 260, 440, 700, 950];
        CountedSpan[] groups = [.. deaths.Select((total, group) => new CountedSpan(5 * group, 5, total))];
        double[] offsets = [.. Enumerable.Repeat(1000.0, 40)];
        var model = new CompositeLink(groups, offsets);
        double[] lambdas = [.. Enumerable.Range(0, 601).Select(step => Math.Pow(10, step / 100.0))];

        (double lambda, CompositeFit best) = lambdas
            .Select(each => (Lambda: each, Fit: model.Fit(each, model.FirstGuess())!))
            .MinBy(trial =>
                trial.Fit.Objective + trial.Fit.LogDeterminant - (offsets.Length - 2) * Math.Log(trial.Lambda)
            );

        // The grid's steps of 2.3% in lambda move a log rate by less than this.
        lambda.Should().BeInRange(2, 5e5);
        Near(CompositeLambda.FitBest(model)!.Logs, best.Logs, 1e-3);
    }

    [Fact]
    public void Simulated_single_ages_come_back_from_their_groups()
    {
        MortalityData split = Grouped(Simulated).Ungroup();

        (split.Ages, split.HasOpenAgeGroup, split.Sex).Should().Be((new InclusiveRange(0, 110), true, Sex.Male));
        split.Rates[0, 2019].Should().Be(Simulated.Rates[0, 2019]);
        LifeExpectancy(split, 2019).Should().BeApproximately(LifeExpectancy(Simulated, 2019), 0.15);
        split
            .Notes.Where(note => note.Kind == NoteKind.Ungrouped)
            .Select(note => note.Message)
            .Should()
            .SatisfyRespectively(
                first => first.Should().Contain("cohorts"),
                second => second.Should().EndWith("from age 85, are extrapolated.")
            );
    }

    [Fact]
    public void Every_group_keeps_its_totals_however_thin_the_data()
    {
        Gen<double> share = OneOf(0.0, 0, 1, 1, 3);
        ForAll(Gen.Select(share.Array[FirstAges.Length], OneOf(1e-6, 1e-4, 1e-2, 1, 100)), 60, each =>
        {
            (double[] shares, double size) = each;
            double[,] deaths = Grid(FirstAges.Length, 1, (group, _) =>
                Math.Round(size * shares[group] * Sum(Simulated.ObservedDeaths, group, 2019))
            );
            double[,] exposures = Grid(FirstAges.Length, 1, (group, _) => size * Sum(Simulated.Exposures, group, 2019));

            MortalityData split = GroupedData.FromArrays(FirstAges, 2019, deaths, exposures).Ungroup();

            IEnumerable<int> groups = Enumerable.Range(0, FirstAges.Length);
            Near(groups.Select(group => Sum(split.ObservedDeaths, group, 2019)), deaths.Cast<double>(), 1e-12);
            Near(groups.Select(group => Sum(split.Exposures, group, 2019)), exposures.Cast<double>(), 1e-12);
        });
    }

    [Fact]
    public void Each_year_has_its_own_groups_and_doubts_are_noted()
    {
        const string Table = """
            year,age,deaths,exposure
            2000,0-4,9,900
            2000,5-39,9,7000
            2000,40-74,90,6000
            2000,75+,90,900
            2001,0-4,:,900
            2001,5+,9,900
            2002,0-4,9,900
            2002,5-49,9,9000
            2002,50-89,150,5000
            2002,90-104,20,80
            2002,105+,1,1
            """;

        MortalityData split = GroupedData.Read(new StringReader(Table)).Ungroup(new() { Lambda = 100 });

        split.Exposures[50, 2001].Should().Be(double.NaN);
        Near(split.PoolAgesFrom(90).ObservedDeaths[90, 2002], 21, 1e-12);
        string.Concat(split.Notes)
            .Should()
            .ContainAll("below 85 makes them unreliable", "infant rate is far too low", "in year 2001");
    }

    [Fact]
    public void Groups_that_end_below_the_top_are_not_extended()
    {
        const string Table = "age,deaths,exposure\n60-64,50,5000\n65-69,80,5000\n70-74,128,5000";

        MortalityData split = GroupedData.Read(new StringReader(Table)).Ungroup();

        // The totals lie on one exponential, which no lambda bends.
        (split.Ages, split.HasOpenAgeGroup).Should().Be((new InclusiveRange(60, 74), false));
        Near(split.Rates[73, 0] / split.Rates[62, 0], Math.Pow(1.6, 11 / 5.0), 1e-6);
    }

    [Fact]
    public void Too_few_groups_a_wild_lambda_and_a_cancelled_run_are_refused()
    {
        var two = GroupedData.FromArrays([0, 65], 2000, Grid(2, 1, (_, _) => 1), Grid(2, 1, (_, _) => 9));

        Refuses<FitException>(() => two.Ungroup(), "*needs 3 groups*2000 has 2*");
        Refuses<ArgumentException>(() => new UngroupOptions { Lambda = 0 }, "*from 0.001 to 1e9*");
        Refuses<ArgumentException>(() => new UngroupOptions { Lambda = Lambda.ByAxis(1, 2) }, "*give one lambda*");
        Refuses<OperationCanceledException>(
            () => Grouped(Simulated).Ungroup(cancellationToken: new CancellationToken(true)),
            "*"
        );
    }

    [SkippableFact]
    public void Real_life_expectancy_survives_grouping_as_the_manual_says()
    {
        List<double> errors = [];
        foreach (string country in Places.Countries)
        {
            foreach (Sex sex in (Sex[])[Sex.Female, Sex.Male])
            {
                MortalityData all = Hmd.Load(Places.Shared("hmd", country), sex);
                MortalityData data = all.ForYears(Math.Max(1950, all.Years.First), all.Years.Last);
                MortalityData split = Grouped(data).Ungroup();
                errors.AddRange(
                    data.Years.Select(year => Math.Abs(LifeExpectancy(split, year) - LifeExpectancy(data, year)))
                );
            }
        }

        errors.Should().HaveCount(1_148);
        errors.Average().Should().BeApproximately(0.03, 0.005);
        errors.Max().Should().BeApproximately(0.46, 0.005);
    }

    private static double LifeExpectancy(MortalityData data, int year) =>
        data.ForYears(year, year).PoolAgesFrom(100).PeriodLifeTable(year).LifeExpectancy(0);

    private static double Sum(Surface counts, int group, int year)
    {
        int last = group + 1 < FirstAges.Length ? FirstAges[group + 1] - 1 : counts.X.Labels.Last;
        return new InclusiveRange(FirstAges[group], last).Sum(age => counts[age, year]);
    }

    private static GroupedData Grouped(MortalityData data)
    {
        var options = new MortalityDataOptions { Sex = data.Sex };
        return GroupedData.FromArrays(
            FirstAges,
            data.Years.First,
            ByGroup(data.ObservedDeaths),
            ByGroup(data.Exposures),
            options
        );

        double[,] ByGroup(Surface counts) =>
            Grid(FirstAges.Length, data.Years.Count, (group, year) => Sum(counts, group, data.Years.First + year));
    }

    private static (CountedSpan[] Groups, double[] Offsets) SmallProblem()
    {
        CountedSpan[] groups =
        [
            new(0, 4, 60),
            new(4, 5, 25),
            new(9, 5, 0),
            new(14, 1, 9),
            new(15, 5, 110),
            new(20, 12, 900),
        ];
        return (groups, [.. Enumerable.Range(0, 32).Select(x => 4000.0 - 100 * x)]);
    }

    /// <summary>Each step solves [X; sqrt(lambda) D] step = [(y - mu) / sqrt(mu); -sqrt(lambda) D t] by QR.</summary>
    private static (Vector<double> Logs, double LogDeterminant) DenseFit(
        CountedSpan[] groups,
        double[] offsets,
        double lambda
    )
    {
        int n = offsets.Length;
        Matrix<double> sums = Matrix<double>.Build.Dense(groups.Length, n, (g, x) =>
            x >= groups[g].Start && x < groups[g].End ? offsets[x] : 0
        );
        Matrix<double> penalty = Math.Sqrt(lambda) * Matrix<double>.Build.Dense(n - 2, n, (i, x) => (x - i) switch
                {
                    0 or 2 => 1,
                    1 => -2,
                    _ => 0,
                });
        Vector<double> totals = Vector<double>.Build.DenseOfEnumerable(groups.Select(group => group.Total));
        Vector<double> logs = Vector<double>.Build.Dense(n, -5);
        Matrix<double> stacked = penalty;
        for (int step = 0; step < 400; step++)
        {
            Vector<double> means = sums * logs.PointwiseExp();
            stacked = sums.MapIndexed((g, x, offset) => offset * Math.Exp(logs[x]) / Math.Sqrt(means[g]), Zeros.Include)
                .Stack(penalty);
            Vector<double> residuals = (totals - means).PointwiseDivide(means.PointwiseSqrt());

            // Short steps need no search.
            logs +=
                0.25 * stacked.QR().Solve(Vector<double>.Build.DenseOfEnumerable(residuals.Concat(-penalty * logs)));
        }

        return (logs, stacked.TransposeThisAndMultiply(stacked).Cholesky().DeterminantLn);
    }
}
