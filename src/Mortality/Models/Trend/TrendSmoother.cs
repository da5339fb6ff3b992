using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// Finds the level a and the own trend d of each age: a Whittaker-Henderson fit by Poisson likelihood. It is convex, so
/// Newton's steps reach its one minimum from anywhere, if they are halved where they overshoot.
/// </summary>
internal sealed class TrendSmoother
{
    private const int MostSteps = 200;
    private const int MostHalvings = 60;

    // The error that is left after a step is about its square.
    private const double LastStep = 1e-6;

    // A step as short as this cannot overshoot, and what it gains may be lost in rounding.
    private const double SafeStep = 1e-3;

    private readonly RecentCounts _counts;
    private readonly TrendLikelihood _likelihood;
    private readonly TrendPenalty _penalty;
    private readonly BandMatrix _hessian;

    // The search's state, which MoveTo alone changes: the point, the objective, and the penalty's part of the gradient.
    // The likelihood is always at that point.
    private double[] _point = [];
    private double _objective;
    private readonly double[] _penalised;

    /// <param name="longTerm">p, for each age.</param>
    public TrendSmoother(RecentCounts counts, double[] longTerm)
    {
        int ages = counts.Ages.Count;
        bool infantsStandAlone = counts.Ages.First == 0 && counts.WeightedDeaths[0] > 0;
        _counts = counts;
        _likelihood = new TrendLikelihood(counts, longTerm);
        _penalty = new TrendPenalty(ages, firstSmoothed: infantsStandAlone ? 1 : 0);
        _hessian = new BandMatrix(2 * ages, TrendPenalty.Bandwidth);
        _penalised = new double[2 * ages];
    }

    /// <summary>Returns a and d, interleaved, and the deaths that they lead one to expect in each year.</summary>
    public (double[] Point, double[] ExpectedDeaths) Minimise()
    {
        MoveTo(CrudeLevels());
        for (int round = 0; round < MostSteps; round++)
        {
            double[] step = NewtonStep();
            double length = Math.Abs(TensorPrimitives.MaxMagnitude<double>(step));
            Descend(step, length);
            if (length < LastStep)
                return (_point, [.. Enumerable.Range(0, _counts.YearCount).Select(_likelihood.ExpectedDeaths)]);
        }

        throw TrendMessages.DoesNotSettle(_counts);
    }

    /// <summary>The effective degrees of freedom at a point: the trace of <c>(H + P)^-1 H</c>.</summary>
    public double DegreesOfFreedomAt(double[] point)
    {
        MoveTo(point);
        FactoriseHessian();
        var inverse = new double[2 * point.Length];
        BandInverse.Compute(_hessian, width: 2, inverse);
        return _likelihood.TraceOfProduct(inverse);
    }

    /// <summary>Each age's own rate on the long-term trend, with half a death more so that it has a log.</summary>
    private double[] CrudeLevels()
    {
        var point = new double[_penalised.Length];
        MoveTo(new double[point.Length]);

        // Where a and d are 0, the means are the exposures on the long-term trend.
        ReadOnlySpan<double> exposures = _likelihood.WeightedMeans;
        for (int x = 0; x < exposures.Length; x++)
            point[2 * x] = Math.Log((_counts.WeightedDeaths[x] + 0.5) / (exposures[x] + 1));

        return point;
    }

    private void MoveTo(double[] point)
    {
        _point = point;
        _penalty.Multiply(point, _penalised);
        _objective = _likelihood.MoveTo(point) + TensorPrimitives.Dot<double>(point, _penalised) / 2;
    }

    private double[] NewtonStep()
    {
        double[] step = [.. _penalised];
        _likelihood.AddGradient(step);
        TensorPrimitives.Negate<double>(step, step);
        FactoriseHessian();
        BandSolver.Solve(_hessian, step);
        return step;
    }

    private void FactoriseHessian()
    {
        _penalty.WriteTo(_hessian);
        _likelihood.AddHessian(_hessian);
        if (!BandCholesky.Factorise(_hessian))
            throw TrendMessages.DoesNotSettle(_counts);
    }

    /// <summary>Moves by the step, or by the first of its halves that lowers the objective.</summary>
    private void Descend(double[] step, double length)
    {
        double[] start = _point;
        double objectiveAtStart = _objective;
        double share = 1;
        for (int halving = 0; halving < MostHalvings; halving++)
        {
            MoveTo(Vectors.Sum(start, Vectors.Scaled(step, share)));
            if (_objective <= objectiveAtStart || share * length < SafeStep)
                return;

            share /= 2;
        }

        throw TrendMessages.DoesNotSettle(_counts);
    }
}
