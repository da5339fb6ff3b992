using System.Globalization;
using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Tests.Graduation;

public class SurfaceTests
{
    private const double Infinite = double.PositiveInfinity;

    [Fact]
    public void Small_random_grids_agree_with_dense_algebra() =>
        ForAll(
            Gen.Select(
                Gen.Int[6, 9],
                Gen.Int[6, 9],
                Gen.Int[1, 3],
                Gen.Int[1, 3],
                Gen.Double[0.1, 300.0],
                Gen.Double[0.1, 300.0],
                Gen.Bool
            ),
            30,
            choice =>
            {
                (int rows, int columns, int orderX, int orderZ, double lambdaX, double lambdaZ, bool isPoisson) =
                    choice;
                WeightedSurface grid = Patchy(rows, columns);
                var counts = new ExperienceSurface(
                    SurfaceOf(rows, columns, (x, z) => grid.Weights[x, z] * ((x + 2 * z) % 5)),
                    grid.Weights
                );
                Matrix<double> penalty = DenseSmoother.Penalty(rows, orderX, lambdaX, columns, orderZ, lambdaZ);
                (Vector<double> fitted, Matrix<double> inverse) = isPoisson
                    ? DenseSmoother.Poisson(counts.Deaths.Cells(), counts.Exposures.Cells(), penalty)
                    : DenseSmoother.LeastSquares(grid.Values.Cells(), grid.Weights.Cells(), penalty);

                var fit = (SmoothedSurface)
                    (isPoisson ? counts : (Observations)grid).Smooth(Given(lambdaX, lambdaZ, orderX, orderZ));
                Near(fit.Fitted.Cells(), fitted, 1e-8);
                Near(fit.StandardErrors.Cells(), inverse.Diagonal().PointwiseSqrt(), 1e-8);
                Near(fit.Covariance().ToRowMajorArray(), inverse.ToRowMajorArray(), 1e-8);
                Near(
                    [fit.SmootherMatrix().Trace(), fit.Reml],
                    [fit.Edf, DenseSmoother.Reml(fit.Deviance, fitted, inverse, penalty, orderX * orderZ)],
                    1e-8
                );
            }
        );

    [Theory]
    [InlineData(1e12, 3, 2, 2)]
    [InlineData(0.5, 1e15, 3, 2)]
    [InlineData(1e11, 1e13, 2, 3)]
    [InlineData(1e7, 1e8, 4, 4)]
    [InlineData(1e20, 1e20, 3, 3)]
    [InlineData(Infinite, 2, 2, 2)]
    [InlineData(1e10, Infinite, 3, 1)]
    [InlineData(0, 1e14, 2, 2)]
    public void Stiff_grids_agree_with_150_digit_arithmetic(double lambdaX, double lambdaZ, int orderX, int orderZ)
    {
        WeightedSurface grid = Patchy(18, 9);
        var exact = new ExactSmoother(
            grid.Weights.Cells(),
            9,
            (orderX, Math.Min(lambdaX, 1e40)),
            (orderZ, Math.Min(lambdaZ, 1e40))
        );
        SmoothedSurface fit = grid.Smooth(Given(lambdaX, lambdaZ, orderX, orderZ));
        Near(fit.Fitted.Cells(), exact.Fit(grid.Values.Cells()), 1e-7);
        foreach (int cell in (int[])[0, 80, 161])
            Near(fit.StandardErrors.Cells()[cell] / Math.Sqrt(exact.Variance(cell)), 1, 1e-6);
        fit.Notes.NoteOf(NoteKind.ReducedAccuracy).Should().BeNull();
    }

    [Fact]
    public void A_grid_that_loses_digits_says_so()
    {
        // High orders across a wide hole.
        var grid = new WeightedSurface(
            SurfaceOf(120, 7, (x, z) => Math.Sin(x + z)),
            SurfaceOf(120, 7, (x, _) => x is < 10 or > 110 ? 1 : 0)
        );
        grid.Smooth(Given(1, 1, 4, 2)).Notes.NoteOf(NoteKind.ReducedAccuracy).Should().Contain("Lower the order");
    }

    [Fact]
    public void A_transposed_grid_gives_the_transposed_result()
    {
        ExperienceSurface book = SampleData.LongTermCare();
        SmoothedSurface fit = book.Smooth(new() { Order = DifferenceOrder.ByAxis(2, 3) });
        SmoothedSurface flipped = new ExperienceSurface(Flip(book.Deaths), Flip(book.Exposures)).Smooth(
            new() { Order = DifferenceOrder.ByAxis(3, 2) }
        );
        Near([flipped.LambdaZ, flipped.LambdaX], [fit.LambdaX, fit.LambdaZ], 1e-6);
        Near(Flip(flipped.Fitted).Cells(), fit.Fitted.Cells(), 1e-7);
        Near(Flip(flipped.StandardErrors).Cells(), fit.StandardErrors.Cells(), 1e-7);
        Near(fit.Test().ActualOverExpected, 1, 1e-10);

        static Surface Flip(Surface surface) => new(surface.Z, surface.X, surface.ToMatrix().Transpose().ToArray());
    }

