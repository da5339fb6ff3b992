using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// The weighted Poisson likelihood of the recent deaths, whose means are <c>M = E exp(a + (p + d) u)</c>, at one a and
/// d. Those are interleaved in one vector.
/// </summary>
/// <param name="longTerm">p, for each age.</param>
internal sealed class TrendLikelihood(RecentCounts counts, double[] longTerm)
{
    private readonly double[] _level = new double[longTerm.Length];
    private readonly double[] _improvement = new double[longTerm.Length];
    private readonly double[] _means = new double[counts.Exposures.Length];

    // For each age, the sums over the years of w M, u w M and u^2 w M. They are all that the derivatives need.
    private readonly double[] _sums = new double[longTerm.Length];
    private readonly double[] _sumsTimesLag = new double[longTerm.Length];
    private readonly double[] _sumsTimesSquaredLag = new double[longTerm.Length];

    /// <summary>The sum over the years of <c>w M</c>, for each age.</summary>
    public ReadOnlySpan<double> WeightedMeans => _sums;

    /// <summary>The sum over the ages of M, in a year.</summary>
    public double ExpectedDeaths(int u) => TensorPrimitives.Sum<double>(counts.Row(_means, u));

    /// <summary>Moves to a point, and returns <c>sum w (M - D ln M)</c> there, less a constant.</summary>
    public double MoveTo(ReadOnlySpan<double> point)
    {
        for (int x = 0; x < _level.Length; x++)
        {
            _level[x] = point[2 * x];
            _improvement[x] = longTerm[x] + point[2 * x + 1];
        }

        ComputeMeans();
        SumOverYears();
        double ofLevel = TensorPrimitives.Dot<double>(counts.WeightedDeaths, _level);
        double ofImprovement = TensorPrimitives.Dot<double>(counts.WeightedDeathsTimesLag, _improvement);
        return TensorPrimitives.Sum<double>(_sums) - ofLevel - ofImprovement;
    }

    public void AddGradient(Span<double> gradient)
    {
        for (int x = 0; x < _level.Length; x++)
        {
            gradient[2 * x] += _sums[x] - counts.WeightedDeaths[x];
            gradient[2 * x + 1] += _sumsTimesLag[x] - counts.WeightedDeathsTimesLag[x];
        }
    }

    public void AddHessian(BandMatrix hessian)
    {
        MatrixBlock entries = hessian.AsBlock();
        for (int x = 0; x < _level.Length; x++)
        {
            entries[2 * x, 2 * x] += _sums[x];
            entries[2 * x + 1, 2 * x] += _sumsTimesLag[x];
            entries[2 * x + 1, 2 * x + 1] += _sumsTimesSquaredLag[x];
        }
    }

    /// <summary>The trace of a symmetric matrix times the Hessian.</summary>
    /// <param name="diagonals">Each entry of the matrix's diagonal, followed by the one below it.</param>
    public double TraceOfProduct(ReadOnlySpan<double> diagonals)
    {
        double trace = 0;
        for (int x = 0; x < _level.Length; x++)
        {
            ReadOnlySpan<double> ofLevel = diagonals.Slice(2 * (2 * x), 2);
            ReadOnlySpan<double> ofOwnTrend = diagonals.Slice(2 * (2 * x + 1), 2);
            trace += ofLevel[0] * _sums[x];
            trace += 2 * ofLevel[1] * _sumsTimesLag[x];
            trace += ofOwnTrend[0] * _sumsTimesSquaredLag[x];
        }

        return trace;
    }

    private void ComputeMeans()
    {
        for (int u = 0; u < counts.YearCount; u++)
            TensorPrimitives.MultiplyAdd(_improvement, u, _level, counts.Row(_means, u));

        ShortExp.Compute(_means, sign: 1, _means);
        TensorPrimitives.Multiply(_means, counts.Exposures, _means);
    }

    private void SumOverYears()
    {
        Array.Clear(_sums);
        Array.Clear(_sumsTimesLag);
        Array.Clear(_sumsTimesSquaredLag);
        for (int u = 0; u < counts.YearCount; u++)
        {
            ReadOnlySpan<double> means = counts.Row(_means, u);
            double weight = counts.Weights[u];
            ShortSpans.AddScaled(_sums, means, weight);
            ShortSpans.AddScaled(_sumsTimesLag, means, u * weight);
            ShortSpans.AddScaled(_sumsTimesSquaredLag, means, u * u * weight);
        }
    }
}
