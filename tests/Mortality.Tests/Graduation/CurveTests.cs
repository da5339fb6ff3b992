using CsCheck;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Mortality.Numerics;

namespace Mortality.Tests.Graduation;

public class CurveTests
{
    private static readonly double[] Noisy =
    [
        .. Enumerable.Range(0, 30).Select(i => Math.Sin(i / 4.0) + 0.3 * Math.Sin(i * i)),
    ];
    private static readonly double[] Uneven = [.. Enumerable.Range(0, 30).Select(i => i % 7 == 3 ? 0 : 1.0 + i % 4)];

    private static WeightedCurve Series => new(Curve.ByAge(10, Noisy), Curve.ByAge(10, Uneven));

    [Fact]
    public void Least_squares_agrees_with_dense_algebra() =>
        ForAll(Gen.Select(Gen.Int[1, 4], Gen.Double[-2.0, 3.0]), 30, choice =>
        {
            (int order, double lambda) = (choice.Item1, Math.Pow(10, choice.Item2));
            SmoothedCurve fit = Series.Smooth(
                new()
                {
                    Lambda = lambda,
                    Order = order,
                    Dispersion = Dispersion.Known,
                }
            );
            Matrix<double> penalty = lambda * DenseSmoother.Penalty(30, order);
            (Vector<double> fitted, Matrix<double> inverse) = DenseSmoother.LeastSquares(Noisy, Uneven, penalty);
            double deviance = Noisy.Select((y, i) => Uneven[i] * Math.Pow(y - fitted[i], 2)).Sum(),
                edf = inverse.Diagonal() * Vector<double>.Build.Dense(Uneven);

            Near(fit.Fitted.ToArray(), fitted, 1e-9);
            Near(WhittakerHenderson.SmoothValues(Noisy, Uneven, lambda, order), fitted, 1e-9);
            Near(fit.StandardErrors.ToArray(), inverse.Diagonal().PointwiseSqrt(), 1e-9);
            Near(fit.Covariance().ToRowMajorArray(), inverse.ToRowMajorArray(), 1e-9);
            Near(fit.SmootherMatrix() * Vector<double>.Build.Dense(Noisy), fitted, 1e-9);
            Near(
                [fit.Edf, fit.Deviance, fit.Aic, fit.Bic, fit.Gcv],
                [
                    edf,
                    deviance,
                    deviance + 2 * edf,
                    deviance + Math.Log(26) * edf,
                    26 * deviance / Math.Pow(26 - edf, 2),
                ],
                1e-9
            );
            Near(fit.Reml, DenseSmoother.Reml(deviance, fitted, inverse, penalty, order), 1e-7);
        });

    [Fact]
    public void An_estimated_dispersion_scales_the_errors_and_brings_in_Students_t()
    {
        SmoothedCurve known = Series.Smooth(new() { Lambda = 20, Dispersion = Dispersion.Known }),
            estimated = Series.Smooth(new() { Lambda = 20 });
        double freedom = 26 - known.Edf,
            error = known.StandardErrors[20] * Math.Sqrt(known.Deviance / freedom);
        Near(
            estimated.FittedInterval(0.9).Upper[20],
            known.Fitted[20] + error * StudentT.InvCDF(0, 1, freedom, 0.95),
            1e-8
        );
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(5)]
    public void Polynomials_below_the_order_pass_unchanged(int order)
    {
        double[] values = [.. Enumerable.Range(0, 30).Select(i => 1 + Math.Pow(i / 15.0 - 1.2, order - 1))];
        Near(WhittakerHenderson.SmoothValues(values, Uneven, 1e6, order), values, 1e-10);
    }

