using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Chooses both lambdas of a surface, by BFGS in their logarithms, and compares the result with the infinite limits.
/// </summary>
internal sealed class SurfaceSearch(Smoother smoother, LambdaSearch search) : IPlaneFunction
{
    // One Newton step of this length is enough for REML's gradient. Near the optimum the steps are far shorter anyway.
    private const double RoughFit = 0.03;
    private const double Precision = 2e-3,
        DifferenceStep = 0.01;

    // A limit that scores within this of the best point has its other lambda tuned.
    private const double WorthTuning = 15;

    private readonly LambdaRange[] _ranges =
    [
        LambdaRange.For(smoother.Problem, 0),
        LambdaRange.For(smoother.Problem, 1),
    ];
    private readonly double[][] _sensitivities =
    [
        new double[smoother.Fitted.Length],
        new double[smoother.Fitted.Length],
    ];
    private readonly double[] _freedom = [double.NaN, double.NaN];
    private double[] _point = [];
    private double _value;
    private bool _hasSensitivities;

    private bool IsReml => smoother.Problem.Options.Criterion == Criterion.Reml;

    public Choice Run()
    {
        SmoothingProblem problem = smoother.Problem;
        if (problem.Shape.Rows == problem.OrderX || problem.Shape.Columns == problem.OrderZ)
            return search.Along(problem.Shape.Rows == problem.OrderX ? 1 : 0, double.PositiveInfinity);

        smoother.Forget();
        Choice best = Starts().Select(Descend).MinBy(choice => choice.Value);
        if (double.IsPositiveInfinity(best.Value))
            return best;

        double[] fitted = [.. smoother.Fitted];
        Choice inside = best;
        for (int axis = 0; axis < 2; axis++)
        {
            smoother.Forget();
            double value =
                axis == 0
                    ? search.Evaluate(double.PositiveInfinity, inside.Z, RoughFit)
                    : search.Evaluate(inside.X, double.PositiveInfinity, RoughFit);
            if (
                value < inside.Value + WorthTuning
                && search.Along(1 - axis, double.PositiveInfinity) is var limit
                && LambdaSearch.IsAsGood(limit, best)
            )
            {
                best = limit;
            }
        }

        if (IsReml && problem.IsDispersionEstimated)
            best = AgainstRoughMinimum(best);
        fitted.CopyTo(smoother.Fitted, 0);
        return best;
    }

    public double Value(double[] point)
    {
        // The fit moves nearly in a straight line, which gives Newton's method its start.
        for (int axis = 0; axis < 2 && _hasSensitivities; axis++)
            Vectors.AddScaled(smoother.Fitted, _sensitivities[axis], Math.Clamp(point[axis] - _point[axis], -1, 1));
        (_point, _hasSensitivities) = (point, false);
        return _value = search.Evaluate(Math.Exp(point[0]), Math.Exp(point[1]), IsReml ? RoughFit : Smoother.Exact);
    }

    public (double[] Gradient, double[] Curvature) Slope() => IsReml ? RemlSlope() : DifferencedSlope();

    // On the way to an infinite lambda the score falls ever more slowly, and the limit itself is cheap to try.
    public bool ShouldLeave(double[] gradient) =>
        (gradient[0] < 0 && _freedom[0] < 1e-3) || (gradient[1] < 0 && _freedom[1] < 1e-3);

    // With an estimated dispersion REML often has a second minimum at small lambdas. One that is no smoothing at all is not
    // taken.
    private Choice AgainstRoughMinimum(Choice smooth)
    {
        Choice rough = Descend([_ranges[0].Lowest + 8, _ranges[1].Lowest + 8]);
        return rough.Value > smooth.Value - 1e-3 ? smooth
            : smoother.Statistics.IsNearInterpolation ? smooth with { PassedOverInterpolation = true }
            : rough;
    }

