using System.Numerics.Tensors;

namespace Mortality.Tests.LeeCarter;

public class RunawayIndexTests
{
    private static readonly LeeCarterOptions Unadjusted = new() { Adjustment = IndexAdjustment.None };

    [Fact]
    public void A_k_that_would_run_away_is_left_as_the_SVD_gave_it()
    {
        MortalityData data = ThinAgesRuleTheFit(isAnyRising: true);

        LeeCarterModel model = data.FitLeeCarter();

        model.Kt.ToArray().Should().Equal(data.FitLeeCarter(Unadjusted).Kt.ToArray());
        model.Notes.NoteOf(NoteKind.IndexNotAdjusted).Should().Match("k is not matched*more than 10 in 30 years*");
        model.Project(5).ToReport().ToHtml().Should().Contain("SVD, with k not adjusted");
    }

    [Fact]
    public void A_k_whose_rates_all_fall_is_matched_however_far_it_moves()
    {
        MortalityData data = ThinAgesRuleTheFit(isAnyRising: false);

        LeeCarterModel model = data.FitLeeCarter();

        model.Notes.NoteOf(NoteKind.IndexNotAdjusted).Should().BeNull();
        double fittedDeaths = data.Ages.Sum(age => model.FittedRates[age, 2009] * data.Exposures[age, 2009]);
        Near(fittedDeaths, data.ObservedDeaths.Column(2009).ToArray().Sum(), 1e-9);
    }

    [SkippableFact]
    public void Ten_years_of_Swedish_women_give_a_human_life_expectancy()
    {
        LeeCarterModel model = Places.Real("SWE", Sex.Female, 2010, 2019).FitLeeCarter();

        model.Project(11).PeriodLifeTable(2030).LifeExpectancy(0).Should().BeInRange(83, 86);
    }

    [SkippableTheory]
    [InlineData(Sex.Male, 2005, 2024, false, 75)]
    [InlineData(Sex.Male, 2010, 2019, true, 75)]
    [InlineData(Sex.Female, 2010, 2019, true, 60)]
    public void A_bootstrap_of_short_data_gives_a_human_interval(
        Sex sex,
        int first,
        int last,
        bool graduate,
        double floor
    )
    {
        MortalityData data = Places.Real("SWE", sex, first, last);
        MortalityRates rates = graduate ? data.Graduate() : data;
        LeeCarterModel model = rates.FitLeeCarter();
        LeeCarterBootstrap bootstrap = model.Bootstrap(new BootstrapOptions { Replicates = 100 });

        SimulatedPaths paths = model.Project(30).Simulate(bootstrap);
        PathDistribution spread = paths.Distribution(path => path.PeriodLifeTable(last + 30).LifeExpectancy(0));

        spread.Quantile(0.025).Should().BeGreaterThan(floor);
        spread.Quantile(0.975).Should().BeLessThan(93);
    }

    [Fact]
    public void Replicates_whose_b_sums_to_nearly_0_do_not_spread_their_scale_to_the_others()
    {
        // Without a trend the fit is of noise, so b has both signs at random.
        LeeCarterModel model = Simulated.Population(new double[10], exposure: 1e3, seed: 3).FitLeeCarter(Unadjusted);

        LeeCarterBootstrap bootstrap = model.Bootstrap(new BootstrapOptions { Replicates = 200 });

        bootstrap.Notes.NoteOf(NoteKind.ReplicatesRescaled).Should().Contain("hardly determine b and k");
        LogRateForecast[] replicates = ((IModelBootstrap)bootstrap).Forecasts(new ForecastRequest { LastYear = 2000 });
        double lengthOfB = model.Bx.ToVector().L2Norm();
        IEnumerable<double> lengths = replicates.Select(replicate => TensorPrimitives.Norm(replicate.Loadings(0)));
        lengths.Should().OnlyContain(length => length < 2 * lengthOfB);
        Near(replicates.Average(replicate => replicate.Drift), model.Project(1).Drift, 1e-9);
    }

    [Fact]
    public void A_stable_bootstrap_keeps_each_b_summing_to_1()
    {
        IModelBootstrap bootstrap = Simulated.Model.Bootstrap(new BootstrapOptions { Replicates = 10 });

        LogRateForecast[] replicates = bootstrap.Forecasts(new ForecastRequest { LastYear = 2024 });

        bootstrap.Notes.NoteOf(NoteKind.ReplicatesRescaled).Should().BeNull();
        Near(
            replicates.Select(replicate => TensorPrimitives.Sum(replicate.Loadings(0))),
            Enumerable.Repeat(1.0, 10),
            1e-12
        );
    }

    /// <summary>
    /// Two thin ages swing widely, and so make b. The third has nearly all the deaths, and a trend that b all but
    /// misses.
    /// </summary>
    private static MortalityData ThinAgesRuleTheFit(bool isAnyRising)
    {
        double[] swing = [0, 1, -1, 1, -1, 1, -1, 1, -1, -0.3];
        double[] loadings = [1, isAnyRising ? -0.5 : 0.5, 0.02];
        double[] exposures = [1e2, 1e2, 1e7];
        double[,] deaths = Grid(3, 10, (x, t) =>
        {
            double trend = x == 2 ? -0.02 * t : 0;
            return exposures[x] * Math.Exp(-4 + loadings[x] * swing[t] + trend);
        });
        return MortalityData.FromArrays(60, 2000, deaths, Grid(3, 10, (x, _) => exposures[x]));
    }
}
