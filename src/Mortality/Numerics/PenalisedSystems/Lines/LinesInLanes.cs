using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// What a <see cref="LineSystem"/> does in doubles, for a series in each SIMD lane with a lambda of its own.
/// </summary>
/// <remarks>Every weight must be above 0, since no lane can skip a rotation that another needs.</remarks>
internal sealed class LinesInLanes<T>(int points, int order) : IDisposable
    where T : unmanaged, ISimdVector<T>
{
    private const int PivotsPerLogarithm = 8;

    private readonly double[] _differences = Differences.Coefficients(order);
    private readonly double _logDeterminantOfDifferences = Differences.LogPseudoDeterminant(points, order);

    // As GivensRotations lays them out.
    private readonly LaneBuffer<T> _records = new(points * (order + 2));

    // What the last fit used.
    private T _finiteLambda;

    private int RecordLength => order + 2;

    /// <summary>Factorises W + P and writes the fit t. Returns the minimum of <c>sum w (y - t)^2 + t'Pt</c>.</summary>
    /// <param name="lambda">Above 0, and possibly infinite.</param>
    public T Fit(ReadOnlySpan<T> weights, ReadOnlySpan<T> values, T lambda, Span<T> fitted)
    {
        T largestWeight = StartFromData(weights, values);
        _finiteLambda = T.Min(lambda, T.From(LineSystem.AsGoodAsInfinite) * largestWeight);

        T minimum = AddPenalty();
        SubstituteBack(fitted);
        return minimum;
    }

    /// <inheritdoc cref="PenalisedSystem.LogDeterminantRatio"/>
    [MethodImpl(Kernel.CompiledAlone)]
    public T LogDeterminantRatio()
    {
        ReadOnlySpan<T> records = _records.Span;
        T sum = T.From(-_logDeterminantOfDifferences);
        int differences = points - order;
        for (int i = differences; i < points; i++)
            sum += T.Log(records[i * RecordLength]);

        // None of the other pivots is below lambda. A product that overflows leaves its lane without a fit.
        T inverseLambda = T.From(1) / _finiteLambda;
        for (int first = 0; first < differences; first += PivotsPerLogarithm)
        {
            T product = T.From(1);
            for (int i = first; i < Math.Min(first + PivotsPerLogarithm, differences); i++)
                product *= records[i * RecordLength] * inverseLambda;
            sum += T.Log(product);
        }

        return sum;
    }

    public void Dispose() => _records.Dispose();

    /// <summary>The data make a diagonal factor by themselves. Returns the largest weight.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private T StartFromData(ReadOnlySpan<T> weights, ReadOnlySpan<T> values)
    {
        Span<T> records = _records.Span;
        T largestWeight = default;
        for (int i = 0; i < points; i++)
        {
            Span<T> record = records.Slice(i * RecordLength, RecordLength);
            record[0] = weights[i];
            for (int k = 1; k < record.Length - 1; k++)
                record[k] = default;
            record[^1] = values[i];
            largestWeight = T.Max(largestWeight, weights[i]);
        }

        return largestWeight;
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private T AddPenalty()
    {
        Span<T> records = _records.Span;
        Span<T> row = stackalloc T[order + 1];
        T minimum = default;
        for (int i = 0; i < points - order; i++)
        {
            for (int k = 0; k < row.Length; k++)
                row[k] = T.From(_differences[k]);
            minimum += GivensRotations.AddRow(records[(i * RecordLength)..], row, weight: _finiteLambda);
        }

        return minimum;
    }

    /// <summary><c>t[i] = right-hand side[i] - sum U[i, i + k] t[i + k]</c>, from the last point back.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void SubstituteBack(Span<T> fitted)
    {
        ReadOnlySpan<T> records = _records.Span;
        for (int i = points - 1; i >= 0; i--)
        {
            ReadOnlySpan<T> record = records.Slice(i * RecordLength, RecordLength);
            T sum = record[^1];
            for (int k = Math.Min(order, points - 1 - i); k >= 1; k--)
                sum -= record[k] * fitted[i + k];
            fitted[i] = sum;
        }
    }
}
