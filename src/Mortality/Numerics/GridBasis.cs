using System.Numerics.Tensors;

namespace Mortality.Numerics;

/// <summary>
/// How a grid's cells become the unknowns of a band system: which axis runs fastest, and in which basis each is.
/// </summary>
/// <remarks>
/// The band is dense across the inner axis anyway, so that axis can be in modes at little cost. Both in modes make it dense.
/// </remarks>
internal sealed class GridBasis
{
    private const double StiffInner = 1e8,
        StiffOuter = 1e9,
        Slightly = 1e5;
    private const double MostBandEntries = 4e7;
    private const int MostDenseUnknowns = 2_000;

    private GridBasis(AxisPenalty x, AxisPenalty z, bool innerIsX) =>
        (Outer, Inner, InnerIsX) = innerIsX ? (z, x, true) : (x, z, false);

    public AxisPenalty Outer { get; }

    public AxisPenalty Inner { get; }

    public bool InnerIsX { get; }

    public int Size => Outer.Size * Inner.Size;

    public int Bandwidth => Outer.Modes is null ? Outer.Reach * Inner.Size : Size - 1;

    /// <summary>How many diagonals of V are needed, for the variances of the cells and for the inner penalty's trace.</summary>
    public int DiagonalsNeeded =>
        Math.Min(
            Size,
            Outer.Modes is not null ? Size
                : Inner.Modes is not null ? Inner.Size
                : Inner.Reach + 1
        );

    /// <summary>The cells themselves, laid out for the narrowest band.</summary>
    public static GridBasis OfCells(DifferenceSpectrum x, double lambdaX, DifferenceSpectrum z, double lambdaZ) =>
        new(AxisPenalty.InCells(x, lambdaX), AxisPenalty.InCells(z, lambdaZ), z.Order * x.Points < x.Order * z.Points);

    /// <summary>
    /// Cells where that is accurate, and otherwise modes along the stiffer axis or both, as far as can be afforded.
    /// </summary>
    /// <param name="eager">Whether to turn to modes for even a slight stiffness.</param>
    public static GridBasis For(
        DifferenceSpectrum x,
        double lambdaX,
        DifferenceSpectrum z,
        double lambdaZ,
        ReadOnlySpan<double> weights,
        bool eager
    )
    {
        double mean = TensorPrimitives.Sum(weights) / weights.Length,
            largest = TensorPrimitives.Max(weights);
        double stiffX = lambdaX * Math.Pow(4, x.Order) / mean,
            stiffZ = lambdaZ * Math.Pow(4, z.Order) / mean;
        if (Math.Max(stiffX, stiffZ) < (eager ? Slightly : StiffInner))
            return OfCells(x, lambdaX, z, lambdaZ);

        int modesX = AxisPenalty.ModesNeeded(x, lambdaX, largest),
            modesZ = AxisPenalty.ModesNeeded(z, lambdaZ, largest);
        bool innerIsX = stiffX >= stiffZ;
        if (Math.Min(stiffX, stiffZ) >= (eager ? Slightly : StiffOuter) && modesX * modesZ <= MostDenseUnknowns)
        {
            return new(
                AxisPenalty.InModes(x, lambdaX, largest),
                AxisPenalty.InModes(z, lambdaZ, largest),
                modesX >= modesZ
            );
        }

        double entries = innerIsX
            ? (double)modesX * modesX * z.Order * z.Points
            : (double)modesZ * modesZ * x.Order * x.Points;
        if (entries > MostBandEntries)
            return OfCells(x, lambdaX, z, lambdaZ);
        return innerIsX
            ? new(AxisPenalty.InModes(x, lambdaX, largest), AxisPenalty.InCells(z, lambdaZ), true)
            : new(AxisPenalty.InCells(x, lambdaX), AxisPenalty.InModes(z, lambdaZ, largest), false);
    }

    /// <summary><c>T' v</c>, where the columns of T are the basis vectors.</summary>
    public double[] ToCoefficients(ReadOnlySpan<double> cells)
    {
        double[] lines = InLines(cells);
        if (Inner.Modes is not null)
            lines = Vectors.Product(lines, Outer.Points, Vectors.Transposed(Inner.Modes, Inner.Size));
        return Outer.Modes is null ? lines : Vectors.Product(Outer.Modes, Outer.Size, lines);
    }

