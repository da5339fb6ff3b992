using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>One curve's way through the fits of a <see cref="LaneSearch"/>. It gives up at anything unusual.</summary>
internal sealed class CurveInLane<T>
    where T : unmanaged, ISimdVector<T>
{
    // Beside lighter data than this, the weight that stands in for none would not be nothing.
    private const double LeastScale = 1e-30;

    // A polynomial whose deviance is below this share of the scale may fit exactly, which leaves nothing to choose.
    private const double NegligibleDeviance = 1e-20;

    private readonly SmoothingProblem _problem;
    private readonly LaneSmoother<T> _smoother;
    private readonly int _lane;
    private readonly IEnumerator<double> _lambdas;

    // Of the last fit; null if it was unusual.
    private Trial? _latest;

    public CurveInLane(SmoothingProblem problem, LaneSmoother<T> smoother, int lane)
    {
        _problem = problem;
        _smoother = smoother;
        _lane = lane;
        _lambdas = LambdasToFit().GetEnumerator();
    }

    /// <summary>Once it wants no more fits: its lambda and its fit, or null if it gave up.</summary>
    public LambdaChoice? Choice { get; private set; }

    /// <summary>The lambda of the next fit that it wants, if any.</summary>
    public double? MoveOn() => _lambdas.MoveNext() ? _lambdas.Current : null;

    public void Record(LaneFit<T> fit)
    {
        var misfit = new Misfit
        {
            Cells = _problem.Likelihood.CellsWithData,
            Nullity = _problem.Nullity(LambdaPair.Infinite),
            IsDispersionEstimated = _problem.IsDispersionEstimated,
            Deviance = Lanes.At(fit.Deviance, _lane),
            Penalty = Math.Max(Lanes.At(fit.Penalty, _lane), 0),
        };
        var score = new CriterionScore(Criterion.Reml, misfit, Complexity: Lanes.At(fit.LogDeterminantRatio, _lane));

        double scale = Lanes.At(fit.Scale, _lane);
        bool mayBeExact =
            misfit.Nullity >= misfit.Cells || misfit.Deviance + misfit.Penalty <= NegligibleDeviance * scale;
        bool isOrdinary = double.IsFinite(score.Objective) && scale > LeastScale && !mayBeExact;

        // The values to start from stay in the lane.
        _latest = isOrdinary ? new Trial(score, FitStart.Cold with { IsWarm = true }) : null;
    }

    private IEnumerable<double> LambdasToFit()
    {
        LambdaChoice choice;
        if (_problem.Options.Lambda.X is double given)
        {
            choice = LambdaChoice.WithoutSearch(new LambdaPair(given, given), FitStart.Cold);
        }
        else
        {
            var search = new AxisSearch(_problem, axis: 0, held: LambdaPair.Infinite, FitStart.Cold);
            foreach (LambdaPair lambdas in search.LambdasToTry())
            {
                if (!search.NextStart.IsWarm)
                    _smoother.Restart(_lane);
                yield return lambdas.X;

                if (_latest is not Trial trial)
                    yield break;
                search.Record(trial);
            }

            choice = search.Choice;
        }

        // This leaves the ordinary smoother a single step, to confirm the fit and to factorise for its variances.
        yield return choice.Lambdas.X;
        if (_latest is null)
            yield break;

        var fitted = new FitStart(_smoother.FittedIn(_lane), IsWarm: true, PrefersModes: false);
        Choice = choice with { NextStart = fitted };
    }
}
