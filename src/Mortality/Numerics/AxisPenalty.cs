namespace Mortality.Numerics;

/// <summary>One axis of a grid with its lambda, and the basis in which the fit along it is expressed.</summary>
/// <remarks>
/// In the basis of cells the penalty is the band <c>lambda D'D</c>, whose large entries swamp small weights. In the basis of its
/// own eigenvectors, its modes, it is diagonal and harms nothing. Modes that it all but forbids can then be dropped: at an
/// infinite lambda only the polynomials are left.
/// </remarks>
internal sealed class AxisPenalty
{
    // A mode penalised by this many times the largest weight changes the fit by less than its inverse.
    private const double Forbidden = 1e9;

    private readonly double[] _differences;

    private AxisPenalty(DifferenceSpectrum spectrum, double lambda, int size, double[]? modes)
    {
        (Spectrum, Lambda, Size, Modes) = (spectrum, lambda, size, modes);
        _differences = Differences.Coefficients(spectrum.Order);
        Reach = modes is null ? spectrum.Order : 0;
        Band = modes is null ? Differences.SquareBand(size, spectrum.Order) : spectrum.Values[^size..];
        for (int i = 0; i < Band.Length; i++)
            Band[i] = Band[i] == 0 ? 0 : Band[i] * lambda;
    }

    public DifferenceSpectrum Spectrum { get; }

    public double Lambda { get; }

    public int Points => Spectrum.Points;

    /// <summary>How many coefficients the basis has.</summary>
    public int Size { get; }

    /// <summary>The basis vectors one after the other, or null for the basis of cells.</summary>
    public double[]? Modes { get; }

    /// <summary>How many neighbouring coefficients the penalty links.</summary>
    public int Reach { get; }

    /// <summary>For each coefficient, the penalty's entries at offsets 0 to <see cref="Reach"/>.</summary>
    public double[] Band { get; }

    /// <summary>How many times a rounding may have grown in the basis itself.</summary>
    public double BasisCondition => Modes is null || Size == Spectrum.Order ? 0 : Spectrum.Condition;

    public static AxisPenalty InCells(DifferenceSpectrum spectrum, double lambda) =>
        new(spectrum, lambda, spectrum.Points, null);

    public static AxisPenalty InModes(DifferenceSpectrum spectrum, double lambda, double largestWeight)
    {
        int size = ModesNeeded(spectrum, lambda, largestWeight);
        double[] modes =
            size == spectrum.Order
                ? Differences.Polynomials(spectrum.Points, size)
                : spectrum.Vectors[^(size * spectrum.Points)..];
        return new(spectrum, lambda, size, modes);
    }

    public static int ModesNeeded(DifferenceSpectrum spectrum, double lambda, double largestWeight) =>
        spectrum.Values.Count(value => value == 0 || lambda * value < Forbidden * largestWeight);

    /// <summary>The penalty's eigenvalues in this basis.</summary>
    public double[] Eigenvalues() => [.. Spectrum.Values[^Size..].Select(value => value == 0 ? 0 : Lambda * value)];

    /// <summary>
    /// Adds <c>P c</c> along one line of coefficients, a stride apart, to the same places of the result. Returns <c>c'Pc</c>.
    /// </summary>
    public double Apply(ReadOnlySpan<double> line, int stride, Span<double> result)
    {
        double penalty = 0;
        ReadOnlySpan<double> row = Modes is null ? _differences : [1];
        for (int i = 0; i + row.Length <= Size; i++)
        {
            // As lambda D'(D c), which keeps the digits that the formed band loses.
            double difference = 0;
            for (int k = 0; k < row.Length; k++)
                difference += row[k] * line[(i + k) * stride];
            double force = (Modes is null ? Lambda : Band[i]) * difference;
            for (int k = 0; k < row.Length; k++)
                result[(i + k) * stride] += row[k] * force;
            penalty += force * difference;
        }

        return penalty;
    }
}
