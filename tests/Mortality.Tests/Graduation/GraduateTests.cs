namespace Mortality.Tests.Graduation;

public class GraduateTests
{
    private static readonly MortalityData Raw = SampleData.Population(Sex.Female).ForYears(2013, 2023);
    private static readonly GraduationOptions PoissonSurface = new()
    {
        Method = GraduationMethod.Poisson,
        Layout = GraduationLayout.Surface,
    };

    [Theory]
    [InlineData(GraduationWeights.Exposure, 1e5)]
    [InlineData(GraduationWeights.InverseVariance, 300)]
    [InlineData(GraduationWeights.Equal, 20)]
    public void Each_year_is_a_dense_solve_on_its_log_rates(GraduationWeights kind, double lambda)
    {
        GraduatedRates rates = Raw.Graduate(new() { Weights = kind, Lambda = lambda });
        foreach (int year in Raw.Years)
        {
            double[] deaths = Raw.ObservedDeaths.Column(year).ToArray()[1..],
                exposures = Raw.Exposures.Column(year).ToArray()[1..];
            double[] logs = [.. deaths.Zip(exposures, (d, e) => Math.Log(d > 0 ? d / e : 0.5 / (e + 1)))];
            double[] weights = [.. deaths.Zip(exposures, (d, e) => e == 0 ? 0
                    : kind == GraduationWeights.Exposure ? e
                    : kind == GraduationWeights.Equal ? 1
                    : Math.Max(d, 0.5))];
            Near(
                rates.Rates.Column(year).ToArray().Skip(1).Select(rate => Math.Log(rate)),
                DenseSmoother.LeastSquares(logs, weights, lambda * DenseSmoother.Penalty(110, 2)).Fitted,
                1e-9
            );
            Near(rates.YearFits[year].Rates.ToArray(), rates.Rates.Column(year).ToArray().Skip(1), 1e-9);
        }
    }

    [Fact]
    public void Age_0_and_the_observed_counts_pass_through()
    {
        GraduatedRates rates = Raw.Graduate();
        rates.Rates.Row(0).ToArray().Should().Equal(Raw.Rates.Row(0).ToArray());
        rates.ObservedDeaths.Cells().Should().Equal(Raw.ObservedDeaths.Cells());
        rates.RoughnessAfter.Should().BeLessThan(rates.RoughnessBefore / 50);
        rates.Notes.NoteOf(NoteKind.ZeroDeaths).Should().Contain("0.5 / (exposure + 1)").And.Contain("Poisson");
        Raw.Graduate(new() { SmoothFromAge = 0 }).Rates[0, 2020].Should().BeLessThan(Raw.Rates[0, 2020] / 2);
    }

    [Fact]
    public void The_plain_scale_smooths_the_rates_themselves_and_refuses_negative_ones()
    {
        MortalityData old = Raw.ForAges(60, 90);
        GraduatedRates rates = old.Graduate(
            new()
            {
                Scale = GraduationScale.Plain,
                Weights = GraduationWeights.InverseVariance,
                Lambda = 1e6,
            }
        );
        double[] m = old.Rates.Column(2020).ToArray(),
            weights = [.. old.Exposures.Column(2020).ToArray().Zip(m, (exposure, rate) => exposure / rate)];
        Near(
            rates.Rates.Column(2020).ToArray(),
            DenseSmoother.LeastSquares(m, weights, 1e6 * DenseSmoother.Penalty(31, 2)).Fitted,
            1e-12
        );
        Refuses<FitException>(
            () => Raw.Graduate(new() { Scale = GraduationScale.Plain, Lambda = 1e12 }),
            "*not positive*log scale*"
        );
    }

    [Fact]
    public void Lambda_is_chosen_for_anything_but_exposure_weights_and_the_same_on_any_threads()
    {
        Raw.Graduate().YearFits[2020].Lambda.Should().Be(1e5);
        GraduatedRates poisson = Raw.Graduate(new() { Method = GraduationMethod.Poisson });
        poisson.YearFits.Values.Select(fit => fit.Lambda).Should().OnlyHaveUniqueItems();
        poisson.YearFits[2020].Test().ActualOverExpected.Should().BeApproximately(1, 1e-9);
        poisson
            .Rates.Cells()
            .Should()
            .Equal(Raw.Graduate(new() { Method = GraduationMethod.Poisson, MaxThreads = 1 }).Rates.Cells());
    }

    [Fact]
    public void A_year_without_data_stays_missing_unless_a_surface_fills_it_and_has_no_k_either_way()
    {
        MortalityData data = Simulated.Population(Simulated.Walk(12, 1), seed: 1, change: (_, year, deaths) =>
            year == 1995 ? double.NaN : deaths
        );
        GraduatedRates alone = data.Graduate(),
            surface = data.Graduate(PoissonSurface);
        alone.Rates[70, 1995].Should().Be(double.NaN);
        alone.Notes.NoteOf(NoteKind.MissingCells).Should().Contain("year 1995");
        alone.YearFits.Should().NotContainKey(1995);
        surface.Rates[70, 1995].Should().BeApproximately(surface.Rates[70, 1994], 0.1 * surface.Rates[70, 1994]);
        surface.FitLeeCarter().Kt[1995].Should().Be(double.NaN);
    }

    [Fact]
    public void A_selection_keeps_the_graduated_rates()
    {
        GraduatedRates whole = Raw.Graduate(),
            part = whole.ForAges(55, 89).ForYears(2015, 2020);
        (part.Rates[70, 2017], part.HasOpenAgeGroup, part.Ages, part.YearFits.Count)
            .Should()
            .Be((whole.Rates[70, 2017], false, new InclusiveRange(55, 89), 6));
    }

    [Fact]
    public void A_year_that_cannot_be_graduated_is_named()
    {
        MortalityData data = Simulated.Population(Simulated.Walk(5, 1), change: (_, year, deaths) =>
            year == 1992 ? 0 : deaths
        );
        Refuses<FitException>(
            () => data.Graduate(new() { Method = GraduationMethod.Poisson }),
            "Year 1992 cannot be graduated alone*surface*no deaths at all*"
        );
        Refuses<ArgumentException>(
            () => data.Graduate(PoissonSurface with { Weights = GraduationWeights.Equal }),
            "*belong to least squares*"
        );
    }

    [SkippableTheory]
    [MemberData(nameof(Places.Countries), MemberType = typeof(Places))]
    public void A_surface_fits_every_real_population(string country)
    {
        MortalityData data = Hmd.Load(Places.Shared("hmd", country), Sex.Female).PoolAgesFrom(100);
        GraduatedRates rates = data.Graduate(PoissonSurface);
        rates.SurfaceFit!.Rates.Cells().Should().OnlyContain(rate => rate > 0 && rate < 10);
        rates.SurfaceFit.Test().ActualOverExpected.Should().BeApproximately(1, 1e-8);
        rates.Notes.NoteOf(NoteKind.ReducedAccuracy).Should().BeNull();
    }
}