    [Fact]
    public void Lambda_0_returns_the_data_and_infinity_their_weighted_polynomial()
    {
        WhittakerHenderson.SmoothValues(Noisy, Uneven, 0).Should().Equal(Noisy);
        Series
            .Smooth(new() { Lambda = 0 })
            .Fitted.ToArray()
            .Should()
            .Equal(Noisy.Select((y, i) => Uneven[i] > 0 ? y : double.NaN));

        double[] x = [.. Enumerable.Range(0, 30).Select(i => i / 30.0)],
            c = MathNet.Numerics.Fit.PolynomialWeighted(x, Noisy, Uneven, 2);
        SmoothedCurve limit = Series.Smooth(new() { Lambda = double.PositiveInfinity, Order = 3 });
        Near(limit.Fitted.ToArray(), x.Select(at => c[0] + c[1] * at + c[2] * at * at), 1e-11);
        Near([limit.Edf, limit.Reml], [3, Series.Smooth(new() { Lambda = 1e18, Order = 3 }).Reml], 1e-9);
    }

    [Fact]
    public void A_missing_value_is_filled_whatever_it_holds()
    {
        double[] holes = [.. Noisy.Select((y, i) => Uneven[i] > 0 ? y : double.NaN)];
        Near(
            WhittakerHenderson.SmoothValues(holes, Uneven, 5),
            WhittakerHenderson.SmoothValues(Noisy, Uneven, 5),
            1e-12
        );
        new WeightedCurve(Curve.ByAge(0, holes))
            .Smooth()
            .Notes.NoteOf(NoteKind.MissingCells)
            .Should()
            .Contain("4 cells (ages 3, 10, 17, 24)");
    }

    [Theory]
    [InlineData(101, 3, 1e13, 0)]
    [InlineData(2000, 2, 1e20, 0)]
    [InlineData(2000, 6, 1e20, 0)]
    [InlineData(2000, 6, 1e20, 600)]
    [InlineData(1000, 4, 1e-2, 200)]
    [InlineData(45, 5, 1e16, 10)]
    public void Stiff_series_agree_with_150_digit_arithmetic(int points, int order, double lambda, int gap)
    {
        double[] values =
        [
            .. Enumerable.Range(0, points).Select(i => Math.Sin(7.0 * i / points) + 0.1 * Math.Sin(i * i)),
        ];
        double[] weights =
        [
            .. Enumerable.Range(0, points).Select(i => i >= points / 3 && i < points / 3 + gap ? 0 : 1.0 + i % 3),
        ];
        var exact = new ExactSmoother(weights, 1, (order, lambda));
        SmoothedCurve fit = new WeightedCurve(Curve.ByAge(0, values), Curve.ByAge(0, weights)).Smooth(
            new()
            {
                Lambda = lambda,
                Order = order,
                Dispersion = Dispersion.Known,
            }
        );

        Near(fit.Fitted.ToArray(), exact.Fit(values), 1e-9);
        Near(WhittakerHenderson.SmoothValues(values, weights, lambda, order), fit.Fitted.ToArray(), 1e-9);
        foreach (int cell in (int[])[0, points / 3 + gap / 2, points - 1])
            Near(fit.StandardErrors[cell] / Math.Sqrt(exact.Variance(cell)), 1, 1e-8);
        fit.Notes.NoteOf(NoteKind.ReducedAccuracy).Should().BeNull();
    }

    [Fact]
    public void A_Poisson_fit_agrees_with_dense_algebra_and_keeps_the_total_deaths()
    {
        ExperienceCurve book = SampleData.Annuitants();
        SmoothedCurve fit = book.Smooth(new() { Lambda = 3000 });
        Matrix<double> penalty = 3000 * DenseSmoother.Penalty(45, 2);
        (Vector<double> fitted, Matrix<double> inverse) = DenseSmoother.Poisson(
            book.Deaths.ToArray(),
            book.Exposures.ToArray(),
            penalty
        );
        Near(fit.Fitted.ToArray(), fitted, 1e-10);
        Near(fit.StandardErrors.ToArray(), inverse.Diagonal().PointwiseSqrt(), 1e-9);
        Near(fit.Reml, DenseSmoother.Reml(fit.Residuals.ToArray().Sum(r => r * r), fitted, inverse, penalty, 2), 1e-8);
        Near(fit.Rates.ToVector() * book.Exposures.ToVector(), book.Deaths.ToArray().Sum(), 1e-10);
    }

