using System.Runtime.CompilerServices;
using static Mortality.Numerics.BandMatrix;

namespace Mortality.Numerics;

/// <summary>
/// Entries of the inverse V near its diagonal, from a Cholesky factor, in O(n b^2): Takahashi's recurrence by panels.
/// </summary>
/// <remarks>
/// <para>
/// With J a panel, R the rows below it and <c>Y = L_RJ L_JJ^-1</c>: <c>V_RJ = -V_RR Y</c> and
/// <c>V_JJ = (L_JJ L_JJ')^-1 - Y' V_RJ</c>. So the panels are taken from the last to the first.
/// </para>
/// <para>
/// Only V_RR is kept, in a square window whose indices wrap around. The blocks y and v hold Y and the panel's
/// columns of V, with their rows where the window has them.
/// </para>
/// </remarks>
internal sealed class BandInverse : IDisposable
{
    private readonly BandMatrix _factor;
    private readonly int _windowSize;
    private readonly int _stride;
    private readonly PooledBuffer _buffer;

    // The window, and after it the columns of y and of v.
    private readonly Memory<double> _blocks;

    public BandInverse(BandMatrix factor)
    {
        _factor = factor;
        _windowSize = Vectors.RoundUp(factor.PanelHeight, Tile.Rows);
        _stride = MatrixBlock.StrideFor(_windowSize);
        _buffer = new PooledBuffer(_stride * (_windowSize + 2 * PanelWidth) + Vectors.CacheLine);
        _blocks = _buffer.Aligned;
        _blocks.Span.Clear();
    }

    private MatrixBlock Window => new(_blocks.Span, _stride);

