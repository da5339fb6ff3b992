using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// Raises the Poisson likelihood of counts with means <c>mu[i, j] = E[i, j] exp(a[i] + b[i] k[j])</c>, by changing a,
/// b and k in place. The counts and the exposures E lie row after row.
/// </summary>
/// <remarks>
/// Given k, each row is a regression of its own, and given a and b, so is each column. The two sets of Newton steps
/// take turns. A step that raises no log mean by more than 1 is sure to raise the likelihood, so longer ones are
/// shortened, and the likelihood itself is never needed.
/// </remarks>
internal sealed class BilinearLikelihood(double[] counts, double[] exposures, double[] a, double[] b, double[] k)
    : IDisposable
{
    private readonly PooledBuffer _rates = new(counts.Length);

    // The first derivative of the log likelihood in each k[j], and minus the second.
    private readonly double[] _scores = new double[k.Length];
    private readonly double[] _information = new double[k.Length];

    // So many columns fill whole SIMD vectors. The rest are taken one by one.
    private readonly int _vectorColumns = k.Length - k.Length % NativeVector.Count;

    /// <summary>One turn for the rows and one for the columns. Returns a bound on how far any log mean moved.</summary>
    public double Climb() => StepRows() + StepColumns();

    /// <summary>The deviance, for telling one maximum from another.</summary>
    public double Deviance()
    {
        Span<double> rates = ComputeRates();
        double deviance = 0;
        for (int i = 0; i < rates.Length; i++)
        {
            if (exposures[i] > 0)
            {
                double positiveMean = Math.Max(exposures[i] * rates[i], double.Epsilon);
                deviance += PoissonCounts.Deviance(counts[i], positiveMean);
            }
        }

        return deviance;
    }

    public void Dispose() => _rates.Dispose();

    /// <summary>A Newton step in each a[i] and b[i]. Returns the longest move, before any was shortened.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private double StepRows()
    {
        Span<double> rates = ComputeRates();
        double lowestK = TensorPrimitives.Min<double>(k);
        double highestK = TensorPrimitives.Max<double>(k);
        double longestMove = 0;
        for (int i = 0; i < a.Length; i++)
        {
            RowSums inVectors = SumRow<NativeVector>(rates, i, 0, _vectorColumns);
            RowSums inRest = SumRow<Scalar>(rates, i, _vectorColumns, k.Length);
            (double level, double slope) = (inVectors + inRest).NewtonStep();

            // The log means move along a line in k, so most at one of its ends.
            double move = Math.Max(Math.Abs(level + slope * lowestK), Math.Abs(level + slope * highestK));
            double fraction = 1 / Math.Max(1, move);
            a[i] += fraction * level;
            b[i] += fraction * slope;
            longestMove = Math.Max(longestMove, move);
        }

        return longestMove;
    }

    /// <summary>A Newton step in each k[j]. Returns the longest move, before any was shortened.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private double StepColumns()
    {
        Span<double> rates = ComputeRates();
        Array.Clear(_scores);
        Array.Clear(_information);
        for (int i = 0; i < a.Length; i++)
        {
            AddToColumnSums<NativeVector>(rates, i, 0, _vectorColumns);
            AddToColumnSums<Scalar>(rates, i, _vectorColumns, k.Length);
        }

        double steepestB = Math.Abs(TensorPrimitives.MaxMagnitude<double>(b));
        double longestMove = 0;
        for (int j = 0; j < k.Length; j++)
        {
            double step = _scores[j] / _information[j];
            double move = Math.Abs(step) * steepestB;
            k[j] += step / Math.Max(1, move);
            longestMove = Math.Max(longestMove, move);
        }

        return longestMove;
    }

    /// <summary><c>exp(a[i] + b[i] k[j])</c>, which the next call overwrites.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private Span<double> ComputeRates()
    {
        Span<double> rates = _rates.Span;
        int columns = k.Length;
        int vectorColumns = _vectorColumns;
        ref double index = ref k[0];
        for (int i = 0; i < a.Length; i++)
        {
            ref double row = ref rates[i * columns];
            var level = NativeVector.From(a[i]);
            var slope = NativeVector.From(b[i]);
            for (int j = 0; j < vectorColumns; j += NativeVector.Count)
                NativeVector.MultiplyAdd(NativeVector.Load(ref index, j), slope, level).Store(ref row, j);
            for (int j = vectorColumns; j < columns; j++)
                rates[i * columns + j] = a[i] + b[i] * k[j];
        }

        Vectors.Exp(rates, rates);
        return rates;
    }

    /// <summary>The sums of row i, over the columns <c>first..end</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RowSums SumRow<T>(Span<double> rates, int i, int first, int end)
        where T : struct, ISimdVector<T>
    {
        int rowStart = i * k.Length;
        ref double rate = ref rates[rowStart];
        ref double exposure = ref exposures[rowStart];
        ref double count = ref counts[rowStart];
        ref double index = ref k[0];
        T mean = default;
        T meanK = default;
        T meanKK = default;
        T residual = default;
        T residualK = default;
        for (int j = first; j < end; j += T.Count)
        {
            T mu = T.Load(ref rate, j) * T.Load(ref exposure, j);
            T kj = T.Load(ref index, j);
            T r = T.Load(ref count, j) - mu;
            mean += mu;
            meanK = T.MultiplyAdd(mu, kj, meanK);
            meanKK = T.MultiplyAdd(mu * kj, kj, meanKK);
            residual += r;
            residualK = T.MultiplyAdd(r, kj, residualK);
        }

        return new RowSums(mean.Sum(), meanK.Sum(), meanKK.Sum(), residual.Sum(), residualK.Sum());
    }

    /// <summary>
    /// <c>score[j] += (count - mu) b[i]</c> and <c>information[j] += mu b[i]^2</c>, over the columns
    /// <c>first..end</c>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddToColumnSums<T>(Span<double> rates, int i, int first, int end)
        where T : struct, ISimdVector<T>
    {
        int rowStart = i * k.Length;
        ref double rate = ref rates[rowStart];
        ref double exposure = ref exposures[rowStart];
        ref double count = ref counts[rowStart];
        ref double score = ref _scores[0];
        ref double information = ref _information[0];
        T slope = T.From(b[i]);
        T slopeSquared = slope * slope;
        for (int j = first; j < end; j += T.Count)
        {
            T mu = T.Load(ref rate, j) * T.Load(ref exposure, j);
            T residual = T.Load(ref count, j) - mu;
            T.MultiplyAdd(residual, slope, T.Load(ref score, j)).Store(ref score, j);
            T.MultiplyAdd(mu, slopeSquared, T.Load(ref information, j)).Store(ref information, j);
        }
    }
}
