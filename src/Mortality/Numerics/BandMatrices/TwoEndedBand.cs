using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// A symmetric band matrix that is factorised from both ends at once, so that two threads can share it.
/// </summary>
/// <remarks>
/// <para>
/// The unknowns are an upper part, a middle as long as the bandwidth, and a lower part. The two parts meet only through
/// the middle. The top matrix holds the upper part and the middle. The bottom one holds the lower part and the middle
/// again, both counted from the last. Each eliminates its own part, and the top then takes in what the bottom has done
/// to the middle, and finishes it.
/// </para>
/// <para>Where the matrix is cut depends on its shape alone, so the number of threads changes no digit.</para>
/// </remarks>
internal sealed class TwoEndedBand(RunControl control)
{
    // Below this size times the square of the bandwidth, handing work to a thread takes as long as doing it.
    private const double LeastWorkToCut = 2e7;
    private const int LeastBandwidthsToCut = 4;

    private readonly BandMatrix _top = new(size: 1, bandwidth: 0);
    private readonly BandMatrix _bottom = new(size: 1, bandwidth: 0);
    private SlantedOrder? _order;
    private int _size;

    // The length of the lower part, in whole panels. It is 0 if the matrix is not cut.
    private int _lower;

    /// <summary>The whole matrix, or its factor; null if it is cut, or in an order of its own.</summary>
    public BandMatrix? Uncut => !IsCut && _order is null ? _top : null;

    private bool IsCut => _lower > 0;

    private int Middle => IsCut ? _top.Bandwidth : 0;

    private int StartOfMiddle => _top.Size - Middle;

    /// <summary>The columns of the top that come before any panel of the middle.</summary>
    private Range UpperPanels => ..BandMatrix.StartOfPanel(StartOfMiddle);

    private Range MiddlePanels => UpperPanels.End..;

    /// <summary>Makes it a matrix of zeros, in the same memory if that will do.</summary>
    /// <param name="order">That in which the unknowns are eliminated. Callers still count them line after line.</param>
    public void Reset(int size, int bandwidth, bool mayBeCut, SlantedOrder? order = null)
    {
        _order = order;
        bandwidth = order?.Bandwidth ?? bandwidth;
        bool isWorthCutting =
            size >= LeastBandwidthsToCut * bandwidth && (double)size * bandwidth * bandwidth >= LeastWorkToCut;
        _size = size;
        _lower = mayBeCut && isWorthCutting ? BandMatrix.StartOfPanel((size - bandwidth) / 2) : 0;
        OnBothEnds(() => ResetEnd(_top, size - _lower), () => ResetEnd(_bottom, _lower + bandwidth));

        void ResetEnd(BandMatrix end, int sizeOfEnd)
        {
            end.Reshape(sizeOfEnd, bandwidth);
            end.Outline = order;
            end.Clear(control.CancellationToken);
        }
    }

    /// <summary>The entry that lies an offset below the diagonal of a column, until the matrix is factorised.</summary>
    /// <remarks>In a slanted order, it must be that of two neighbours along an axis of the grid.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Entry(int column, int offset)
    {
        int first = PlaceOf(column);
        int row = PlaceOf(column + offset);
        if (row < _top.Size)
            return ref _top.Column(first)[row - first];
        return ref _bottom.Column(_size - 1 - row)[row - first];
    }

    /// <summary>Adds <c>factor * values</c> to a column, from an offset below its diagonal on.</summary>
    public void AddToColumn(int column, int offset, ReadOnlySpan<double> values, double factor)
    {
        if (_order is null && column + offset + values.Length <= _top.Size)
        {
            Vectors.AddScaled(_top.Column(column).Slice(offset, values.Length), values, factor);
            return;
        }

        for (int i = 0; i < values.Length; i++)
            Entry(column, offset + i) += values[i] * factor;
    }

    /// <summary>A copy of the diagonal, until the matrix is factorised.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public double[] Diagonal()
    {
        var diagonal = new double[_size];
        for (int j = 0; j < diagonal.Length; j++)
            diagonal[j] = Entry(j, offset: 0);
        return diagonal;
    }

    /// <inheritdoc cref="BandCholesky.Factorise(BandMatrix, CancellationToken)"/>
    public bool Factorise()
    {
        bool isUpperPositive = true;
        bool isLowerPositive = true;
        OnBothEnds(EliminateUpper, EliminateLower);
        if (!isUpperPositive || !isLowerPositive)
            return false;

        AddBottomToMiddle();
        return BandCholesky.Factorise(_top, MiddlePanels, control.CancellationToken);

        void EliminateUpper() => isUpperPositive = BandCholesky.Factorise(_top, UpperPanels, control.CancellationToken);

        void EliminateLower()
        {
            isLowerPositive = BandCholesky.Factorise(_bottom, .._lower, control.CancellationToken);
            BandCholesky.SubtractFromRest(_bottom, _lower);
        }
    }

