using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>A smooth function of two variables, as <see cref="PlaneMinimiser"/> needs it.</summary>
internal interface IPlaneFunction
{
    /// <summary>Positive infinity where the function cannot be evaluated.</summary>
    double Value(double[] point);

    /// <summary>
    /// At the point last passed to <see cref="Value"/>: the gradient, and a positive guess of each second derivative.
    /// </summary>
    (double[] Gradient, double[] Curvature) Slope();

    /// <summary>Whether the search should end at the point last passed to <see cref="Slope"/>, though it is no minimum.</summary>
    bool ShouldLeave(double[] gradient);
}

/// <summary>BFGS in a box, on variables scaled by the function's own guess of its curvature.</summary>
/// <remarks>
/// Where the curvature changes by orders of magnitude along the way, the scaling follows it and BFGS learns only the rest.
/// </remarks>
internal static class PlaneMinimiser
{
    private const int MostSteps = 100,
        MostHalvings = 12;
    private const double LongestStep = 3;

    /// <summary>
    /// Returns the end of the first step that is shorter than the tolerance, with the value at its start; null if there is none.
    /// </summary>
    /// <param name="noise">By how much values may be wrong.</param>
    public static (double[] Point, double Value)? Minimise(
        IPlaneFunction function,
        double[] start,
        double[] lower,
        double[] upper,
        double tolerance,
        double noise
    )
    {
        double[] point = start;
        double value = function.Value(point);
        if (!double.IsFinite(value))
            return null;
        (double[] gradient, double[] curvature) = function.Slope();
        (double H00, double H01, double H11) h = (1, 0, 1);
        for (int iteration = 0; iteration < MostSteps; iteration++)
        {
            double[] step = StepInBox(h, gradient, curvature, (j, change) =>
                change < 0 ? point[j] <= lower[j] + 1e-6 : point[j] >= upper[j] - 1e-6
            );
            double length = Math.Abs(TensorPrimitives.MaxMagnitude<double>(step));
            if (function.ShouldLeave(gradient))
                return (point, value);
            if (length < tolerance)
                return (Moved(1), value);

            // The step stops at a wall. Sliding along it could lead uphill.
            double[] next = point;
            double nextValue = double.PositiveInfinity,
                fraction = Math.Min(1, LongestStep / length);
            for (int j = 0; j < 2; j++)
            {
                fraction =
                    step[j] == 0
                        ? fraction
                        : Math.Min(fraction, ((step[j] < 0 ? lower[j] : upper[j]) - point[j]) / step[j]);
            }

            for (int halving = 0; halving < MostHalvings && !(nextValue <= value + noise); halving++, fraction /= 2)
            {
                next = Moved(fraction);
                nextValue = function.Value(next);
            }

            // No step helps, or the function is as flat as its noise.
            if (!(nextValue <= value + noise) || (iteration > MostSteps / 4 && nextValue > value - noise))
            {
                return Math.Abs(TensorPrimitives.Dot<double>(step, gradient)) * Math.Min(1, 1 / length) < 1e-3
                    ? (point, value)
                    : null;
            }

            (double[] nextGradient, double[] nextCurvature) = function.Slope();
            double[] scale = [.. curvature.Zip(nextCurvature, (before, after) => Math.Pow(before * after, 0.25))];
            h = Updated(
                h,
                ((next[0] - point[0]) * scale[0], (next[1] - point[1]) * scale[1]),
                ((nextGradient[0] - gradient[0]) / scale[0], (nextGradient[1] - gradient[1]) / scale[1])
            );
            (point, value, gradient, curvature) = (next, nextValue, nextGradient, nextCurvature);

            double[] Moved(double share) =>
                [.. point.Select((at, j) => Math.Clamp(at + share * step[j], lower[j], upper[j]))];
        }

        return null;
    }

    // Newton's step, in the variables that it does not push against a wall.
    private static double[] StepInBox(
        (double H00, double H01, double H11) h,
        double[] gradient,
        double[] curvature,
        Func<int, double, bool> isBlocked
    )
    {
        double[] scale = [Math.Sqrt(curvature[0]), Math.Sqrt(curvature[1])],
            step = Step([true, true]);
        bool[] free = [.. step.Select((change, j) => !isBlocked(j, change))];
        step = Step(free[0] || free[1] ? free : [.. step.Select((change, j) => gradient[j] * change >= 0)]);
        return [.. step.Select((change, j) => isBlocked(j, change) ? 0 : change)];

        double[] Step(bool[] moves)
        {
            double g0 = moves[0] ? gradient[0] / scale[0] : 0,
                g1 = moves[1] ? gradient[1] / scale[1] : 0;
            double cross = moves[0] && moves[1] ? h.H01 : 0,
                determinant = h.H00 * h.H11 - cross * cross;
            return
            [
                (cross * g1 - h.H11 * g0) / determinant / scale[0],
                (cross * g0 - h.H00 * g1) / determinant / scale[1],
            ];
        }
    }

    // Powell's damping keeps the Hessian positive where the function is not convex.
    private static (double, double, double) Updated(
        (double H00, double H01, double H11) h,
        (double A, double B) s,
        (double A, double B) y
    )
    {
        (double A, double B) hs = (h.H00 * s.A + h.H01 * s.B, h.H01 * s.A + h.H11 * s.B);
        double shs = s.A * hs.A + s.B * hs.B,
            sy = s.A * y.A + s.B * y.B;
        if (!(shs > 0))
            return h;
        double share = sy >= 0.2 * shs ? 1 : 0.8 * shs / (shs - sy);
        y = (share * y.A + (1 - share) * hs.A, share * y.B + (1 - share) * hs.B);
        sy = s.A * y.A + s.B * y.B;
        return (
            h.H00 - hs.A * hs.A / shs + y.A * y.A / sy,
            h.H01 - hs.A * hs.B / shs + y.A * y.B / sy,
            h.H11 - hs.B * hs.B / shs + y.B * y.B / sy
        );
    }
}
