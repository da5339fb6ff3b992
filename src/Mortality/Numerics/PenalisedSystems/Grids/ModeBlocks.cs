using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// Takes weights from the cells to the coefficients of a <see cref="GridBasis"/>, and variances back, where its inner
/// axis is in modes.
/// </summary>
/// <remarks>
/// <para>
/// A mode is an eigenvector of an axis's penalty, and M is the matrix whose rows are the inner axis's modes. A line is
/// the cells along the inner axis at one point of the outer. T takes coefficients to cells, W holds the cells' weights,
/// and V is the coefficients' covariance.
/// </para>
/// <para>
/// A matrix over the coefficients is made of square blocks, with a row and a column for each inner mode. With the
/// outer axis in cells, a line has one block, on the diagonal. With the outer axis in modes, it has a share in every
/// block.
/// </para>
/// </remarks>
internal sealed class ModeBlocks(AxisInModes inner, AxisPenalty outer, CancellationToken cancellationToken)
{
    private readonly int _modes = inner.Size;

    /// <summary>Adds <c>T' W T</c>: for each line, its shares of <c>M diag(w) M'</c>.</summary>
    /// <param name="weights">Line after line.</param>
    public void AddWeights(double[] weights, TwoEndedBand matrix)
    {
        var lineBlock = new double[_modes * _modes];
        var weightedMode = new double[inner.Points];
        for (int line = 0; line < outer.Points; line++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<double> lineWeights = weights.AsSpan(line * inner.Points, inner.Points);
            WeighModes(lineWeights, weightedMode, lineBlock);
            foreach (Block block in BlocksOf(line))
                AddToMatrix(lineBlock, block, matrix);
        }
    }

    /// <summary>
    /// The diagonal of <c>T V T'</c>, line after line: for each, that of <c>M' C M</c>, where C is the sum of its
    /// shares of V.
    /// </summary>
    /// <param name="diagonals"><c>V[j + k, j]</c> at <c>j * width + k</c>.</param>
    public double[] Variances(double[] diagonals, int width)
    {
        var variances = new double[outer.Points * inner.Points];
        for (int line = 0; line < outer.Points; line++)
        {
            cancellationToken.ThrowIfCancellationRequested();

            // Only the lower half of V is at hand. It gives a half covariance H, for which C = H + H'.
            var halfCovariance = new double[_modes * _modes];
            foreach (Block block in BlocksOf(line))
                AddToHalfCovariance(diagonals, width, block, halfCovariance);
            WriteLineVariances(halfCovariance, variances.AsSpan(line * inner.Points, inner.Points));
        }

        return variances;
    }

    /// <summary>Writes <c>M diag(w) M'</c>.</summary>
    /// <param name="weightedMode">Room for one line.</param>
    private void WeighModes(ReadOnlySpan<double> weights, Span<double> weightedMode, Span<double> lineBlock)
    {
        for (int c = 0; c < _modes; c++)
        {
            TensorPrimitives.Multiply(inner.Mode(c), weights, weightedMode);
            for (int r = c; r < _modes; r++)
            {
                double entry = TensorPrimitives.Dot(inner.Mode(r), weightedMode);
                lineBlock[c * _modes + r] = entry;
                lineBlock[r * _modes + c] = entry;
            }
        }
    }

    private void AddToMatrix(double[] lineBlock, Block block, TwoEndedBand matrix)
    {
        for (int c = 0; c < _modes; c++)
        {
            StoredColumn stored = StoredPartOf(block, c);
            ReadOnlySpan<double> values = lineBlock.AsSpan(stored.StartInBlock, stored.Length);
            matrix.AddToColumn(stored.MatrixColumn, stored.BelowDiagonal, values, block.Share);
        }
    }

    private void AddToHalfCovariance(double[] diagonals, int width, Block block, double[] halfCovariance)
    {
        for (int c = 0; c < _modes; c++)
        {
            StoredColumn stored = StoredPartOf(block, c);
            int start = stored.MatrixColumn * width + stored.BelowDiagonal;
            Span<double> target = halfCovariance.AsSpan(stored.StartInBlock, stored.Length);
            Vectors.AddScaled(target, diagonals.AsSpan(start, stored.Length), block.Share);

            // H + H' would count the diagonal of V twice, so half of what was just added comes off again.
            if (block.IsOnDiagonal)
                target[0] -= block.Share * diagonals[start] / 2;
        }
    }

    /// <summary>Writes the diagonal of <c>2 M' H M</c> over zeros, for a half covariance H.</summary>
    private void WriteLineVariances(double[] halfCovariance, Span<double> variances)
    {
        double[] product = Vectors.Product(halfCovariance, _modes, inner.Modes);
        for (int c = 0; c < _modes; c++)
        {
            ReadOnlySpan<double> productRow = product.AsSpan(c * inner.Points, inner.Points);
            TensorPrimitives.MultiplyAdd(productRow, inner.Mode(c), variances, variances);
        }

        TensorPrimitives.Multiply(variances, 2, variances);
    }

    /// <summary>The blocks on and below the diagonal that one line of cells takes part in.</summary>
    private IEnumerable<Block> BlocksOf(int line)
    {
        if (outer is not AxisInModes outerModes)
        {
            yield return new Block(Row: line, Column: line, Share: 1);
            yield break;
        }

        for (int column = 0; column < outer.Size; column++)
        {
            for (int row = column; row < outer.Size; row++)
                yield return new Block(row, column, Share: outerModes.Mode(column)[line] * outerModes.Mode(row)[line]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StoredColumn StoredPartOf(Block block, int column)
    {
        int firstRow = block.IsOnDiagonal ? column : 0;
        int matrixRow = block.Row * _modes + firstRow;
        int matrixColumn = block.Column * _modes + column;
        return new StoredColumn(
            MatrixColumn: matrixColumn,
            BelowDiagonal: matrixRow - matrixColumn,
            StartInBlock: column * _modes + firstRow,
            Length: _modes - firstRow
        );
    }

    /// <summary>A block's place, counted in blocks, and by how much a line takes part in it.</summary>
    private readonly record struct Block(int Row, int Column, double Share)
    {
        public bool IsOnDiagonal => Row == Column;
    }

    /// <summary>
    /// The part of a block's column that lies in the lower half of the matrix: where it starts there, and where in a
    /// column-major copy of the block.
    /// </summary>
    private readonly record struct StoredColumn(int MatrixColumn, int BelowDiagonal, int StartInBlock, int Length);
}
