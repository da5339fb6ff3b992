using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using static Mortality.Models.AgePeriodCohortForm;
using static Mortality.Tests.Models.ModelData;

namespace Mortality.Tests.Models;

public class FamilyForecastTests
{
    // The 97.5% quantile of the standard normal.
    private const double Z = 1.959963984540054;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_rate_follows_the_walk_of_its_own_combination_of_the_indexes(bool isDriftUncertain)
    {
        AgePeriodCohortModel model = Pensioners.FitAgePeriodCohort(Cbd, new() { SkipYears = [2000, 2001, 2014] });
        int[] years = [.. Pensioners.Years.Except([2000, 2001, 2014])];
        double[] logRates = Array.ConvertAll(years, year => Math.Log(model.FittedRates[85, year]));
        var walk = RandomWalk.Estimate(years, logRates);

        MortalityProjection projection = model.Project(10, new() { DriftUncertainty = isDriftUncertain });

        double central = logRates[^1] + 7 * walk.Drift;
        double steps = isDriftUncertain ? 7 + 49.0 / 23 : 7;
        Near(Math.Log(projection.Rates[85, 2020]), central, 1e-13);
        Near(Math.Log(projection.RateInterval().Upper[85, 2020]), central + Z * walk.Sigma * Math.Sqrt(steps), 1e-13);
    }

    [Fact]
    public void The_cohorts_model_maximises_the_dense_Gaussian_likelihood()
    {
        double[] effects = Pensioners.FitAgePeriodCohort(Apc).Gc!.ToArray();
        Vector<double> differences = Vector<double>.Build.Dense(effects.Length - 1, i => effects[i + 1] - effects[i]);

        var walk = CohortWalk.Estimate(effects);

        double best = Misfit(walk.Phi, walk.Drift);
        double[] nudges = [-1e-5, 1e-5];
        nudges.Min(nudge => Misfit(walk.Phi + nudge, walk.Drift)).Should().BeGreaterThan(best);
        nudges.Min(nudge => Misfit(walk.Phi, walk.Drift + nudge)).Should().BeGreaterThan(best);
        Near(walk.Sigma, Math.Sqrt(Squares(walk.Phi, walk.Drift) / (differences.Count - 2)), 1e-13);

        Matrix<double> Covariance(double phi) =>
            Matrix<double>.Build.Dense(differences.Count, differences.Count, (i, j) =>
                Math.Pow(phi, Math.Abs(i - j)) / (1 - phi * phi)
            );

        double Squares(double phi, double drift) => (differences - drift) * Covariance(phi).Solve(differences - drift);

        double Misfit(double phi, double drift) =>
            differences.Count * Math.Log(Squares(phi, drift)) + Covariance(phi).Cholesky().DeterminantLn;
    }

    [Fact]
    public void Effects_on_a_line_go_on_along_it()
    {
        var walk = CohortWalk.Estimate([0, 1, 2, 3, 4]);

        walk.Continue([0, 1, 2, 3, 4], count: 2).Should().Equal(5, 6);
        walk.Sigma.Should().Be(0);
    }

    [Fact]
    public void A_new_cohort_counts_its_steps_from_the_last_fitted_one()
    {
        AgePeriodCohortModel model = Pensioners.FitAgePeriodCohort(Apc);
        (double phi, double drift, double sigma) = CohortWalk.Estimate(model.Gc!.ToArray());

        MortalityProjection projection = model.Project(5);

        double departure = model.Gc[1951] - model.Gc[1950] - drift;
        double effect = model.Gc[1951] + 2 * drift + (phi + phi * phi) * departure;
        double central = model.Ax![62] + model.Kt[2014] + projection.Drift + effect;
        double variance = Math.Pow(projection.Sigma, 2) + sigma * sigma * (1 + Math.Pow(1 + phi, 2));
        Near(Math.Log(projection.Rates[62, 2015]), central, 1e-13);
        Near(Math.Log(projection.RateInterval().Lower[62, 2015]), central - Z * Math.Sqrt(variance), 1e-13);
    }

    [Theory]
    [MemberData(nameof(Forms), MemberType = typeof(ModelData))]
    public void The_observed_jump_off_moves_each_age_by_its_last_residual(AgePeriodCohortForm form)
    {
        MortalityData data = Create(30, 25, change: (age, year, deaths) =>
            (age, year) is (61 or 70, 2014) ? double.NaN : deaths
        );
        AgePeriodCohortModel model = data.FitAgePeriodCohort(form);
        Curve fitted = model.PeriodLifeTable(2014).Rates;

        Surface fromObserved = model.Project(9, new() { JumpOff = JumpOff.Observed }).Rates;

        Surface fromFitted = model.Project(9).Rates;
        Near(
            data.Ages.Select(age => fromObserved[age, 2023] / fromFitted[age, 2023]),
            data.Ages.Select(age => age is 61 or 70 ? 1 : data.Rates[age, 2014] / fitted[age]),
            1e-13
        );
    }

