using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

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
{
    // The first derivative of the log likelihood in each k[j], and minus the second.
    private readonly double[] _scores = new double[k.Length];
    private readonly double[] _information = new double[k.Length];

    /// <summary>One turn for the rows and one for the columns. Returns a bound on how far any log mean moved.</summary>
    public double Climb()
    {
        if (Vector512.IsHardwareAccelerated && k.Length >= WideVector.Count)
            return Climb<WideVector>();
        return k.Length >= NativeVector.Count ? Climb<NativeVector>() : Climb<Scalar>();
    }

    /// <summary>The deviance, for telling one maximum from another.</summary>
    public double Deviance()
    {
        double deviance = 0;
        for (int cell = 0; cell < counts.Length; cell++)
        {
            if (exposures[cell] > 0)
            {
                (int i, int j) = Math.DivRem(cell, k.Length);
                double mean = exposures[cell] * Math.Exp(a[i] + b[i] * k[j]);
                deviance += PoissonCounts.Deviance(counts[cell], Math.Max(mean, double.Epsilon));
            }
        }

        return deviance;
    }

    /// <summary>
    /// A row's last vector overlaps the one before it. This has 1 in its lanes that are new, and 0 in the others.
    /// </summary>
    private static T NewInLastVector<T>(int columns)
        where T : struct, ISimdVector<T>
    {
        T mask = default;
        int repeated = Vectors.RoundUp(columns, T.Count) - columns;
        Lanes.Of(ref mask)[repeated..].Fill(1);
        return mask;
    }

    private double Climb<T>()
        where T : struct, ISimdVector<T>
    {
        T newInLast = NewInLastVector<T>(k.Length);
        return StepRows(newInLast) + StepColumns(newInLast);
    }

    /// <summary>A Newton step in each a[i] and b[i]. Returns the longest move, before any was shortened.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private double StepRows<T>(T newInLast)
        where T : struct, ISimdVector<T>
    {
        double lowestK = TensorPrimitives.Min<double>(k);
        double highestK = TensorPrimitives.Max<double>(k);

        double longestMove = 0;
        for (int i = 0; i < a.Length; i++)
        {
            (double level, double slope) = SumRow(i, newInLast).NewtonStep();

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
    private double StepColumns<T>(T newInLast)
        where T : struct, ISimdVector<T>
    {
        Array.Clear(_scores);
        Array.Clear(_information);
        for (int i = 0; i < a.Length; i++)
            AddToColumnSums(i, newInLast);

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

    [MethodImpl(Kernel.CompiledAlone)]
    private RowSums SumRow<T>(int i, T newInLast)
        where T : struct, ISimdVector<T>
    {
        var row = new Row<T>(counts, exposures, k, i, a[i], b[i], newInLast);
        T mean = default;
        T meanK = default;
        T meanKK = default;
        T residual = default;
        T residualK = default;
        for (int column = 0; column < k.Length; column += T.Count)
        {
            (_, T kj, T mu, T r) = row.At(column);
            mean += mu;
            meanK = T.MultiplyAdd(mu, kj, meanK);
            meanKK = T.MultiplyAdd(mu * kj, kj, meanKK);
            residual += r;
            residualK = T.MultiplyAdd(r, kj, residualK);
        }

        return new RowSums(mean.Sum(), meanK.Sum(), meanKK.Sum(), residual.Sum(), residualK.Sum());
    }

    /// <summary><c>score[j] += (count - mu) b[i]</c> and <c>information[j] += mu b[i]^2</c>.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void AddToColumnSums<T>(int i, T newInLast)
        where T : struct, ISimdVector<T>
    {
        var row = new Row<T>(counts, exposures, k, i, a[i], b[i], newInLast);
        ref double score = ref _scores[0];
        ref double information = ref _information[0];
        T slope = T.From(b[i]);
        T slopeSquared = slope * slope;
        for (int column = 0; column < k.Length; column += T.Count)
        {
            (int j, _, T mu, T residual) = row.At(column);
            T.MultiplyAdd(residual, slope, T.Load(ref score, j)).Store(ref score, j);
            T.MultiplyAdd(mu, slopeSquared, T.Load(ref information, j)).Store(ref information, j);
        }
    }

    /// <summary>One row, a vector of columns at a time.</summary>
    private readonly ref struct Row<T>
        where T : struct, ISimdVector<T>
    {
        private readonly ref double _counts;
        private readonly ref double _exposures;
        private readonly ref double _k;
        private readonly int _startOfLast;
        private readonly T _level;
        private readonly T _slope;
        private readonly T _newInLast;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Row(double[] counts, double[] exposures, double[] k, int i, double level, double slope, T newInLast)
        {
            _counts = ref counts.AsSpan(i * k.Length, k.Length)[0];
            _exposures = ref exposures.AsSpan(i * k.Length, k.Length)[0];
            _k = ref k[0];
            _startOfLast = k.Length - T.Count;
            _level = T.From(level);
            _slope = T.From(slope);
            _newInLast = newInLast;
        }

        /// <summary>From a column on, or from as near to it as the row's end allows. Repeated columns have 0.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public (int Start, T K, T Mean, T Residual) At(int column)
        {
            int j = Math.Min(column, _startOfLast);
            T k = T.Load(ref _k, j);
            T mean = T.Load(ref _exposures, j) * ShortExp.Of(T.MultiplyAdd(k, _slope, _level));
            T residual = T.Load(ref _counts, j) - mean;
            if (column > _startOfLast)
            {
                mean *= _newInLast;
                residual *= _newInLast;
            }

            return (j, k, mean, residual);
        }
    }
}
