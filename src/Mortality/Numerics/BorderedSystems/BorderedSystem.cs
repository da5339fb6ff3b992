using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// A symmetric system <c>[D C'; C R]</c>, where D is a diagonal of tiny blocks, and the unknowns of the border R may be
/// constrained. Fill its three parts, factorise it, and solve it as often as you like.
/// </summary>
/// <remarks>
/// With <c>D = L L'</c> and <c>W = C L'^-1</c>, the blocks are eliminated, which leaves <c>R - W W'</c>. Each part is
/// overwritten by its factor. The large ones are borrowed, since allocating them would cost a quarter of a fit.
/// </remarks>
internal sealed class BorderedSystem : IDisposable
{
    private readonly int _blockCount;
    private readonly int _blockSize;
    private readonly int _borderSize;
    private readonly double[] _blocks;
    private readonly PooledBuffer _room;
    private readonly Memory<double> _couplings;
    private readonly int _stride;
    private readonly BandMatrix _border;
    private double[] _diagonalOfBorder = [];
    private ConstrainedSolver? _solver;

    public BorderedSystem(int blockCount, int blockSize, int borderSize)
    {
        _blockCount = blockCount;
        _blockSize = blockSize;
        _borderSize = borderSize;
        _blocks = new double[blockCount * blockSize * blockSize];
        _stride = borderSize == 0 ? 0 : MatrixBlock.StrideFor(Gram.PaddedRows(borderSize));

        // One loan holds C and then R. A band matrix cannot be empty.
        int rows = Math.Max(1, borderSize);
        int ofCouplings = _stride * blockCount * blockSize;
        int ofBorder = BandMatrix.RoomFor(rows, bandwidth: rows);
        _room = new PooledBuffer(ofCouplings + ofBorder + Vectors.CacheLine);
        Memory<double> room = _room.Aligned;
        _couplings = room[..ofCouplings];
        _couplings.Span.Clear();
        _border = new BandMatrix(rows, bandwidth: rows, room[ofCouplings..]);
    }

    /// <summary>
    /// After a factorisation, the least share of a border unknown's diagonal entry that the others do not explain. It
    /// is 0 but for rounding where the system is singular.
    /// </summary>
    public double SmallestPivot
    {
        get
        {
            double[] roots = _border.Diagonal();
            IEnumerable<double> shares = _diagonalOfBorder.Zip(roots, (entry, root) => root * root / entry);
            return shares.DefaultIfEmpty(1).Min();
        }
    }

    /// <summary>The lower half of a block of D, row-major.</summary>
    public Span<double> Block(int block) => _blocks.AsSpan(block * _blockSize * _blockSize, _blockSize * _blockSize);

    /// <summary>The column of C for one unknown of a block. Entries that were always 0 need not be written.</summary>
    public Span<double> Coupling(int block, int unknown) =>
        _couplings.Span.Slice((block * _blockSize + unknown) * _stride, _borderSize);

    /// <summary>R, set to 0. Only its lower half is to be filled.</summary>
    public MatrixBlock ClearedBorder()
    {
        _border.Clear();
        return _border.AsBlock();
    }

    /// <summary>Returns false, leaving the parts spoiled, where the system has no single minimum.</summary>
    /// <param name="ridge">The share of itself that is first added to each entry of the diagonal.</param>
    public bool Factorise(LinearConstraint[] constraints, double ridge)
    {
        if (!FactoriseBlocks(ridge))
            return false;
        if (_borderSize == 0)
            return true;

        _diagonalOfBorder = _border.Diagonal();
        for (int j = 0; j < _borderSize; j++)
            _border.Column(j)[0] *= 1 + ridge;

        DivideCouplingsByBlocks();
        Gram.Subtract(_border, new MatrixBlock(_couplings.Span, _stride), depth: _blockCount * _blockSize);
        _solver = ConstrainedSolver.TryCreate(_border, constraints, _diagonalOfBorder);
        return _solver is not null;
    }

    /// <summary>Replaces a right-hand side by the solution. The blocks' unknowns come before the border's.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public void Solve(Span<double> vector)
    {
        Span<double> ofBlocks = vector[..^_borderSize];
        for (int block = 0; block < _blockCount; block++)
            SmallCholesky.SolveForward(Block(block), ofBlocks.Slice(block * _blockSize, _blockSize));

        if (_solver is not null)
            SolveBorder(_solver, ofBlocks, ofBorder: vector[^_borderSize..]);

        for (int block = 0; block < _blockCount; block++)
            SmallCholesky.SolveBack(Block(block), ofBlocks.Slice(block * _blockSize, _blockSize));
    }

    public void Dispose() => _room.Dispose();

    private bool FactoriseBlocks(double ridge)
    {
        for (int block = 0; block < _blockCount; block++)
        {
            Span<double> entries = Block(block);
            for (int i = 0; i < _blockSize; i++)
                entries[i * _blockSize + i] *= 1 + ridge;
            if (!SmallCholesky.Factorise(entries, _blockSize))
                return false;
        }

        return true;
    }

    /// <summary>Replaces C by W.</summary>
    private void DivideCouplingsByBlocks()
    {
        for (int block = 0; block < _blockCount; block++)
        {
            ReadOnlySpan<double> factor = Block(block);
            for (int i = 0; i < _blockSize; i++)
            {
                Span<double> column = Coupling(block, i);
                for (int k = 0; k < i; k++)
                    ShortSpans.AddScaled(column, Coupling(block, k), -factor[i * _blockSize + k]);
                TensorPrimitives.Multiply(column, 1 / factor[i * _blockSize + i], column);
            }
        }
    }

    /// <summary>Solves for the border less <c>W y</c>, and then takes W' times that from the blocks' part y.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    private void SolveBorder(ConstrainedSolver solver, Span<double> ofBlocks, Span<double> ofBorder)
    {
        var w = new MatrixBlock(_couplings.Span, _stride);
        using var buffer = new PooledBuffer(_border.PaddedSize);
        Span<double> padded = buffer.Zeros();
        ofBorder.CopyTo(padded);

        PaddedSpans.Eliminate(padded, w, factors: ofBlocks, scale: 1);
        solver.Solve(padded);
        for (int column = 0; column < ofBlocks.Length; column++)
            ofBlocks[column] -= PaddedSpans.Dot(padded, w.Column(column, padded.Length));

        padded[.._borderSize].CopyTo(ofBorder);
    }
}