    [Theory]
    [InlineData(true, Dispersion.Known, 5.0)]
    [InlineData(true, Dispersion.Estimated, 5.0)]
    [InlineData(false, Dispersion.Estimated, 2.0)]
    [InlineData(true, Dispersion.Known, 20.0)]
    public void The_gradient_of_REML_matches_differences(bool isPoisson, Dispersion dispersion, double logLambdaX)
    {
        Observations data = isPoisson ? SampleData.LongTermCare() : Patchy(12, 9);
        var problem = new SmoothingProblem(data, new SmoothingOptions { Dispersion = dispersion });
        Smoother smoother = problem.Likelihood.CreateSmoother(
            new PenalisedSystems(problem, RunControl.OnOneThread(default))
        );
        var trials = new LambdaTrials(smoother, new RunControl(MaxThreads: 1, Progress: null, CancellationToken.None));
        double[] differences =
        [
            (Reml(logLambdaX + 1e-3, 1) - Reml(logLambdaX - 1e-3, 1)) / 2e-3,
            (Reml(logLambdaX, 1 + 1e-3) - Reml(logLambdaX, 1 - 1e-3)) / 2e-3,
        ];
        var descent = new RemlDescent(trials, ExactTrial(logLambdaX, 1).NextStart);
        descent.Value([logLambdaX, 1]);

        // Central differences with a step of 1e-3 are good to about 1e-6.
        Near(descent.Slope().Gradient, differences, 1e-5);

        double Reml(double x, double z) => ExactTrial(x, z).Objective;
        Trial ExactTrial(double x, double z) => trials.Exact(LambdaPair.FromLogs([x, z]), FitStart.Cold);
    }

    [Theory]
    [InlineData(Criterion.Reml)]
    [InlineData(Criterion.Aic)]
    [InlineData(Criterion.Bic)]
    [InlineData(Criterion.Gcv)]
    public void The_chosen_lambdas_beat_a_grid(Criterion criterion)
    {
        SmoothedSurface fit = SampleData.LongTermCare().Smooth(new() { Criterion = criterion });
        double[] grid = [.. Enumerable.Range(-2, 17).Select(step => Math.Pow(10, step / 2.0))];
        fit.Solution.Statistics.Score(criterion)
            .Should()
            .BeLessThanOrEqualTo(fit.Profile(grid, grid).Points.Min(point => point.Statistics.Score(criterion)) + 1e-6);
    }

    [Fact]
    public void One_lambda_can_be_fixed_while_the_other_is_chosen()
    {
        SmoothedSurface fit = SampleData.LongTermCare().Smooth(new() { Lambda = Lambda.ByAxis(50, Lambda.Auto) });
        fit.LambdaX.Should().Be(50);
        fit.Profile([50], [fit.LambdaZ * 0.98, fit.LambdaZ * 1.02])
            .Points.Should()
            .OnlyContain(point => point.Reml > fit.Reml);
    }

    [Fact]
    public void A_surface_that_is_Gompertz_in_age_has_an_infinite_lambda_along_it()
    {
        SmoothedSurface fit = new ExperienceSurface(
            SurfaceOf(25, 12, (x, z) => Math.Round(200 * Math.Exp(0.1 * x + 0.5 * Math.Sin(z)))),
            SurfaceOf(25, 12, (_, _) => 1e5)
        ).Smooth();
        fit.LambdaX.Should().Be(Infinite);
        fit.LambdaZ.Should().BeInRange(0.01, 100);
        fit.Notes.NoteOf(NoteKind.LambdaAtLimit).Should().Contain("along x is infinite");
    }

    [Theory]
    [InlineData(2, 3, 1, 2)]
    [InlineData(0, 4, 0, 0)]
    [InlineData(0, 0, 3, 0)]
    [InlineData(0, 2, 0, 2)]
    public void An_extension_holds_the_fitted_cells_and_agrees_with_dense_algebra(
        int before,
        int after,
        int left,
        int right
    )
    {
        (int rows, int columns) = (before + 7 + after, left + 7 + right);
        SmoothedSurface fit = Patchy(7, 7).Smooth(Given(4, 9, 2, 3)),
            extended = fit.Extend(new(-before, 6 + after), new(-left, 6 + right));
        ILookup<bool, int> cells = Enumerable
            .Range(0, rows * columns)
            .ToLookup(i => i / columns - before is >= 0 and < 7 && i % columns - left is >= 0 and < 7);
        (int[] old, int[] added) = ([.. cells[true]], [.. cells[false]]);
        Matrix<double> penalty = DenseSmoother.Penalty(rows, 2, 4, columns, 3, 9),
            spread = Block(added, added).Inverse(),
            a = -spread * Block(added, old);

        old.Select(i => extended.Fitted.Cells()[i]).Should().Equal(fit.Fitted.Cells());
        old.Select(i => extended.StandardErrors.Cells()[i]).Should().Equal(fit.StandardErrors.Cells());
        Near(added.Select(i => extended.Fitted.Cells()[i]), a * Vector<double>.Build.Dense(fit.Fitted.Cells()), 1e-9);
        Near(
            added.Select(i => extended.StandardErrors.Cells()[i]),
            (a * fit.Covariance() * a.Transpose() + spread).Diagonal().PointwiseSqrt(),
            1e-9
        );

        Matrix<double> Block(int[] down, int[] across) =>
            Matrix<double>.Build.Dense(down.Length, across.Length, (i, j) => penalty[down[i], across[j]]);
    }

