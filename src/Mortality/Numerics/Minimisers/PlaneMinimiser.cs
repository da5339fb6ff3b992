using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>
/// Minimises a function of two variables by BFGS in a box, with the variables scaled by the function's own guess of
/// its curvature.
/// </summary>
/// <remarks>
/// Where the curvature changes by orders of magnitude along the way, the scaling follows it and BFGS learns only the
/// rest.
/// </remarks>
internal sealed class PlaneMinimiser
{
    private const int MostSteps = 100;
    private const int MostHalvings = 12;
    private const double LongestStep = 3;

    // After so many steps, one that gains less than the noise ends the search.
    private const int StepsOfPatience = MostSteps / 4;

    // A search that can go no further has found a minimum if its next step promised less than this.
    private const double NegligibleGain = 1e-3;

    private readonly IPlaneFunction _function;
    private readonly SearchBox _box;
    private readonly double _tolerance;
    private readonly double _noise;

    private PlaneMinimiser(IPlaneFunction function, SearchBox box, double tolerance, double noise)
    {
        _function = function;
        _box = box;
        _tolerance = tolerance;
        _noise = noise;
    }

    /// <summary>
    /// Returns the end of the first step that is shorter than the tolerance, with the value at its start; null if no
    /// minimum is found.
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
        double value = function.Value(start);
        if (!double.IsFinite(value))
            return null;

        var minimiser = new PlaneMinimiser(function, new SearchBox(lower, upper), tolerance, noise);
        return minimiser.DescendFrom(PlanePoint.WithSlope(function, start, value));
    }

    private (double[] Point, double Value)? DescendFrom(PlanePoint here)
    {
        ScaledHessian hessian = ScaledHessian.Identity;
        for (int iteration = 0; iteration < MostSteps; iteration++)
        {
            if (_function.ShouldLeave(here.Gradient))
                return (here.At, here.Value);

            double[] step = StepInBox(here, hessian);
            if (Length(step) < _tolerance)
                return (_box.Moved(here.At, step, fraction: 1), here.Value);

            (double[] nextAt, double nextValue) = SearchAlong(step, here);
            bool isAsFlatAsNoise = iteration > StepsOfPatience && nextValue > here.Value - _noise;
            if (!IsNoWorse(nextValue, here) || isAsFlatAsNoise)
                return PromisedGain(step, here) < NegligibleGain ? (here.At, here.Value) : null;

            PlanePoint next = PlanePoint.WithSlope(_function, nextAt, nextValue);
            hessian = hessian.Updated(here, next);
            here = next;
        }

        return null;
    }

    /// <summary>Newton's step, in the variables that it does not push against a wall.</summary>
    private double[] StepInBox(PlanePoint here, ScaledHessian hessian)
    {
        double[] fullStep = hessian.NewtonStep(here, isFirstFree: true, isSecondFree: true);
        bool isFirstFree = !_box.Blocks(here.At, fullStep, variable: 0);
        bool isSecondFree = !_box.Blocks(here.At, fullStep, variable: 1);
        if (!isFirstFree && !isSecondFree)
        {
            // In a corner, a variable that the other drags uphill would leave its wall if it moved alone.
            isFirstFree = here.Gradient[0] * fullStep[0] >= 0;
            isSecondFree = here.Gradient[1] * fullStep[1] >= 0;
        }

        double[] step = hessian.NewtonStep(here, isFirstFree, isSecondFree);
        for (int variable = 0; variable < step.Length; variable++)
        {
            if (_box.Blocks(here.At, step, variable))
                step[variable] = 0;
        }

        return step;
    }

    /// <summary>Halves a step until its end is no worse than its start. Returns the last point tried.</summary>
    private (double[] At, double Value) SearchAlong(double[] step, PlanePoint here)
    {
        // The step stops at a wall. Sliding along it could lead uphill.
        double fraction = Math.Min(1, LongestStep / Length(step));
        fraction = Math.Min(fraction, _box.FractionToWall(here.At, step));
        for (int attempt = 1; ; attempt++)
        {
            double[] at = _box.Moved(here.At, step, fraction);
            double value = _function.Value(at);
            if (IsNoWorse(value, here) || attempt == MostHalvings)
                return (at, value);
            fraction /= 2;
        }
    }

    private bool IsNoWorse(double value, PlanePoint here) => value <= here.Value + _noise;

    /// <summary>How far the gradient says that the function falls over a step, cut to a length of at most 1.</summary>
    private static double PromisedGain(double[] step, PlanePoint here) =>
        Math.Abs(TensorPrimitives.Dot<double>(step, here.Gradient)) * Math.Min(1, 1 / Length(step));

    /// <summary>The largest change of any variable.</summary>
    private static double Length(double[] step) => Math.Abs(TensorPrimitives.MaxMagnitude<double>(step));
}