    [Theory]
    [InlineData(Criterion.Reml)]
    [InlineData(Criterion.Aic)]
    [InlineData(Criterion.Bic)]
    [InlineData(Criterion.Gcv)]
    public void The_chosen_lambda_beats_a_fine_grid(Criterion criterion)
    {
        foreach (Observations data in (Observations[])[SampleData.Annuitants(), Series])
        {
            var fit = (SmoothedCurve)data.Smooth(new() { Criterion = criterion, Dispersion = Dispersion.Known });
            CriterionProfile profile = fit.Profile(
                Enumerable.Range(-20, 120).Select(step => Math.Pow(10, step / 10.0))
            );
            fit.Solution.Statistics.Score(criterion)
                .Should()
                .BeLessThanOrEqualTo(profile.Points.Min(point => point.Statistics.Score(criterion)) + 1e-7);
        }
    }

    [Fact]
    public void Gompertz_data_reach_the_infinite_limit_with_a_note()
    {
        SmoothedCurve fit = new ExperienceCurve(
            CurveOf(50, 90, x => Math.Round(1e4 * Math.Exp(0.1 * x - 10))),
            CurveOf(50, 90, _ => 1e4)
        ).Smooth();
        fit.Lambda.Should().Be(double.PositiveInfinity);
        fit.Edf.Should().BeApproximately(2, 1e-9);
        fit.Notes.NoteOf(NoteKind.LambdaAtLimit).Should().Contain("infinite");
    }

    [Fact]
    public void Bands_cover_a_simulated_truth_at_about_their_level()
    {
        RandomStream random = Simulated.Random(3);
        Curve truth = CurveOf(40, 99, x => -9 + 0.08 * x + 0.3 * Math.Sin(x / 6.0));
        double covered = Enumerable
            .Range(0, 200)
            .Average(_ =>
            {
                Interval<Curve> band = new ExperienceCurve(
                    CurveOf(40, 99, x => random.Poisson(5e3 * Math.Exp(truth[x]))),
                    CurveOf(40, 99, _ => 5e3)
                )
                    .Smooth()
                    .FittedInterval(0.9);
                return truth.Axis.Labels.Average(x => band.Lower[x] <= truth[x] && truth[x] <= band.Upper[x] ? 1.0 : 0);
            });

        // Bayesian bands allow for bias, so they err on the wide side.
        covered.Should().BeInRange(0.89, 0.97);
    }

    [Fact]
    public void An_extension_is_the_fit_with_cells_of_zero_weight_added()
    {
        SmoothedCurve extended = Series
            .Smooth(
                new()
                {
                    Lambda = 9,
                    Order = 3,
                    Dispersion = Dispersion.Known,
                }
            )
            .Extend(new(6, 45));
        (Vector<double> fitted, Matrix<double> inverse) = DenseSmoother.LeastSquares(
            [0, 0, 0, 0, .. Noisy, .. new double[6]],
            [0, 0, 0, 0, .. Uneven, .. new double[6]],
            9 * DenseSmoother.Penalty(40, 3)
        );
        Near(extended.Fitted.ToArray(), fitted, 1e-9);
        Near(extended.StandardErrors.ToArray(), inverse.Diagonal().PointwiseSqrt(), 1e-9);
        extended.Residuals[6].Should().Be(double.NaN);
        Refuses<ArgumentException>(() => extended.Extend(new(20, 50)), "*must hold all of the fitted age 10-39*");
        Refuses<FitException>(() => Series.Smooth(new() { Lambda = 0 }).Extend(new(0, 50)), "*positive lambda*");
    }