    /// <summary>An entry of V whose row and column both lie in the last panel taken, or in the rows below it.</summary>
    public ref double this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _blocks.Span[column % _windowSize * _stride + row % _windowSize];
    }

    /// <summary>Writes <c>V[j + k, j]</c> to <c>diagonals[j * width + k]</c>, for k below the width.</summary>
    /// <param name="width">At most the bandwidth plus 1.</param>
    public static void Compute(BandMatrix factor, int width, Span<double> diagonals)
    {
        using var inverse = new BandInverse(factor);
        diagonals[..(factor.Size * width)].Clear();
        inverse.TakePanels(Range.All, diagonals, new WantedDiagonals(width, factor.Size), CancellationToken.None);
    }

    /// <summary>Goes back through some whole panels, and writes their diagonals. V below them must be known.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public void TakePanels(
        Range columns,
        Span<double> diagonals,
        WantedDiagonals wanted,
        CancellationToken cancellationToken
    )
    {
        MatrixBlock window = Window;
        MatrixBlock y = window.From(0, _windowSize);
        MatrixBlock v = y.From(0, PanelWidth);
        var triangleInverse = new MatrixBlock(stackalloc double[PanelWidth * PanelWidth], PanelWidth);

        (int first, int count) = columns.GetOffsetAndLength(_factor.PaddedSize);
        for (int j = first + count - PanelWidth; j >= first; j -= PanelWidth)
        {
            cancellationToken.ThrowIfCancellationRequested();
            MatrixBlock panel = _factor.AsBlock().From(j, j);
            var place = new PlaceInWindow(j % _windowSize, _factor.HeightOfPanelAt(j) - PanelWidth, _windowSize);

            InvertTriangle(panel, triangleInverse);
            SolveForY(panel, place, y);
            ComputeRowsBelow(window, y, place, v);
            ComputeDiagonalBlock(triangleInverse, y, place, v);
            CopyToWindow(v, place, window);
            CopyDiagonals(v, place, j, diagonals, wanted);
        }
    }

    public void Dispose() => _buffer.Dispose();

    /// <summary><c>L_JJ^-1</c>, from its last column to its first.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void InvertTriangle(MatrixBlock panel, MatrixBlock inverse)
    {
        inverse.Entries.Clear();
        for (int c = 0; c < PanelWidth; c++)
            inverse[c, c] = 1;
        DivideByTriangle(inverse, PanelWidth, panel);
    }

    /// <summary><c>Y = L_RJ L_JJ^-1</c>, with zeros in the window's other rows.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void SolveForY(MatrixBlock panel, PlaceInWindow place, MatrixBlock y)
    {
        for (int c = 0; c < PanelWidth; c++)
        {
            ReadOnlySpan<double> source = panel.Down(PanelWidth, c, place.RowsBelow);
            Span<double> column = y.Column(c, place.WindowSize);
            column.Clear();
            source[..place.RowsBeforeWrap].CopyTo(column[place.FirstBelow..]);
            source[place.RowsBeforeWrap..].CopyTo(column);
        }

        DivideByTriangle(y.From(place.FirstBelow, 0), place.RowsBeforeWrap, panel);
        DivideByTriangle(y, place.RowsAfterWrap, panel);
    }

    /// <summary>
    /// Replaces X by <c>X L_JJ^-1</c>: <c>X[.., c] = (X[.., c] - sum L[k, c] X[.., k]) / L[c, c]</c>, over k after c.
    /// </summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void DivideByTriangle(MatrixBlock x, int rows, MatrixBlock panel)
    {
        for (int c = PanelWidth - 1; c >= 0; c--)
        {
            ReadOnlySpan<double> belowDiagonal = panel.Down(c + 1, c, PanelWidth - c - 1);
            PaddedSpans.Eliminate(x.Column(c, rows), x.From(0, c + 1), belowDiagonal, scale: 1 / panel[c, c]);
        }
    }

    /// <summary><c>V_RJ = -V_RR Y</c>.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void ComputeRowsBelow(MatrixBlock window, MatrixBlock y, PlaceInWindow place, MatrixBlock v)
    {
        v.Entries.Clear();
        int below = place.FirstBelow;
        for (int i = 0; i < place.WindowSize; i += Tile.StripRows)
        {
            if (!place.HasRowsBelowAmong(i, Tile.StripRows))
                continue;

            Tile.SubtractStrip(v.From(i, 0), window.From(i, below), y.From(below, 0), depth: place.RowsBeforeWrap);
            Tile.SubtractStrip(v.From(i, 0), window.From(i, 0), y, depth: place.RowsAfterWrap);
        }
    }

    /// <summary><c>V_JJ = (L_JJ L_JJ')^-1 - Y' V_RJ</c>.</summary>
    /// <remarks>It goes to the panel's own rows of v, where Y is 0, so the products do not see it.</remarks>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void ComputeDiagonalBlock(
        MatrixBlock triangleInverse,
        MatrixBlock y,
        PlaceInWindow place,
        MatrixBlock v
    )
    {
        Span<double> fromTriangle = stackalloc double[PanelWidth];
        Span<double> fromBelow = stackalloc double[PanelWidth];
        for (int c = 0; c < PanelWidth; c++)
        {
            PaddedSpans.PanelDots(triangleInverse.Column(c, PanelWidth), triangleInverse, fromTriangle);
            PaddedSpans.PanelDots(v.Column(c, place.WindowSize), y, fromBelow);
            for (int r = c; r < PanelWidth; r++)
            {
                double entry = fromTriangle[r] - fromBelow[r];
                v[place.FirstRow + r, c] = entry;
                v[place.FirstRow + c, r] = entry;
            }
        }
    }

    /// <summary>Puts the panel's columns of V in the window, and as V is symmetric, its rows too.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private static void CopyToWindow(MatrixBlock v, PlaceInWindow place, MatrixBlock window)
    {
        for (int c = 0; c < PanelWidth; c++)
            v.Column(c, place.WindowSize).CopyTo(window.Column(place.FirstRow + c, place.WindowSize));

        Tile.Transpose(v, place.WindowSize, window.From(place.FirstRow, 0));
    }

    /// <summary>Copies the columns of V of the panel that starts at j, each from its diagonal entry down.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void CopyDiagonals(
        MatrixBlock v,
        PlaceInWindow place,
        int j,
        Span<double> diagonals,
        WantedDiagonals wanted
    )
    {
        for (int c = 0; c < Math.Min(PanelWidth, _factor.Size - j); c++)
        {
            for (int k = 0; k < wanted.Width; k++)
            {
                if (wanted.Find(j + c, k) is (int offset, int destination))
                    diagonals[destination] = v[(place.FirstRow + c + offset) % place.WindowSize, c];
            }
        }
    }

    /// <summary>Where a panel's own rows start in the window. The rows below follow them, and wrap around.</summary>
    private readonly record struct PlaceInWindow(int FirstRow, int RowsBelow, int WindowSize)
    {
        public int FirstBelow => FirstRow + PanelWidth;

        public int RowsBeforeWrap => Math.Min(RowsBelow, WindowSize - FirstBelow);

        public int RowsAfterWrap => RowsBelow - RowsBeforeWrap;

        public bool HasRowsBelowAmong(int first, int count) =>
            first < RowsAfterWrap || (first + count > FirstBelow && first < FirstBelow + RowsBeforeWrap);
    }
}
