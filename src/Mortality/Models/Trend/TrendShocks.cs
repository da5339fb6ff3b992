using System.Numerics.Tensors;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// The trend model's shocks. Two independent factors load on the ages by <c>g cos t</c> and <c>g sin t</c>, and each is
/// <c>z1 / sqrt(n) + 0.003 h z2 + (q / 2) z3 sum 0.9^j + (v / 2) sum z4(j) + v z5(h)</c> after h years.
/// </summary>
/// <remarks>
/// A projection wants its first shock to be that of the model's index. So the pair is turned and stretched until it
/// is, and the loadings the other way, which leaves every log rate as it was.
/// </remarks>
internal sealed class TrendShocks : ShockProcess
{
    // The standard error of the long-term rate.
    private const double LongTermError = 0.003;

    // What each factor draws: first the errors of its estimates, and then the shocks of each year.
    private const int NormalsOfEstimates = 3;
    private const int NormalsOfYear = 2;

    private readonly double _jumpOffError;
    private readonly double _ownTrendError;
    private readonly double _lastingSigma;
    private readonly double _passingSigma;

    // How far the index moves with each of the two factors.
    private readonly double _indexOnFirst;
    private readonly double _indexOnSecond;

    public TrendShocks(TrendEstimates estimates, InclusiveRange ages)
    {
        _jumpOffError = 1 / Math.Sqrt(estimates.MeanYearlyDeaths);
        _ownTrendError = estimates.SizeOfOwnTrend / 2;
        _passingSigma = estimates.Volatility;
        _lastingSigma = _passingSigma / 2;

        (double[] onFirst, double[] onSecond) = LoadingsOfFactors(ages);
        _indexOnFirst = TensorPrimitives.Dot<double>(estimates.Shares, onFirst);
        _indexOnSecond = TensorPrimitives.Dot<double>(estimates.Shares, onSecond);
        Turn(Scalar.Over(onFirst), Scalar.Over(onSecond));
        Loadings = [Vectors.Scaled(onFirst, 1 / SquaredStretch), Vectors.Scaled(onSecond, 1 / SquaredStretch)];
    }

    /// <summary>Those of the turned shocks, for each age.</summary>
    public double[][] Loadings { get; }

    public override int IndexCount => 2;

    private double SquaredStretch => _indexOnFirst * _indexOnFirst + _indexOnSecond * _indexOnSecond;

    public override double Covariance(int index, int otherIndex, int step)
    {
        if (index != otherIndex)
            return 0;

        const double Kept = TrendForecast.OwnTrendKept;
        double yearsOfOwnTrend = Kept * (1 - Math.Pow(Kept, step)) / (1 - Kept);
        double ofEstimates =
            Square(_jumpOffError) + Square(LongTermError * step) + Square(_ownTrendError * yearsOfOwnTrend);
        double ofYears = step * Square(_lastingSigma) + Square(_passingSigma);
        return SquaredStretch * (ofEstimates + ofYears);
    }

    public override int NormalsFor(int steps) => IndexCount * (NormalsOfEstimates + NormalsOfYear * steps);

    public override void Combine<T>(ReadOnlySpan<T> normals, Span<T> shocks)
    {
        int steps = shocks.Length / IndexCount;
        var first = new Factor<T>(this, normals);
        var second = new Factor<T>(this, normals[NormalsOfEstimates..]);
        for (int step = 0; step < steps; step++)
        {
            ReadOnlySpan<T> ofYear = normals[NormalsFor(step)..];
            shocks[step] = first.Next(ofYear);
            shocks[steps + step] = second.Next(ofYear[NormalsOfYear..]);
        }

        Turn(shocks[..steps], shocks[steps..]);
    }

    private static double Square(double value) => value * value;

    private static (double[] OnFirst, double[] OnSecond) LoadingsOfFactors(InclusiveRange ages)
    {
        var onFirst = new double[ages.Count];
        var onSecond = new double[ages.Count];
        for (int x = 0; x < ages.Count; x++)
        {
            double size = AgeProfiles.SizeOfShocks(ages.First + x);
            (double sin, double cos) = Math.SinCos(AgeProfiles.AngleOfShocks(ages.First + x));
            onFirst[x] = size * cos;
            onSecond[x] = size * sin;
        }

        return (onFirst, onSecond);
    }

    /// <summary>Replaces each pair of values by its part along the index, and its part across it.</summary>
    private void Turn<T>(Span<T> first, Span<T> second)
        where T : struct, IArithmetic<T>
    {
        T onFirst = T.From(_indexOnFirst);
        T onSecond = T.From(_indexOnSecond);
        for (int i = 0; i < first.Length; i++)
        {
            T along = onFirst * first[i] + onSecond * second[i];
            T across = onFirst * second[i] - onSecond * first[i];
            first[i] = along;
            second[i] = across;
        }
    }

    /// <summary>One factor, year after year.</summary>
    private struct Factor<T>
        where T : struct, IArithmetic<T>
    {
        private readonly TrendShocks _law;
        private readonly T _longTermError;
        private T _ownTrendError;

        // The factor so far, without the shocks that pass.
        private T _level;

        /// <param name="normals">z1, z2 and z3.</param>
        public Factor(TrendShocks law, ReadOnlySpan<T> normals)
        {
            _law = law;
            _level = T.From(law._jumpOffError) * normals[0];
            _longTermError = T.From(LongTermError) * normals[1];
            _ownTrendError = T.From(law._ownTrendError) * normals[2];
        }

        /// <param name="normals">The year's z4 and z5.</param>
        public T Next(ReadOnlySpan<T> normals)
        {
            _ownTrendError *= T.From(TrendForecast.OwnTrendKept);
            _level += _longTermError + _ownTrendError + T.From(_law._lastingSigma) * normals[0];
            return _level + T.From(_law._passingSigma) * normals[1];
        }
    }
}
