using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Descends on REML, whose exact gradient needs only one rough fit at each point.</summary>
internal sealed class RemlDescent(LambdaTrials trials, FitStart start) : SurfaceDescent(trials, start)
{
    // The second descent starts this far above the lowest ln lambdas, and must gain this much to count.
    private const double SecondStartAboveLowest = 8;
    private const double LeastGainOfSecond = 1e-3;

    // With less freedom than this left for a penalty to take, its lambda is as good as infinite.
    private const double FreedomAtLimit = 1e-3;

    // Keeps the two terms of the gradient positive, so that their ratio has a logarithm.
    private const double LeastTerm = 1e-12;

    private const double CurvatureScale = 0.3;

    // Of the last call of Value: its point, and the last fit that succeeded.
    private readonly double[] _point = new double[2];
    private InvertedFit _latest;

    // Of the last call of Slope, by axis. A tangent serves the one fit that follows.
    private readonly double[] _freedom = new double[2];
    private readonly FitTangent?[] _tangents = new FitTangent?[2];

    protected override double Precision => 2e-3;

    protected override double Noise => 1e-6;

    public override LambdaChoice FindMinimum()
    {
        LambdaChoice minimum = DescendFrom([RangeX.Start, RangeZ.Start]);

        // The last step is too short to be tried. Its tangent often leaves the final fit a single factorisation.
        if (!minimum.HasFailed)
            MoveStartTo([Math.Log(minimum.Lambdas.X), Math.Log(minimum.Lambdas.Z)]);
        return minimum;
    }

    // With an estimated dispersion REML often has a second minimum at small lambdas. One that is no smoothing at all is
    // not taken.
    public override LambdaChoice CompareWithSecondMinimum(LambdaChoice best)
    {
        if (!Trials.Problem.IsDispersionEstimated)
            return best;

        NextStart = best.NextStart;
        double[] smallLambdas = [RangeX.Lowest + SecondStartAboveLowest, RangeZ.Lowest + SecondStartAboveLowest];
        LambdaChoice second = DescendFrom(smallLambdas);
        if (second.Objective > best.Objective - LeastGainOfSecond)
            return best with { NextStart = second.NextStart };
        if (_latest.Statistics.IsNearInterpolation)
            return best with { NextStart = second.NextStart, PassedOverInterpolation = true };
        return second;
    }

    public override double Value(double[] point)
    {
        MoveStartTo(point);

        if (Trials.TryRoughFit(LambdaPair.FromLogs(point), NextStart) is not InvertedFit fit)
            return Follow(Trial.Failure(NextStart));
        _latest = fit;
        return Follow(Trials.Score(fit));
    }

    // In r = ln lambda_j, twice the gradient is used - free + reweighting, where
    //   used = s t'P_j t, with s = 1 unless the dispersion is estimated;
    //   free = d ln det+(P) / dr - tr(V P_j);
    //   reweighting = sum V_ii mu_i dt_i, for Poisson likelihood only.
    public override (double[] Gradient, double[] Curvature) Slope()
    {
        var system = (GridSystem)_latest.Fit.System;
        var gradient = new double[2];
        var curvature = new double[2];
        for (int axis = 0; axis < 2; axis++)
        {
            double used = Math.Max(_latest.Fit.Misfit.RemlSlope * system.PenaltyAlong(axis), LeastTerm);
            double free = Math.Max(system.FreedomAlong(axis), LeastTerm);
            FitTangent? tangent = Trials.Smoother.TangentAlong(axis, _latest);
            double reweighting = tangent?.Reweighting ?? 0;
            gradient[axis] = (used - free + reweighting) / 2;

            // The logarithmic mean of used and free makes a Newton step the multiplicative update of Fellner and
            // Schall, lambda *= free / used.
            curvature[axis] = CurvatureScale * free * AccurateMath.MeanExp(Math.Log(used / free));

            _freedom[axis] = free;
            _tangents[axis] = tangent;
        }

        return (gradient, curvature);
    }

    // On the way to an infinite lambda the score falls ever more slowly, and the limit itself is cheap to try.
    public override bool ShouldLeave(double[] gradient) => IsNearingLimit(0, gradient) || IsNearingLimit(1, gradient);

    // The fit moves nearly in a straight line, which gives Newton's method its start.
    private void MoveStartTo(double[] point)
    {
        for (int axis = 0; axis < 2; axis++)
            _tangents[axis]?.Move(NextStart.Values, point[axis] - _point[axis]);
        Array.Clear(_tangents);
        point.CopyTo(_point, 0);
    }

    private bool IsNearingLimit(int axis, double[] gradient) => gradient[axis] < 0 && _freedom[axis] < FreedomAtLimit;
}
