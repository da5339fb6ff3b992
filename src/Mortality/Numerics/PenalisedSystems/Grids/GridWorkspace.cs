namespace Mortality.Numerics;

/// <summary>The large arrays of a <see cref="GridSystem"/>, kept from one system to the next.</summary>
/// <remarks>
/// Only the system that was fitted last may be used, since the next one takes over its memory. So a whole search needs
/// no more than its largest system does.
/// </remarks>
internal sealed class GridWorkspace(RunControl control)
{
    private readonly TwoEndedBand _matrix = new(control);
    private SlantedOrder? _order;
    private double[] _inverseDiagonals = [];

    /// <summary>Whether the systems will solve batches of vectors, which is quick only with one whole factor.</summary>
    public bool IsForBatches { get; init; }

    public CancellationToken CancellationToken => control.CancellationToken;

    /// <summary>The one matrix, in the shape for a basis and full of zeros.</summary>
    public TwoEndedBand ClearedMatrix(GridBasis basis)
    {
        _matrix.Reset(basis.Size, basis.Bandwidth, mayBeCut: !IsForBatches, OrderFor(basis));
        return _matrix;
    }

    /// <summary>Room for at least so many entries of V near its diagonal.</summary>
    public double[] InverseDiagonals(int length)
    {
        if (_inverseDiagonals.Length < length)
        {
            // The old memory is let go first, so that both are never needed at once.
            _inverseDiagonals = [];
            _inverseDiagonals = new double[length];
        }

        return _inverseDiagonals;
    }

    /// <summary>Null for line after line. Every system in cells has the same grid, and so the same order.</summary>
    private SlantedOrder? OrderFor(GridBasis basis)
    {
        if (IsForBatches || basis.Inner is not AxisInCells inner || basis.Outer is not AxisInCells outer)
            return null;
        if (inner.Reach != outer.Reach || !SlantedOrder.PaysFor(outer.Size, inner.Size))
            return null;

        _order ??= new SlantedOrder(lines: outer.Size, lineLength: inner.Size, inner.Reach);
        return _order;
    }
}