    [Fact]
    public void A_drift_and_a_sigma_that_are_set_belong_to_the_first_index()
    {
        AgePeriodCohortModel model = Pensioners.ForAges(60, 88).FitAgePeriodCohort(Cbd);
        MortalityProjection usual = model.Project(4);

        MortalityProjection set = model.Project(4, new() { Drift = -0.05, Sigma = 0.1 });

        string.Join(' ', set.Notes).Should().Contain("first index alone");

        // At the middle age, the second index has no loading.
        Near(Math.Log(set.RateInterval().Upper[74, 2018]), model.Kt[2014] - 4 * 0.05 + Z * 0.2, 1e-13);
        Near(set.Rates[88, 2018] / set.Rates[60, 2018], usual.Rates[88, 2018] / usual.Rates[60, 2018], 1e-12);
    }

    [Theory]
    [MemberData(nameof(Forms), MemberType = typeof(ModelData))]
    public void The_bootstrap_is_centred_on_the_fit_and_the_same_on_any_threads(AgePeriodCohortForm form)
    {
        AgePeriodCohortModel model = Pensioners.FitAgePeriodCohort(form);
        var request = new ForecastRequest { LastYear = 2020, StartsFromGivenRates = true };

        AgePeriodCohortBootstrap bootstrap = model.Bootstrap(new() { Replicates = 40 });

        LogRateForecast original = model.Forecast(request);
        LogRateForecast[] replicates = ((IModelBootstrap)bootstrap).Forecasts(request);
        Near(replicates.Average(forecast => forecast.Drift), original.Drift, 1e-12);
        Near(replicates.Average(forecast => forecast.Sigma), original.Sigma, 1e-12);

        // Only products of parameters, as b k, keep a trace of bias.
        Near(replicates.Average(forecast => forecast.Central(80, 2020)), original.Central(80, 2020), 1e-3);
        bootstrap
            .ToSheet()
            .ToString()
            .Should()
            .Be(model.Bootstrap(new() { Replicates = 40, MaxThreads = 1 }).ToSheet().ToString());
        model
            .Project(6)
            .Simulate(bootstrap, new() { Paths = 80 })
            .ToString()
            .Should()
            .Contain("40 bootstrap replicates");
        Refuses<ArgumentException>(() => Pensioners.FitTrend().Project(6).Simulate(bootstrap), "*another model*");
    }

    [Fact]
    public void A_quantile_of_k_says_where_another_index_outweighs_it()
    {
        // As the level of a year falls, its slope rises by so much that the oldest die more.
        MortalityData pivoting = Create(30, 25, change: (age, year, deaths) =>
            deaths * Math.Exp((year % 2) * (80 - age) * 0.04)
        );
        MortalityProjection projection = pivoting.FitAgePeriodCohort(Cbd).Project(5);

        Scenario low = projection.AtQuantile(0.005);

        low.Rates[89, 2019].Should().BeGreaterThan(projection.Rates[89, 2019]);
        low.PeriodLifeTable(2019).Notes.NoteOf(NoteKind.WeakScenario).Should().Match("At ages 8?-89 *simulated paths.");
        Pensioners.FitTrend().Project(5).AtQuantile(0.005).Notes.NoteOf(NoteKind.WeakScenario).Should().BeNull();
    }

    [Fact]
    public void The_bootstraps_interval_is_as_wide_as_the_estimates_vary()
    {
        // These populations differ in their Poisson noise alone.
        IEnumerable<double> estimates = Enumerable.Range(1, 300).Select(seed => Fitted(seed).Gc![1930]);

        Interval<Curve> interval = Fitted(seed: 0).Bootstrap(new() { Replicates = 600 }).TermInterval(ModelTerm.Gc);

        // The two estimates of a deviation have standard errors of 4% each.
        double deviation = (interval.Upper[1930] - interval.Lower[1930]) / (2 * Z);
        (deviation / estimates.StandardDeviation()).Should().BeApproximately(1, 0.2);

        static AgePeriodCohortModel Fitted(int seed) =>
            Simulated.Population(Simulated.Walk(20, seed: 1), seed: seed).FitAgePeriodCohort(Apc);
    }
}