    /// <summary><c>T c</c>.</summary>
    public void ToCells(double[] coefficients, Span<double> cells)
    {
        double[] lines = Outer.Modes is null
            ? coefficients
            : Vectors.Product(Vectors.Transposed(Outer.Modes, Outer.Size), Outer.Points, coefficients);
        FromLines(Inner.Modes is null ? lines : Vectors.Product(lines, Outer.Points, Inner.Modes), cells);
    }

    /// <summary>Adds <c>T' W T</c> to a band matrix.</summary>
    public void AddWeights(ReadOnlySpan<double> weights, BandMatrix matrix)
    {
        double[] lines = InLines(weights);
        if (Inner.Modes is null)
        {
            for (int i = 0; i < lines.Length; i++)
                matrix.Column(i)[0] += lines[i];
            return;
        }

        int k = Inner.Size;
        double[] block = new double[k * k],
            weighted = new double[Inner.Points];
        for (int line = 0; line < Outer.Points; line++)
        {
            for (int c = 0; c < k; c++)
            {
                TensorPrimitives.Multiply(Mode(c), lines.AsSpan(line * Inner.Points, Inner.Points), weighted);
                for (int r = c; r < k; r++)
                    block[c * k + r] = block[r * k + c] = TensorPrimitives.Dot(Mode(r), weighted);
            }

            foreach ((int left, int below, double share) in BlocksOf(line))
            {
                for (int c = 0; c < k; c++)
                {
                    int top = left == below ? c : 0;
                    Span<double> target = matrix.Column(left * k + c).Slice((below - left) * k + top - c, k - top);
                    Vectors.AddScaled(target, block.AsSpan(c * k + top, k - top), share);
                }
            }
        }
    }

    /// <summary>The diagonal of <c>T V T'</c>, from the <see cref="DiagonalsNeeded"/> of V.</summary>
    public void Variances(double[] near, Span<double> cells)
    {
        int k = Inner.Size,
            width = DiagonalsNeeded;
        var lines = new double[cells.Length];
        for (int i = 0; i < lines.Length && Inner.Modes is null; i++)
            lines[i] = near[i * width];

        for (int line = 0; line < Outer.Points && Inner.Modes is not null; line++)
        {
            // Half of the line's covariance, in the sense that its quadratic form is half of the whole one's.
            var half = new double[k * k];
            foreach ((int left, int below, double share) in BlocksOf(line))
            {
                for (int c = 0; c < k; c++)
                {
                    int top = left == below ? c : 0,
                        start = (left * k + c) * width + (below - left) * k + top - c;
                    Vectors.AddScaled(half.AsSpan(c * k + top, k - top), near.AsSpan(start, k - top), share);
                    half[c * k + c] -= left == below ? share * near[start] / 2 : 0;
                }
            }

            double[] product = Vectors.Product(half, k, Inner.Modes);
            Span<double> variances = lines.AsSpan(line * Inner.Points, Inner.Points);
            for (int c = 0; c < k; c++)
            {
                TensorPrimitives.MultiplyAdd(
                    product.AsSpan(c * Inner.Points, Inner.Points),
                    Mode(c),
                    variances,
                    variances
                );
            }

            TensorPrimitives.Multiply(variances, 2, variances);
        }

        FromLines(lines, cells);
    }

    // The blocks on and below the diagonal that one line of cells takes part in, and by how much.
    private IEnumerable<(int Left, int Below, double Share)> BlocksOf(int line)
    {
        if (Outer.Modes is not { } modes)
            return [(line, line, 1)];
        IEnumerable<(int, int, double)> blocks =
            from left in Enumerable.Range(0, Outer.Size)
            from below in Enumerable.Range(left, Outer.Size - left)
            select (left, below, modes[left * Outer.Points + line] * modes[below * Outer.Points + line]);
        return blocks;
    }

    private ReadOnlySpan<double> Mode(int index) => Inner.Modes.AsSpan(index * Inner.Points, Inner.Points);

    private double[] InLines(ReadOnlySpan<double> cells) =>
        InnerIsX ? Vectors.Transposed(cells, Inner.Points) : cells.ToArray();

    private void FromLines(double[] lines, Span<double> cells)
    {
        if (InnerIsX)
            Vectors.Transpose(lines, Outer.Points, cells);
        else
            lines.CopyTo(cells);
    }
}
