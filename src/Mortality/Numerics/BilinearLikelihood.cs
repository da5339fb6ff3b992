using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// Raises the Poisson likelihood of counts with means <c>E[i, j] exp(a[i] + b[i] k[j])</c>, by changing a, b and k in place.
/// </summary>
/// <remarks>
/// Given k, each row is a regression of its own, and given a and b, so is each column. The two sets of Newton steps take turns.
/// A step that raises no log mean by more than 1 is sure to raise the likelihood, so longer ones are shortened, and the
/// likelihood itself is never needed.
/// </remarks>
internal sealed class BilinearLikelihood(double[] counts, double[] exposures, double[] a, double[] b, double[] k)
    : IDisposable
{
    private readonly Scratch _factors = new(counts.Length);
    private readonly double[] _scores = new double[k.Length],
        _information = new double[k.Length];

    /// <summary>One turn of each. Returns a bound on how far any log mean moved.</summary>
    public double Climb() => StepRows() + StepColumns();

    /// <summary>The deviance, for telling one maximum from another.</summary>
    public double Deviance()
    {
        Span<double> factors = Factors();
        double sum = 0;
        for (int i = 0; i < factors.Length; i++)
        {
            sum +=
                exposures[i] > 0
                    ? PoissonCounts.Deviance(counts[i], Math.Max(exposures[i] * factors[i], double.Epsilon))
                    : 0;
        }

        return sum;
    }

    public void Dispose() => _factors.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double StepRows()
    {
        Span<double> factors = Factors();
        double lowest = TensorPrimitives.Min<double>(k),
            highest = TensorPrimitives.Max<double>(k),
            longest = 0;
        int n = k.Length,
            whole = n - n % NativeLanes.Count;
        for (int i = 0; i < a.Length; i++)
        {
            RowSums sums = Sum<NativeLanes>(factors, i * n, 0, whole) + Sum<Scalar>(factors, i * n, whole, n);
            double centre = sums.MeanK / sums.Mean,
                spread = sums.MeanKK - centre * sums.MeanK;
            double slope = spread > 0 ? (sums.ResidualK - centre * sums.Residual) / spread : 0,
                level = sums.Residual / sums.Mean - slope * centre;
            double move = Math.Max(Math.Abs(level + slope * lowest), Math.Abs(level + slope * highest)),
                fraction = 1 / Math.Max(1, move);
            (a[i], b[i], longest) = (a[i] + fraction * level, b[i] + fraction * slope, Math.Max(longest, move));
        }

        return longest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double StepColumns()
    {
        Span<double> factors = Factors();
        int n = k.Length,
            whole = n - n % NativeLanes.Count;
        Array.Clear(_scores);
        Array.Clear(_information);
        for (int i = 0; i < a.Length; i++)
        {
            Accumulate<NativeLanes>(factors, i, 0, whole);
            Accumulate<Scalar>(factors, i, whole, n);
        }

        double steepest = Math.Abs(TensorPrimitives.MaxMagnitude<double>(b)),
            longest = 0;
        for (int j = 0; j < n; j++)
        {
            double step = _scores[j] / _information[j],
                move = Math.Abs(step) * steepest;
            (k[j], longest) = (k[j] + step / Math.Max(1, move), Math.Max(longest, move));
        }

        return longest;
    }

    // exp(a + b k)
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<double> Factors()
    {
        Span<double> factors = _factors.Span;
        int n = k.Length,
            whole = n - n % NativeLanes.Count;
        for (int i = 0; i < a.Length; i++)
        {
            for (int j = 0; j < whole; j += NativeLanes.Count)
            {
                NativeLanes
                    .MultiplyAdd(NativeLanes.Load(ref k[0], j), NativeLanes.From(b[i]), NativeLanes.From(a[i]))
                    .Store(ref factors[i * n], j);
            }

            for (int j = whole; j < n; j++)
                factors[i * n + j] = a[i] + b[i] * k[j];
        }

        TensorPrimitives.Exp<double>(factors, factors);
        return factors;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RowSums Sum<T>(Span<double> factors, int row, int from, int to)
        where T : struct, ILanes<T>
    {
        ref double factor = ref factors[row],
            exposure = ref exposures[row],
            count = ref counts[row],
            index = ref k[0];
        T mean = default,
            meanK = default,
            meanKK = default,
            residual = default,
            residualK = default;
        for (int j = from; j < to; j += T.Count)
        {
            T mu = T.Load(ref factor, j) * T.Load(ref exposure, j),
                kj = T.Load(ref index, j),
                r = T.Load(ref count, j) - mu;
            (mean, meanK, meanKK) = (mean + mu, T.MultiplyAdd(mu, kj, meanK), T.MultiplyAdd(mu * kj, kj, meanKK));
            (residual, residualK) = (residual + r, T.MultiplyAdd(r, kj, residualK));
        }

        return new(mean.Sum(), meanK.Sum(), meanKK.Sum(), residual.Sum(), residualK.Sum());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Accumulate<T>(Span<double> factors, int i, int from, int to)
        where T : struct, ILanes<T>
    {
        ref double factor = ref factors[i * k.Length],
            exposure = ref exposures[i * k.Length],
            count = ref counts[i * k.Length];
        ref double score = ref _scores[0],
            information = ref _information[0];
        T slope = T.From(b[i]),
            square = slope * slope;
        for (int j = from; j < to; j += T.Count)
        {
            T mu = T.Load(ref factor, j) * T.Load(ref exposure, j);
            T.MultiplyAdd(T.Load(ref count, j) - mu, slope, T.Load(ref score, j)).Store(ref score, j);
            T.MultiplyAdd(mu, square, T.Load(ref information, j)).Store(ref information, j);
        }
    }

    private readonly record struct RowSums(double Mean, double MeanK, double MeanKK, double Residual, double ResidualK)
    {
        public static RowSums operator +(RowSums x, RowSums y) =>
            new(
                x.Mean + y.Mean,
                x.MeanK + y.MeanK,
                x.MeanKK + y.MeanKK,
                x.Residual + y.Residual,
                x.ResidualK + y.ResidualK
            );
    }
}
