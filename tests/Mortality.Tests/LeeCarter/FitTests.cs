using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Tests.LeeCarter;

public class FitTests
{
    private static readonly double[] K = Simulated.Walk(25, 1);
    private static readonly LeeCarterOptions ByLikelihood = new() { Method = LeeCarterMethod.Poisson };

    [Theory]
    [InlineData(LeeCarterMethod.Svd)]
    [InlineData(LeeCarterMethod.Poisson)]
    public void Known_parameters_are_recovered_even_around_missing_cells(LeeCarterMethod method)
    {
        LeeCarterModel model = Simulated
            .Population(K, change: (age, year, deaths) => (age + 3 * year) % 17 == 0 ? double.NaN : deaths)
            .FitLeeCarter(new() { Method = method });
        Near(
            [.. model.Ax.ToArray(), .. model.Bx.ToArray(), .. model.Kt.ToArray()],
            [.. Simulated.A, .. Simulated.B, .. K],
            1e-8
        );
        Near([model.ExplainedVariance, model.Deviance], [1, 0], 1e-9);
        model.Notes.NoteOf(NoteKind.MissingCells).Should().Contain("No rate in");
    }

    [Fact]
    public void The_unadjusted_fit_is_that_of_a_full_SVD()
    {
        MortalityData data = Simulated.Population(K, seed: 1);
        LeeCarterModel model = data.FitLeeCarter(new() { Adjustment = IndexAdjustment.None });
        Matrix<double> logs = data.Rates.ToMatrix().PointwiseLog();
        Vector<double> a = logs.RowSums() / K.Length;
        var svd = logs.MapIndexed((x, _, log) => log - a[x]).Svd();
        double sum = svd.U.Column(0).Sum();
        Near(
            [.. model.Ax.ToArray(), .. model.Bx.ToArray(), .. model.Kt.ToArray()],
            [.. a, .. svd.U.Column(0) / sum, .. svd.VT.Row(0) * svd.S[0] * sum],
            1e-11
        );
        Near(model.ExplainedVariance, svd.S[0] * svd.S[0] / (svd.S * svd.S), 1e-12);
        Near(model.Residuals[70, 2000], logs[10, 10] - Math.Log(model.FittedRates[70, 2000]), 1e-12);
    }

    [Fact]
    public void The_reestimated_index_matches_observed_deaths_and_keeps_the_constraints()
    {
        LeeCarterModel model = Simulated.Model;
        Near(
            model.FittedRates.ToMatrix().PointwiseMultiply(model.Data.Exposures.ToMatrix()).ColumnSums(),
            model.Data.ObservedDeaths.ToMatrix().ColumnSums(),
            1e-11
        );
        Near([model.Bx.ToArray().Sum(), model.Kt.ToArray().Sum()], [1, 0], 1e-11);
    }

    // ln(e^k + e^-k) has roots of opposite sign, or none below ln 2.
    [Theory]
    [InlineData(0.2, 5, 1)]
    [InlineData(-0.2, 5, -1)]
    [InlineData(30, 5, 1)]
    [InlineData(-30, 2.0001, -1)]
    [InlineData(3, 1.9, double.NaN)]
    public void Of_two_roots_the_nearer_is_taken_and_none_is_reported(double start, double deaths, double side) =>
        Near(
            new DeathsEquation([0, 0], [1, -1], Math.Log(deaths)).NearestRoot(start),
            side * Math.Acosh(deaths / 2),
            1e-10
        );

    [Fact]
    public void A_year_without_a_root_leaves_every_year_unadjusted()
    {
        // One age improves and the other worsens, so no k can give the low deaths of 2003.
        double[,] deaths = Grid(2, 7, (x, t) => (t == 3 ? 700 : 1000) * Math.Exp((x == 0 ? -0.3 : 0.2) * (t - 3)));
        MortalityData data = MortalityData.FromArrays(0, 2000, deaths, Grid(2, 7, (_, _) => 1e5));
        data.FitLeeCarter().Notes.NoteOf(NoteKind.IndexNotAdjusted).Should().Contain("year 2003");
        data.FitLeeCarter()
            .Kt.ToArray()
            .Should()
            .Equal(data.FitLeeCarter(new() { Adjustment = IndexAdjustment.None }).Kt.ToArray());
    }

    [Fact]
    public void A_Poisson_fit_solves_the_likelihood_equations_with_zero_deaths_as_they_are()
    {
        MortalityData data = Simulated.Population(K, exposure: 300, seed: 2);
        LeeCarterModel model = data.FitLeeCarter(ByLikelihood);
        Matrix<double> expected = model.FittedRates.ToMatrix() * 300,
            misfit = data.ObservedDeaths.ToMatrix() - expected;
        data.ObservedDeaths.Cells().Should().Contain(0);
        Near(
            [.. misfit.RowSums(), .. misfit * model.Kt.ToVector(), .. model.Bx.ToVector() * misfit],
            new double[2 * Simulated.Ages + K.Length],
            1e-6
        );

        double logLikelihood = data
            .ObservedDeaths.Cells()
            .Zip(expected.ToRowMajorArray(), (deaths, mean) => Poisson.PMFLn(mean, (int)deaths))
            .Sum();
        double saturated = data
            .ObservedDeaths.Cells()
            .Where(deaths => deaths > 0)
            .Sum(deaths => Poisson.PMFLn(deaths, (int)deaths));
        Near(
            [model.LogLikelihood, model.Deviance, model.Parameters, model.Aic, model.Bic],
            [
                logLikelihood,
                2 * (saturated - logLikelihood),
                83,
                166 - 2 * logLikelihood,
                83 * Math.Log(750) - 2 * logLikelihood,
            ],
            1e-10
        );
        model.Deviance.Should().BeLessThan(data.FitLeeCarter().Deviance);
    }