    [Fact]
    public void The_tests_of_a_graduation_match_a_calculation_by_hand()
    {
        // A constant fit expects 100 in each cell, so z is 2, 1, 1, -1, -1, -2.
        GraduationTests tests = new ExperienceCurve(
            Curve.ByAge(0, [120, 110, 110, 90, 90, 80]),
            CurveOf(0, 5, _ => 1e3)
        )
            .Smooth(new() { Order = 1, Lambda = double.PositiveInfinity })
            .Test();
        Near(
            [tests.ActualOverExpected, tests.DegreesOfFreedom, tests.ChiSquare!.Statistic, tests.ChiSquare.PValue],
            [1, 5, 12, 1 - ChiSquared.CDF(5, 12)],
            1e-9
        );
        Near([tests.Signs!.Statistic, tests.Signs.PValue], [3, 1], 1e-12);
        Near([tests.Runs!.Statistic, tests.Runs.PValue], [2, 2 * Normal.CDF(0, 1, -2 / Math.Sqrt(1.2))], 1e-12);
        Near(
            [tests.Autocorrelation!.Statistic, tests.Autocorrelation.PValue],
            [5.0 / 12, 2 * Normal.CDF(0, 1, -5.0 / 12 * Math.Sqrt(6))],
            1e-9
        );
    }

    [Fact]
    public void Tests_say_when_cells_are_too_few()
    {
        GraduationTests tests = new ExperienceCurve(Curve.ByAge(0, [1, 2, 0, 3]), CurveOf(0, 3, _ => 10))
            .Smooth()
            .Test();
        tests.ChiSquare.Should().BeNull();
        tests.Notes.NoteOf(NoteKind.UndefinedStatistic).Should().Contain("too few");
    }

    [Fact]
    public void Bad_input_is_refused_with_the_place_and_the_remedy()
    {
        Curve ones = CurveOf(60, 64, _ => 1),
            zeros = CurveOf(60, 64, _ => 0);
        Refuses<ArgumentException>(
            () => Series.Smooth(new() { Lambda = -1 }),
            "lambda must be from 0 to infinity, but is -1.*"
        );
        Refuses<ArgumentException>(
            () => new ExperienceCurve(CurveOf(60, 64, x => 62 - x), ones),
            "deaths must be finite and at least 0, but at age 63 there is -1.*"
        );
        Refuses<ArgumentException>(
            () => new ExperienceCurve(ones, CurveOf(61, 65, _ => 1)),
            "exposures must cover age 60-64*but cover age 61-65*"
        );
        Refuses<ArgumentException>(
            () => WhittakerHenderson.SmoothValues([1, double.PositiveInfinity, 3, 4], [1, 1, 1, 1], 1),
            "The value at index 1 is Infinity*weight of 0*"
        );
        Refuses<ArgumentException>(
            () => WhittakerHenderson.SmoothValues([1, 2, 3, 4], [1, 1, -1, 1], 1),
            "weights must be*index 2*"
        );
        Refuses<ArgumentException>(
            () => Series.Smooth(new() { Criterion = Criterion.Aic }),
            "*AIC and BIC fall without end*REML or GCV*"
        );
        Refuses<ArgumentException>(() => Series.Smooth(new() { Lambda = Lambda.ByAxis(1, 2) }), "*one lambda*");
        Refuses<FitException>(
            () => WhittakerHenderson.SmoothValues([1, 2, 3, 4], [0, 1, 0, 0], 1),
            "Too few cells*Lower the order*"
        );
        Refuses<FitException>(() => new ExperienceCurve(zeros, ones).Smooth(), "There are no deaths at all*");
        Refuses<FitException>(
            () => new ExperienceCurve(Curve.ByAge(60, [0, 0, 0, 0, 3]), ones).Smooth(),
            "*does not converge*Lower the order*"
        );
    }

    [Fact]
    public void Deaths_without_exposure_are_left_out_with_a_note()
    {
        SmoothedCurve fit = new ExperienceCurve(
            Curve.ByAge(60, [5, 7, 99, 9, 12]),
            Curve.ByAge(60, [100, 100, 0, 100, 100])
        ).Smooth();
        fit.Notes.NoteOf(NoteKind.DeathsWithoutExposure).Should().Contain("age 62");
        fit.Rates[62].Should().BeInRange(0.07, 0.09);
    }
}