    private Choice Descend(double[] start)
    {
        double[] lower = [_ranges[0].Lowest, _ranges[1].Lowest],
            upper = [_ranges[0].Highest, _ranges[1].Highest];
        double noise = IsReml ? 1e-6 : 1e-8;
        return
            PlaneMinimiser.Minimise(this, start, lower, upper, IsReml ? Precision : Precision / 10, noise)
                is (double[] point, double value)
            ? new(Math.Exp(point[0]), Math.Exp(point[1]), value)
            : new(0, 0, double.PositiveInfinity);
    }

    // The other criteria often have several minima, so they start from each dip of a coarse grid that could hold the lowest.
    private IEnumerable<double[]> Starts()
    {
        if (IsReml)
        {
            return
            [
                [_ranges[0].Start, _ranges[1].Start],
            ];
        }

        const int Side = 8;
        var grid = new (double[] Point, double Value)[Side * Side];
        for (int i = 0; i < Side; i++)
        {
            for (int step = 0; step < Side; step++)
            {
                int j = i % 2 == 0 ? step : Side - 1 - step;
                double[] point = [Across(0, i), Across(1, j)];
                grid[i * Side + j] = (point, search.Evaluate(Math.Exp(point[0]), Math.Exp(point[1]), RoughFit));
            }
        }

        return Enumerable
            .Range(0, grid.Length)
            .Where(i =>
                !Enumerable
                    .Range(0, grid.Length)
                    .Any(j =>
                        Math.Abs(i / Side - j / Side) + Math.Abs(i % Side - j % Side) == 1
                        && grid[j].Value < grid[i].Value
                    )
            )
            .OrderBy(i => grid[i].Value)
            .Take(3)
            .Select(i => grid[i].Point);

        double Across(int axis, int index) =>
            double.Lerp(_ranges[axis].Lowest + 6, _ranges[axis].Highest - 9, index / (Side - 1.0));
    }

    // In r = ln lambda_j: (s t'P_j t + tr(V P_j) - d ln det+(P) / dr + sum V_ii mu_i dt_i) / 2. The sum is for Poisson only,
    // and s is 1 unless the dispersion is estimated.
    private (double[], double[]) RemlSlope()
    {
        var system = (GridSystem)smoother.System;
        double[] gradient = new double[2],
            curvature = new double[2];
        _hasSensitivities = smoother.Problem.IsPoisson;
        for (int axis = 0; axis < 2; axis++)
        {
            double used = Math.Max(smoother.Statistics.RemlSlope * system.PenaltyAlong(axis), 1e-12);
            double free = _freedom[axis] = Math.Max(system.FreedomAlong(axis), 1e-12),
                reweighting = 0;
            if (_hasSensitivities)
            {
                system.Sensitivity(axis, _sensitivities[axis]);
                for (int i = 0; i < smoother.Weights.Length; i++)
                    reweighting += smoother.Variances[i] * smoother.Weights[i] * _sensitivities[axis][i];
            }

            // The logarithmic mean makes a Newton step the multiplicative update of Fellner and Schall, lambda *= free / used.
            gradient[axis] = (used - free + reweighting) / 2;
            curvature[axis] = 0.3 * free * AccurateMath.MeanExp(Math.Log(used / free));
        }

        return (gradient, curvature);
    }

    private (double[], double[]) DifferencedSlope()
    {
        (double[] centre, double value) = (_point, _value);
        double[] gradient = new double[2],
            curvature = new double[2];
        for (int axis = 0; axis < 2; axis++)
        {
            double up = Value(Moved(DifferenceStep)),
                down = Value(Moved(-DifferenceStep));
            gradient[axis] = (up - down) / (2 * DifferenceStep);
            curvature[axis] = Math.Max(
                Math.Abs(up - 2 * value + down) / (DifferenceStep * DifferenceStep),
                Math.Abs(gradient[axis]) / 2 + 1e-4
            );

            double[] Moved(double by) => axis == 0 ? [centre[0] + by, centre[1]] : [centre[0], centre[1] + by];
        }

        return (gradient, curvature);
    }
}
