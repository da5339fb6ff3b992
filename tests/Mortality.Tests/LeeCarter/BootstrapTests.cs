namespace Mortality.Tests.LeeCarter;

public class BootstrapTests
{
    private static readonly double[] K = Simulated.Walk(20, 4);
    private static readonly LeeCarterModel Model = Simulated.Population(K, 3e3, seed: 1).Graduate().FitLeeCarter();

    [Fact]
    public void Intervals_cover_the_true_parameters_at_about_their_level()
    {
        double[] truth = [.. Simulated.A, .. Simulated.B, .. K];
        double covered = Enumerable
            .Range(0, 30)
            .Average(seed =>
            {
                LeeCarterBootstrap bootstrap = Simulated
                    .Population(K, 2e4, seed)
                    .FitLeeCarter(new() { Method = LeeCarterMethod.Poisson })
                    .Bootstrap(new() { Replicates = 150, Seed = seed });
                Interval<Curve>[] parts =
                [
                    bootstrap.AxInterval(0.9),
                    bootstrap.BxInterval(0.9),
                    bootstrap.KtInterval(0.9),
                ];
                return parts
                    .SelectMany(part => part.Lower.ToArray().Zip(part.Upper.ToArray()))
                    .Zip(truth)
                    .Average(pair => pair.First.First <= pair.Second && pair.Second <= pair.First.Second ? 1.0 : 0);
            });

        // 2,400 nearly independent trials have a standard error of 0.006, and percentiles of 150 draws cover 0.01 less.
        covered.Should().BeApproximately(0.89, 0.025);
    }

    [Fact]
    public void Replicates_are_centred_on_the_estimates()
    {
        IModelBootstrap bootstrap = Model.Bootstrap(new() { Replicates = 40 });
        LogRateForecast[] replicates = bootstrap.Forecasts(new() { LastYear = 2010, StartsFromGivenRates = true });
        MortalityProjection projection = Model.Project(1);

        Near(replicates.Average(FittedAAt65), Model.Ax[65], 1e-12);
        Near(replicates.Average(BAt65), Model.Bx[65], 1e-12);
        Near(replicates.Average(LastK), Model.Kt[2009], 1e-12);
        Near(replicates.Average(replicate => replicate.Drift), projection.Drift, 1e-12);
        Near(replicates.Average(replicate => replicate.Sigma), projection.Sigma, 1e-12);
        Near(
            replicates.Average(replicate => replicate.JumpOffLogRate(65)),
            Math.Log(Model.Data.Rates[65, 2009]),
            1e-12
        );

        static double BAt65(LogRateForecast replicate) => replicate.Loadings(0)[65 - Simulated.FirstAge];

        static double LastK(LogRateForecast replicate) => replicate.CentralIndexFrom(2009)[0];

        static double FittedAAt65(LogRateForecast replicate) =>
            replicate.Central(65, 2009) - BAt65(replicate) * LastK(replicate);
    }

    [Fact]
    public void Paths_carry_the_uncertainty_of_the_parameters()
    {
        MortalityProjection certain = Model.Project(30, new() { Sigma = 0 });
        Func<Scenario, double> annuity = path => path.CohortLifeTable(1945, 65).AtInterest(0.03).AnnuityDue(65);
        certain.Simulate(new() { Paths = 200 }).Distribution(annuity).StandardDeviation.Should().BeLessThan(1e-12);
        PathDistribution spread = certain
            .Simulate(Model.Bootstrap(new() { Replicates = 50 }), new() { Paths = 200 })
            .Distribution(annuity);
        spread.StandardDeviation.Should().BeGreaterThan(0.02);
        spread
            .ToArray()
            .CountBy(value => value)
            .Should()
            .HaveCount(50)
            .And.OnlyContain(replicate => replicate.Value == 4);
        Refuses<ArgumentException>(
            () => certain.Simulate(Simulated.Model.Bootstrap(new() { Replicates = 2 })),
            "*another model*"
        );
    }

    [Fact]
    public void A_seed_repeats_on_any_number_of_threads() =>
        Model
            .Bootstrap(new() { Replicates = 20, MaxThreads = 1 })
            .KtInterval()
            .Upper.ToArray()
            .Should()
            .Equal(Model.Bootstrap(new() { Replicates = 20 }).KtInterval().Upper.ToArray())
            .And.NotEqual(Model.Bootstrap(new() { Replicates = 20, Seed = 2 }).KtInterval().Upper.ToArray());

    [Fact]
    public void A_few_failures_are_a_note_and_many_an_error()
    {
        Thin(0.4)
            .Bootstrap(new() { Replicates = 300 })
            .Notes.NoteOf(NoteKind.ReplicatesFailed)
            .Should()
            .Contain("of 300 bootstrap replicates");
        Refuses<FitException>(
            () => Thin(0.05).Bootstrap(new() { Replicates = 50 }),
            "*of 50 bootstrap replicates*more than 5%*age 60*"
        );

        static LeeCarterModel Thin(double each) =>
            Simulated
                .Population(K, change: (age, _, deaths) => age == 60 ? each : deaths)
                .FitLeeCarter(new() { Method = LeeCarterMethod.Poisson });
    }

    [Fact]
    public void It_reports_progress_and_can_be_cancelled()
    {
        var watcher = new Watcher();
        Model.Bootstrap(new() { Replicates = 10 }, watcher);
        watcher.Reports.Should().HaveCount(10).And.BeInAscendingOrder().And.EndWith(1);
        using var source = new CancellationTokenSource();
        Refuses<OperationCanceledException>(
            () => Model.Bootstrap(new() { Replicates = 100_000 }, new Watcher(source.Cancel), source.Token),
            "*"
        );
    }
}
