using Mortality.Numerics;
using ScanPoint = (double At, double Value);

namespace Mortality.Graduation;

/// <summary>
/// Chooses the lambda of one axis, with the other held. A scan over ln lambda finds each dip of the criterion, Brent's
/// method finds its bottom, and the lowest is compared with the infinite limit.
/// </summary>
/// <remarks>
/// It makes no fits itself, so that several searches can share them: it names the lambdas to try, one pair after
/// another, and each trial is recorded before the next is named.
/// </remarks>
/// <param name="held">Gives the lambda of the other axis.</param>
/// <param name="start">The start for the first fit, which is at the infinite limit.</param>
internal sealed class AxisSearch(SmoothingProblem problem, int axis, LambdaPair held, FitStart start)
{
    // Both in ln lambda.
    private const double Stride = 1.5;
    private const double Precision = 1e-4;

    // In order of rising lambda.
    private readonly List<ScanPoint> _scan = [];
    private Trial _latest;
    private Trial _atLimit;

    // The best finite lambda so far.
    private ScanPoint _lowest;

    /// <summary>Each fit starts where the one before it ended.</summary>
    public FitStart NextStart { get; private set; } = start;

    /// <summary>Once every trial is made: the best lambda, which may be infinite.</summary>
    public LambdaChoice Choice
    {
        get
        {
            var limit = new LambdaChoice(LambdasAt(double.PositiveInfinity), _atLimit.Objective, NextStart);
            var finite = new LambdaChoice(LambdasAt(_lowest.At), _lowest.Value, NextStart);
            return limit.IsAsGoodAs(finite) ? limit : finite;
        }
    }

    private double BestOfScan => Math.Min(_atLimit.Objective, _scan.Min(point => point.Value));

    /// <summary>A whole search, with fits of its own.</summary>
    public static LambdaChoice Run(LambdaTrials trials, int axis, LambdaPair held, FitStart start)
    {
        var search = new AxisSearch(trials.Problem, axis, held, start);
        foreach (LambdaPair lambdas in search.LambdasToTry())
            search.Record(trials.Exact(lambdas, search.NextStart));
        return search.Choice;
    }

    public IEnumerable<LambdaPair> LambdasToTry()
    {
        yield return LambdasAt(double.PositiveInfinity);
        _atLimit = _latest;

        // The crude rates are nearer to most fits than the limit's polynomial is.
        NextStart = NextStart.Cooled();
        LambdaRange range = LambdaRange.For(problem, axis);
        foreach (double logLambda in ScanDown(range).Concat(ScanUp(range)).Concat(RefineDips()))
            yield return LambdasAt(logLambda);
    }

    public void Record(Trial trial)
    {
        _latest = trial;
        NextStart = trial.NextStart;
    }

    // Walks down from the range's start, until no smaller lambda could beat the best so far.
    private IEnumerable<double> ScanDown(LambdaRange range)
    {
        for (double logLambda = range.Start; ; logLambda = Math.Max(logLambda - Stride, range.Lowest))
        {
            yield return logLambda;
            _scan.Insert(0, (logLambda, _latest.Objective));

            bool hasFailed = double.IsPositiveInfinity(_latest.Objective);
            if (hasFailed || logLambda == range.Lowest || _latest.RulesOutSmallerLambdas(BestOfScan))
                yield break;
        }
    }

    // Walks up from the range's start, until no larger lambda could beat the best so far.
    private IEnumerable<double> ScanUp(LambdaRange range)
    {
        for (double logLambda = range.Start + Stride; logLambda < range.Highest + Stride; logLambda += Stride)
        {
            yield return logLambda;
            _scan.Add((logLambda, _latest.Objective));

            if (_latest.RulesOutLargerLambdas(BestOfScan, _atLimit))
                yield break;
        }
    }

    // Finds the bottom of each promising dip of the scan, and keeps the lowest point.
    private IEnumerable<double> RefineDips()
    {
        _lowest = _scan.MinBy(point => point.Value);
        for (int i = 1; i < _scan.Count - 1; i++)
        {
            if (!IsPromisingDip(_scan[i - 1].Value, _scan[i].Value, _scan[i + 1].Value, _lowest.Value))
                continue;

            var minimiser = new BrentMinimiser(_scan[i - 1], _scan[i], _scan[i + 1], Precision);
            while (minimiser.Next is double logLambda)
            {
                yield return logLambda;
                minimiser.Record(_latest.Objective);
            }

            if (minimiser.Best.Value < _lowest.Value)
                _lowest = minimiser.Best;
        }
    }

    // A dip is worth refining if it is not flat, and would beat the best by falling as far again.
    private static bool IsPromisingDip(double left, double middle, double right, double best)
    {
        if (middle > left || middle > right)
            return false;

        double depth = Math.Max(left, right) - middle;
        return depth > LambdaChoice.Tie && middle - depth <= best;
    }

    private LambdaPair LambdasAt(double logLambda)
    {
        double lambda = Math.Exp(logLambda);
        return problem.IsSurface ? held.With(axis, lambda) : new LambdaPair(lambda, lambda);
    }
}
