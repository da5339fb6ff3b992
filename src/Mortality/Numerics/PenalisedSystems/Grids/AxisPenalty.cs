namespace Mortality.Numerics;

/// <summary>
/// The penalty <c>P = lambda D'D</c> along one axis of a grid, in the basis in which the fit along that axis is
/// expressed: <see cref="AxisInCells"/> or <see cref="AxisInModes"/>.
/// </summary>
internal abstract class AxisPenalty
{
    private readonly double[] _band;

    /// <param name="unscaledBand">D'D in this basis: for each coefficient, its entries at offsets 0 to reach.</param>
    protected AxisPenalty(DifferenceSpectrum spectrum, double lambda, int reach, ReadOnlySpan<double> unscaledBand)
    {
        Spectrum = spectrum;
        Lambda = lambda;
        Reach = reach;
        Size = unscaledBand.Length / (reach + 1);
        _band = TimesLambda(unscaledBand);
    }

    /// <summary>How many cells the axis has.</summary>
    public int Points => Spectrum.Points;

    /// <summary>How many coefficients the basis has.</summary>
    public int Size { get; }

    /// <summary>How many neighbours on either side the penalty links a coefficient to.</summary>
    public int Reach { get; }

    /// <summary>How many times a rounding may have grown in the basis itself.</summary>
    public abstract double BasisCondition { get; }

    protected DifferenceSpectrum Spectrum { get; }

    protected double Lambda { get; }

    /// <summary><c>P[coefficient, coefficient + offset]</c>, for an offset of 0 to <see cref="Reach"/>.</summary>
    public double Entry(int coefficient, int offset) => _band[coefficient * (Reach + 1) + offset];

    /// <summary>The penalty's eigenvalues in this basis.</summary>
    public double[] Eigenvalues() => TimesLambda(Spectrum.Eigenvalues.AsSpan(^Size..));

    /// <summary>
    /// Adds <c>P c</c>, for one line c of coefficients that lie a stride apart, to the same places of the result.
    /// Returns <c>c'Pc</c>.
    /// </summary>
    public abstract double Apply(ReadOnlySpan<double> line, int stride, Span<double> result);

    // Zeros stay zeros, even at an infinite lambda.
    private double[] TimesLambda(ReadOnlySpan<double> values)
    {
        var scaled = new double[values.Length];
        for (int i = 0; i < scaled.Length; i++)
            scaled[i] = values[i] == 0 ? 0 : values[i] * Lambda;
        return scaled;
    }
}