    [Fact]
    public void An_extension_at_an_infinite_lambda_is_the_limit_of_large_ones()
    {
        SmoothedSurface limit = Patchy(7, 8).Smooth(Given(Infinite, 3, 2, 2)).Extend(new(-2, 9), new(-1, 11)),
            near = Patchy(7, 8).Smooth(Given(1e7, 3, 2, 2)).Extend(new(-2, 9), new(-1, 11));

        // What is left of the way to the limit is about (n / pi)^4 times 16 times 3 / 1e7.
        Near(limit.Fitted.Cells(), near.Fitted.Cells(), 1e-3);
        Near(limit.StandardErrors.Cells(), near.StandardErrors.Cells(), 1e-3);
    }

    [Fact]
    public void Very_unequal_lambdas_are_not_taken_for_infinite_while_the_data_still_count()
    {
        // The expected value comes from 150-digit arithmetic. Doubles cannot reach it, but the note must own up to the
        // gap.
        SmoothedSurface fit = new WeightedSurface(SurfaceOf(7, 5, (x, z) => Math.Sin(x + 2 * z)))
            .Smooth(Given(1, 1e-12, 2, 2))
            .Extend(new(0, 7), new(0, 5));
        string admitted = fit.Notes.NoteOf(NoteKind.ReducedAccuracy)!.Split("off by ")[1].Split(' ')[0];
        fit.Fitted[0, 5].Should().BeApproximately(-0.87145, double.Parse(admitted, CultureInfo.InvariantCulture));
    }

    [SkippableFact]
    public void A_criterion_that_runs_to_the_edge_or_has_a_rough_minimum_ends_with_a_note()
    {
        var surface = new GraduationOptions { Layout = GraduationLayout.Surface, Weights = GraduationWeights.Exposure };
        Hmd.Load(Places.Shared("hmd", "USA"), Sex.Female)
            .ForYears(1934, 1953)
            .ForAges(20, 60)
            .Graduate(surface)
            .Notes.NoteOf(NoteKind.LambdaAtLimit)
            .Should()
            .Contain("hardly smooths");
        Hmd.Load(Places.Shared("hmd", "ISL"), Sex.Male)
            .ForYears(1985, 2014)
            .ForAges(1, 99)
            .Graduate(surface)
            .Notes.NoteOf(NoteKind.LambdaAtLimit)
            .Should()
            .Contain("passed over");
    }

    [Fact]
    public void A_search_reports_progress_and_can_be_cancelled()
    {
        var watcher = new Watcher();
        SampleData.LongTermCare().Smooth(null, watcher);
        watcher.Reports.Should().BeInAscendingOrder().And.EndWith(1).And.HaveCountGreaterThan(5);

        using var source = new CancellationTokenSource();
        Refuses<OperationCanceledException>(
            () => SampleData.LongTermCare().Smooth(null, new Watcher(source.Cancel), source.Token),
            "*"
        );
    }

    [Fact]
    public void Grids_that_are_too_large_or_too_bare_are_refused()
    {
        Refuses<ArgumentException>(
            () => new WeightedSurface(SurfaceOf(1001, 3, (_, _) => 1)).Smooth(),
            "*too large to smooth*1,000 labels*"
        );
        Refuses<ArgumentException>(
            () => Patchy(7, 7).Smooth().Extend(new(0, 900_000_000), new(0, 900_000_000)),
            "*too large*"
        );
        Refuses<MortalityException>(
            () => Patchy(900, 20).Smooth(Given(1, 1, 1, 1)).Covariance(),
            "*18,000 cells is past the limit of 16,384 cells*standard errors*"
        );
        Refuses<FitException>(
            () => new WeightedSurface(SurfaceOf(6, 6, (x, z) => x == z ? x * x : double.NaN)).Smooth(),
            "Too few cells*along both axes*"
        );
        Refuses<FitException>(
            () => new WeightedSurface(SurfaceOf(6, 6, (x, z) => x == 2 ? double.NaN : z)).Smooth(Given(0, 1, 2, 2)),
            "*x 2, and a lambda of 0*"
        );
    }

    private static WeightedSurface Patchy(int rows, int columns) =>
        new(
            SurfaceOf(rows, columns, (x, z) => Math.Sin(x / 3.0) * Math.Cos(z / 2.0) + 0.2 * Math.Sin(x * z * 7)),
            SurfaceOf(rows, columns, (x, z) => (3 * x + z) % 7 == 2 ? 0 : 1 + (x + z) % 3)
        );

    private static SmoothingOptions Given(double lambdaX, double lambdaZ, int orderX, int orderZ) =>
        new()
        {
            Lambda = Lambda.ByAxis(lambdaX, lambdaZ),
            Order = DifferenceOrder.ByAxis(orderX, orderZ),
            Dispersion = Dispersion.Known,
        };
}
