using Mortality.Numerics;
using ScanPoint = (double At, double Value);

namespace Mortality.Graduation;

/// <summary>
/// Chooses the lambda of one axis, with the other held. A scan over ln lambda finds each dip of the criterion, Brent's
/// method finds its bottom, and the lowest is compared with the infinite limit.
/// </summary>
internal sealed class AxisSearch
{
    // Both in ln lambda.
    private const double Stride = 1.5;
    private const double Precision = 1e-4;

    private readonly LambdaTrials _trials;
    private readonly int _axis;
    private readonly LambdaPair _held;

    // Each fit starts where the one before it ended.
    private FitStart _nextStart;

    private AxisSearch(LambdaTrials trials, int axis, LambdaPair held, FitStart start)
    {
        _trials = trials;
        _axis = axis;
        _held = held;
        _nextStart = start;
    }

    /// <summary>The best lambda along an axis, which may be infinite.</summary>
    /// <param name="held">Gives the lambda of the other axis.</param>
    /// <param name="start">The start for the first fit, which is at the infinite limit.</param>
    public static LambdaChoice Run(LambdaTrials trials, int axis, LambdaPair held, FitStart start) =>
        new AxisSearch(trials, axis, held, start).Run();

    private LambdaChoice Run()
    {
        LambdaRange range = LambdaRange.For(_trials.Problem, _axis);
        Trial atLimit = Try(double.PositiveInfinity);

        // The crude rates are nearer to most fits than the limit's polynomial is.
        _nextStart = _nextStart.Cooled();
        ScanPoint lowest = LowestBottom(Scan(range, atLimit));

        var limit = new LambdaChoice(LambdasAt(double.PositiveInfinity), atLimit.Objective, _nextStart);
        var finite = new LambdaChoice(LambdasAt(lowest.At), lowest.Value, _nextStart);
        return limit.IsAsGoodAs(finite) ? limit : finite;
    }

    // Returns the points in order of rising lambda.
    private List<ScanPoint> Scan(LambdaRange range, Trial atLimit)
    {
        List<ScanPoint> below = ScanDown(range, best: atLimit.Objective);
        double best = Math.Min(atLimit.Objective, below.Min(point => point.Value));
        List<ScanPoint> above = ScanUp(range, best, atLimit);
        below.Reverse();
        return [.. below, .. above];
    }

    // Walks down from the range's start, until no smaller lambda could beat the best so far.
    private List<ScanPoint> ScanDown(LambdaRange range, double best)
    {
        List<ScanPoint> scan = [];
        double logLambda = range.Start;
        while (true)
        {
            Trial trial = Try(logLambda);
            scan.Add((logLambda, trial.Objective));
            best = Math.Min(best, trial.Objective);

            bool hasFailed = double.IsPositiveInfinity(trial.Objective);
            if (hasFailed || logLambda == range.Lowest || trial.RulesOutSmallerLambdas(best))
                return scan;
            logLambda = Math.Max(logLambda - Stride, range.Lowest);
        }
    }

    // Walks up from the range's start, until no larger lambda could beat the best so far.
    private List<ScanPoint> ScanUp(LambdaRange range, double best, Trial atLimit)
    {
        List<ScanPoint> scan = [];
        for (double logLambda = range.Start + Stride; logLambda < range.Highest + Stride; logLambda += Stride)
        {
            Trial trial = Try(logLambda);
            scan.Add((logLambda, trial.Objective));
            best = Math.Min(best, trial.Objective);
            if (trial.RulesOutLargerLambdas(best, atLimit))
                break;
        }

        return scan;
    }

    // Refines each promising dip of a scan, and returns the lowest point found.
    private ScanPoint LowestBottom(List<ScanPoint> scan)
    {
        ScanPoint lowest = scan.MinBy(point => point.Value);
        for (int i = 1; i < scan.Count - 1; i++)
        {
            if (!IsPromisingDip(scan[i - 1].Value, scan[i].Value, scan[i + 1].Value, lowest.Value))
                continue;
            ScanPoint bottom = BrentMinimiser.Minimise(ObjectiveAt, scan[i - 1], scan[i], scan[i + 1], Precision);
            if (bottom.Value < lowest.Value)
                lowest = bottom;
        }

        return lowest;
    }

    // A dip is worth refining if it is not flat, and would beat the best by falling as far again.
    private static bool IsPromisingDip(double left, double middle, double right, double best)
    {
        if (middle > left || middle > right)
            return false;
        double depth = Math.Max(left, right) - middle;
        return depth > LambdaChoice.Tie && middle - depth <= best;
    }

    private double ObjectiveAt(double logLambda) => Try(logLambda).Objective;

    private Trial Try(double logLambda)
    {
        Trial trial = _trials.Exact(LambdasAt(logLambda), _nextStart);
        _nextStart = trial.NextStart;
        return trial;
    }

    private LambdaPair LambdasAt(double logLambda)
    {
        double lambda = Math.Exp(logLambda);
        return _trials.Problem.IsSurface ? _held.With(_axis, lambda) : new LambdaPair(lambda, lambda);
    }
}
