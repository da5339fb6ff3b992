using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Mortality.Numerics;

/// <summary>Neighbouring columns of row-major matrices, seen as one series with a column in each SIMD lane.</summary>
/// <remarks>Points are not checked against the bounds, so the three matrices must be of one size.</remarks>
internal readonly ref struct SeriesInLanes<T>
    where T : struct, ISimdVector<T>
{
    private readonly ref double _values;
    private readonly ref double _weights;
    private readonly ref double _fitted;
    private readonly int _columns;

    public SeriesInLanes(
        ReadOnlySpan<double> values,
        ReadOnlySpan<double> weights,
        Span<double> fitted,
        int columns,
        int firstColumn
    )
    {
        _values = ref MemoryMarshal.GetReference(values[firstColumn..]);
        _weights = ref MemoryMarshal.GetReference(weights[firstColumn..]);
        _fitted = ref fitted[firstColumn];
        _columns = columns;
        Points = values.Length / columns;
    }

    public int Points { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Value(int point) => T.Load(ref _values, point * _columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Weight(int point) => T.Load(ref _weights, point * _columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Fitted(int point) => T.Load(ref _fitted, point * _columns);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetFitted(int point, T value) => value.Store(ref _fitted, point * _columns);
}