    // The lowest deviances that gnm or NumPy reached from several starts.
    [SkippableTheory]
    [InlineData("EST", Sex.Total, 1983, 1992, 55, 89, 411.27)]
    [InlineData("EST", Sex.Male, 1959, 1978, 60, 99, 805.33)]
    [InlineData("ISL", Sex.Total, 2002, 2011, 20, 89, 579.53)]
    [InlineData("ISL", Sex.Male, 1964, 1978, 0, 99, 423.72)]
    [InlineData("ISL", Sex.Male, 1969, 1988, 60, 99, 381.94)]
    public void Of_several_maxima_the_highest_is_found(
        string country,
        Sex sex,
        int firstYear,
        int lastYear,
        int firstAge,
        int lastAge,
        double deviance
    ) =>
        Hmd.Load(Places.Shared("hmd", country), sex)
            .ForYears(firstYear, lastYear)
            .ForAges(firstAge, lastAge)
            .FitLeeCarter(ByLikelihood)
            .Deviance.Should()
            .BeApproximately(deviance, 0.005);

    [Fact]
    public void A_Poisson_fit_to_graduated_rates_reports_the_deviance_of_the_observed_deaths()
    {
        MortalityData data = Simulated.Population(K, exposure: 5e3, seed: 3);
        data.Graduate()
            .FitLeeCarter(ByLikelihood)
            .Deviance.Should()
            .BeInRange(data.FitLeeCarter(ByLikelihood).Deviance, 2.0 * data.Shape.Count);
    }

    [Theory]
    [InlineData(LeeCarterMethod.Svd)]
    [InlineData(LeeCarterMethod.Poisson)]
    public void Skipped_years_have_no_say_and_no_k(LeeCarterMethod method)
    {
        var options = new LeeCarterOptions { Method = method, SkipYears = [1997, 2013, 2014] };
        LeeCarterModel calm = Simulated.Population(K).FitLeeCarter(options);
        LeeCarterModel shaken = Simulated
            .Population(K, change: (_, year, deaths) => options.SkipYears.Contains(year) ? 3 * deaths : deaths)
            .FitLeeCarter(options);
        shaken.Kt.ToArray().Should().Equal(calm.Kt.ToArray());
        (shaken.Kt[1997], shaken.FittedRates[70, 2014], shaken.Parameters).Should().Be((double.NaN, double.NaN, 80));
        shaken.Notes.NoteOf(NoteKind.YearsLeftOut).Should().Contain("years 1997, 2013-2014");
    }

    [Fact]
    public void Thin_top_ages_are_pooled_from_the_last_that_always_has_deaths()
    {
        double[,] deaths = Grid(12, 4, (x, t) => x == 9 && t == 1 ? 0 : 20 - x - t);
        LeeCarterModel model = MortalityData
            .FromArrays(95, 2000, deaths, Grid(12, 4, (_, _) => 50), new() { HasOpenAgeGroup = true })
            .FitLeeCarter();
        (model.Ages.Last, model.Data.Exposures[103, 2000]).Should().Be((103, 200));
        model.Notes.NoteOf(NoteKind.AgesPooled).Should().Contain("103-106");
    }

    [Fact]
    public void Fits_that_cannot_be_made_name_the_cause_and_the_remedy()
    {
        Refuses<FitException>(
            () => Simulated.Country.ForYears(2000, 2001).FitLeeCarter(),
            "*at least 3 years*Choose more years*"
        );
        Refuses<FitException>(
            () => Simulated.Country.ForYears(2000, 2003).FitLeeCarter(new() { SkipYears = [2001, 2002] }),
            "*2 after skipping*skip fewer*"
        );
        Refuses<FitException>(() => Simulated.Population(new double[5]).FitLeeCarter(), "*same in every year*");
        Refuses<FitException>(
            () =>
                MortalityData
                    .FromArrays(0, 0, Grid(2, 5, (x, t) => Math.Exp(x == 0 ? t : -t)), Grid(2, 5, (_, _) => 100))
                    .FitLeeCarter(),
            "*b sums to 0*"
        );
        Refuses<FitException>(
            () => Simulated.Population(K, change: (age, _, deaths) => age == 61 ? double.NaN : deaths).FitLeeCarter(),
            "*age 61*graduate first*"
        );
        Refuses<FitException>(
            () =>
                Simulated.Population(K, change: (age, _, deaths) => age == 61 ? 0 : deaths).FitLeeCarter(ByLikelihood),
            "*no maximum*age 61*Graduate first*"
        );
        Refuses<FitException>(
            () =>
                Simulated
                    .Population(K, change: (age, year, deaths) =>
                        age == 61 ? (year == 1990 + Array.IndexOf(K, K.Max()) ? 1 : 0) : deaths
                    )
                    .FitLeeCarter(ByLikelihood),
            "*no usable maximum*age 61*Graduate first*"
        );
    }
}
