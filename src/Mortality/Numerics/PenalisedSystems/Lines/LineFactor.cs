using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// <c>W + P = U' diag(d) U</c> for one series of n points and differences of order q, in the precision of T.
/// </summary>
/// <remarks>It has a record for each point, as <see cref="GivensRotations"/> lays them out.</remarks>
internal sealed class LineFactor<T>(int points, int order, CancellationToken cancellationToken) : ILineFactor
    where T : struct, IReal<T>
{
    // A running product of pivots is moved into its logarithm when it leaves this range.
    private const double LeastProduct = 1e-20;
    private const double MostProduct = 1e20;

    private readonly double[] _differences = Differences.Coefficients(order);
    private readonly T[] _records = new T[points * (order + 2)];
    private readonly T[] _row = new T[order + 1];

    // Zeros after the last point spare the back substitution a test for the end.
    private readonly T[] _solution = new T[points + order];

    public double Rounding => T.Rounding;

    private int RecordLength => order + 2;

    public double Fit(ReadOnlySpan<double> weights, ReadOnlySpan<double> values, double lambda, Span<double> fitted)
    {
        StartFromData(weights, values);
        T minimum = AddPenalty(lambda);
        SolveForFit(fitted);

        // At a large lambda, differences of the fitted values are mere rounding. The minimum less the misfit is not.
        T penalty = SubtractMisfit(minimum, weights, values);
        return Math.Max(penalty.Value, 0);
    }

    public double LogDeterminant(double lambda)
    {
        double logarithm = 0;
        double product = 1;
        for (int i = 0; i < points; i++)
        {
            double divisor = i < points - order ? lambda : 1;
            product *= Pivot(i).Value / divisor;
            if (product < LeastProduct || product > MostProduct)
            {
                logarithm += Math.Log(product);
                product = 1;
            }
        }

        return logarithm + Math.Log(product);
    }

    public void Solve(Span<double> vector)
    {
        for (int i = 0; i < points; i++)
            _solution[i] = T.From(vector[i]);
        SubstituteForward();
        SubstituteBack(vector);
    }

    public void WriteVariances(Span<double> variances) =>
        LineVariances.Compute<T>(_records, order, variances, cancellationToken);

    /// <summary>The data make a diagonal factor by themselves: d = w, with y as the right-hand side.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void StartFromData(ReadOnlySpan<double> weights, ReadOnlySpan<double> values)
    {
        for (int i = 0; i < points; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            _records.AsSpan(i * RecordLength, RecordLength).Clear();
            Pivot(i) = T.From(weights[i]);
            RightSide(i) = T.From(weights[i] > 0 ? values[i] : 0);
        }
    }

    /// <summary>
    /// Rotates in the rows of D, each of which reaches only q + 1 records. Returns the minimum of
    /// <c>sum w (y - t)^2 + t'Pt</c>.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private T AddPenalty(double lambda)
    {
        Span<T> records = _records;
        Span<T> row = _row;
        T minimum = default;
        for (int i = 0; i < points - order; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int k = 0; k < row.Length; k++)
                row[k] = T.From(_differences[k]);
            minimum += GivensRotations.AddRow(records[(i * RecordLength)..], row, weight: T.From(lambda));
        }

        return minimum;
    }

    /// <summary>Solves <c>U t = right-hand side</c>. A pivot of 0 leaves t open, and makes it NaN.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void SolveForFit(Span<double> fitted)
    {
        for (int i = 0; i < points; i++)
            _solution[i] = Pivot(i).Value > 0 ? RightSide(i) : T.From(double.NaN);
        SubstituteBack(fitted);
    }

    /// <summary><c>total - sum w (y - t)^2</c>, with t in its full precision.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private T SubtractMisfit(T total, ReadOnlySpan<double> weights, ReadOnlySpan<double> values)
    {
        for (int i = 0; i < points; i++)
        {
            T residual = T.From(weights[i] > 0 ? values[i] : 0) - _solution[i];
            total -= T.From(weights[i]) * residual * residual;
        }

        return total;
    }

    /// <summary>Replaces the solution x by <c>(U' diag(d))^-1 x</c>.</summary>
    private void SubstituteForward()
    {
        for (int i = 0; i < points; i++)
        {
            for (int k = 1; k <= order && i + k < points; k++)
                _solution[i + k] -= Upper(i, k) * _solution[i];
            _solution[i] /= Pivot(i);
        }
    }

    /// <summary>Replaces the solution x by <c>U^-1 x</c>, and writes that out in doubles.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void SubstituteBack(Span<double> destination)
    {
        for (int i = points - 1; i >= 0; i--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            T sum = _solution[i];
            for (int k = order; k >= 1; k--)
                sum -= Upper(i, k) * _solution[i + k];
            _solution[i] = sum;
            destination[i] = sum.Value;
        }
    }

    /// <summary><c>d[point]</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T Pivot(int point) => ref _records[point * RecordLength];

    /// <summary><c>U[point, point + offset]</c>, for an offset of 1 to q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T Upper(int point, int offset) => ref _records[point * RecordLength + offset];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T RightSide(int point) => ref _records[point * RecordLength + order + 1];
}