    public double LogDeterminant() => BandCholesky.LogDeterminant(_top) + BandCholesky.LogDeterminant(_bottom, _lower);

    /// <summary>Replaces a vector b by the solution x of <c>A x = b</c>.</summary>
    public void Solve(Span<double> vector)
    {
        using var top = new PooledBuffer(_top.PaddedSize);
        using var bottom = new PooledBuffer(_bottom.PaddedSize);
        Share(vector, top.Zeros(), bottom.Zeros());
        Span<double> middleOfTop = top.Span.Slice(StartOfMiddle, Middle);
        Span<double> middleOfBottom = bottom.Span.Slice(_lower, Middle);

        OnBothEnds(
            () => BandSolver.SubstituteForward(_top, top.Span, UpperPanels),
            () => BandSolver.SubstituteForward(_bottom, bottom.Span, .._lower)
        );
        middleOfBottom.Reverse();
        TensorPrimitives.Add(middleOfTop, middleOfBottom, middleOfTop);

        BandSolver.SubstituteForward(_top, top.Span, MiddlePanels);
        BandSolver.SubstituteBack(_top, top.Span, MiddlePanels);

        CopyReversed(middleOfTop, middleOfBottom);
        OnBothEnds(
            () => BandSolver.SubstituteBack(_top, top.Span, UpperPanels),
            () => BandSolver.SubstituteBack(_bottom, bottom.Span, .._lower)
        );

        Gather(top.Span, bottom.Span, vector);
    }

    /// <inheritdoc cref="BandInverse.Compute"/>
    public void Invert(int width, double[] diagonals)
    {
        diagonals.AsSpan(0, _size * width).Clear();

        using var top = new BandInverse(_top);
        var wanted = new WantedDiagonals(width, _size, _order);
        top.TakePanels(MiddlePanels, diagonals, wanted, control.CancellationToken);

        using var bottom = new BandInverse(_bottom);
        CopyMiddle(top, bottom);

        WantedDiagonals reversed = wanted with { IsReversed = true };
        OnBothEnds(
            () => top.TakePanels(UpperPanels, diagonals, wanted, control.CancellationToken),
            () => bottom.TakePanels(.._lower, diagonals, reversed, control.CancellationToken)
        );
    }

    private static void CopyReversed(ReadOnlySpan<double> source, Span<double> destination)
    {
        source.CopyTo(destination);
        destination[..source.Length].Reverse();
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private void AddBottomToMiddle()
    {
        for (int j = 0; j < Middle; j++)
        {
            Span<double> column = _top.Column(StartOfMiddle + j);
            for (int i = j; i < Middle; i++)
                column[i - j] += _bottom.Column(InBottom(i))[i - j];
        }
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private void CopyMiddle(BandInverse top, BandInverse bottom)
    {
        for (int j = 0; j < Middle; j++)
        {
            for (int i = 0; i < Middle; i++)
                bottom[InBottom(i), InBottom(j)] = top[StartOfMiddle + i, StartOfMiddle + j];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int PlaceOf(int unknown) => _order?.PlaceOf(unknown) ?? unknown;

    /// <summary>Gives each end its part of a vector. The middle goes to the top.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void Share(ReadOnlySpan<double> vector, Span<double> top, Span<double> bottom)
    {
        for (int unknown = 0; unknown < vector.Length; unknown++)
            ShareOf(unknown, top, bottom) = vector[unknown];
    }

    [MethodImpl(Kernel.CompiledAlone)]
    private void Gather(Span<double> top, Span<double> bottom, Span<double> vector)
    {
        for (int unknown = 0; unknown < vector.Length; unknown++)
            vector[unknown] = ShareOf(unknown, top, bottom);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double ShareOf(int unknown, Span<double> top, Span<double> bottom)
    {
        int place = PlaceOf(unknown);
        return ref place < _top.Size ? ref top[place] : ref bottom[_size - 1 - place];
    }

    /// <summary>Where the bottom has an unknown of the middle, which is counted from 0.</summary>
    private int InBottom(int ofMiddle) => _lower + Middle - 1 - ofMiddle;

    private void OnBothEnds(Action onTop, Action onBottom)
    {
        if (IsCut)
            control.Both(onTop, onBottom);
        else
            onTop();
    }
}
