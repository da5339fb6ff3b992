namespace Mortality.Numerics;

/// <summary>The large arrays of a <see cref="GridSystem"/>, kept from one system to the next.</summary>
/// <remarks>
/// Only the system that was fitted last may be used, since the next one takes over its memory. So a whole search needs
/// no more than its largest system does.
/// </remarks>
internal sealed class GridWorkspace(RunControl control)
{
    private readonly TwoEndedBand _matrix = new(control);
    private double[] _inverseDiagonals = [];

    /// <summary>Whether the systems will solve batches of vectors, which is quick only with one whole factor.</summary>
    public bool IsForBatches { get; init; }

    public CancellationToken CancellationToken => control.CancellationToken;

    /// <summary>The one matrix, in this shape and full of zeros.</summary>
    public TwoEndedBand ClearedMatrix(int size, int bandwidth)
    {
        _matrix.Reset(size, bandwidth, mayBeCut: !IsForBatches);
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
}
