using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>
/// How a grid's cells become the unknowns of a band system: which axis runs fastest, and in which basis each is.
/// </summary>
/// <remarks>
/// The unknowns are coefficients c, and the cells are <c>T c</c>. Both are laid out in lines along the inner axis,
/// one line after another along the outer axis. The band is dense across the inner axis anyway, so that axis can be in
/// modes at little cost. The outer axis is in modes only if the inner one is too, and that makes the system dense.
/// </remarks>
internal sealed class GridBasis(AxisPenalty x, AxisPenalty z, bool innerIsX)
{
    public AxisPenalty Inner { get; } = innerIsX ? x : z;

    public AxisPenalty Outer { get; } = innerIsX ? z : x;

    /// <summary>0 where the inner axis is x, and 1 where it is z.</summary>
    public int InnerAxis => innerIsX ? 0 : 1;

    public int OuterAxis => 1 - InnerAxis;

    /// <summary>How many coefficients there are.</summary>
    public int Size => Outer.Size * Inner.Size;

    public int Bandwidth => Outer is AxisInModes ? Size - 1 : Outer.Reach * Inner.Size;

    /// <summary>
    /// How many diagonals of V are needed, for the variances of the cells and for the inner penalty's trace.
    /// </summary>
    public int DiagonalsNeeded
    {
        get
        {
            if (Outer is AxisInModes)
                return Size;
            if (Inner is AxisInModes)
                return Inner.Size;
            return Math.Min(Size, Inner.Reach + 1);
        }
    }

    /// <summary>The cells themselves, laid out for the narrowest band.</summary>
    public static GridBasis OfCells(DifferenceSpectrum x, double lambdaX, DifferenceSpectrum z, double lambdaZ)
    {
        bool innerIsX = z.Order * x.Points < x.Order * z.Points;
        return new GridBasis(new AxisInCells(x, lambdaX), new AxisInCells(z, lambdaZ), innerIsX);
    }

    /// <summary><c>T' v</c>, for a value v in each cell.</summary>
    public double[] ToCoefficients(ReadOnlySpan<double> cells)
    {
        double[] lines = ToLines(cells);
        if (Inner is AxisInModes inner)
            lines = Vectors.Product(lines, Outer.Points, Vectors.Transposed(inner.Modes, inner.Size));
        if (Outer is AxisInModes outer)
            lines = Vectors.Product(outer.Modes, outer.Size, lines);
        return lines;
    }

    /// <summary>Writes <c>T c</c>.</summary>
    public void ToCells(double[] coefficients, Span<double> cells)
    {
        double[] lines = coefficients;
        if (Outer is AxisInModes outer)
            lines = Vectors.Product(Vectors.Transposed(outer.Modes, outer.Size), outer.Points, lines);
        if (Inner is AxisInModes inner)
            lines = Vectors.Product(lines, Outer.Points, inner.Modes);
        FromLines(lines, cells);
    }

    /// <summary>Adds <c>T' W T</c> to a band matrix.</summary>
    [MethodImpl(Kernel.CompiledAlone)]
    public void AddWeights(ReadOnlySpan<double> weights, TwoEndedBand matrix, CancellationToken cancellationToken)
    {
        double[] lines = ToLines(weights);
        if (Inner is AxisInModes inner)
        {
            new ModeBlocks(inner, Outer, cancellationToken).AddWeights(lines, matrix);
            return;
        }

        for (int i = 0; i < lines.Length; i++)
            matrix.Entry(i, offset: 0) += lines[i];
    }

    /// <summary>Writes the diagonal of <c>T V T'</c>.</summary>
    /// <param name="diagonals">The <see cref="DiagonalsNeeded"/> of V, as <see cref="BandInverse"/> gives them.</param>
    public void Variances(double[] diagonals, Span<double> cells, CancellationToken cancellationToken)
    {
        int width = DiagonalsNeeded;
        if (Inner is AxisInModes inner)
        {
            FromLines(new ModeBlocks(inner, Outer, cancellationToken).Variances(diagonals, width), cells);
            return;
        }

        var lines = new double[cells.Length];
        for (int i = 0; i < lines.Length; i++)
            lines[i] = diagonals[i * width];
        FromLines(lines, cells);
    }

    // Cells come with z running fastest, so they are already in lines unless x is the inner axis.
    private double[] ToLines(ReadOnlySpan<double> cells) =>
        innerIsX ? Vectors.Transposed(cells, Inner.Points) : cells.ToArray();

    private void FromLines(double[] lines, Span<double> cells)
    {
        if (innerIsX)
            Vectors.Transpose(lines, Outer.Points, cells);
        else
            lines.CopyTo(cells);
    }
}
