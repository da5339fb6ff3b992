namespace Mortality.Numerics;

/// <summary>
/// An axis in the basis of its penalty's own eigenvectors, its modes. There the penalty is diagonal, and swamps no
/// weight however large it is.
/// </summary>
/// <remarks>
/// Modes that the penalty all but forbids are dropped: at an infinite lambda only the polynomials are left.
/// </remarks>
internal sealed class AxisInModes : AxisPenalty
{
    // A mode penalised by this many times the largest weight changes the fit by less than its inverse.
    private const double Forbidden = 1e9;

    /// <param name="size">How many of the smoothest modes to keep: see <see cref="ModesNeeded"/>.</param>
    public AxisInModes(DifferenceSpectrum spectrum, double lambda, int size)
        : base(spectrum, lambda, reach: 0, spectrum.Eigenvalues.AsSpan(^size..))
    {
        Modes = HasOnlyPolynomials ? Differences.Polynomials(Points, size) : spectrum.Eigenvectors[^(size * Points)..];
    }

    /// <summary>The basis vectors, one after the other.</summary>
    public double[] Modes { get; }

    public override double BasisCondition => HasOnlyPolynomials ? 0 : Spectrum.Condition;

    private bool HasOnlyPolynomials => Size == Spectrum.Order;

    /// <summary>How many modes the penalty does not forbid.</summary>
    public static int ModesNeeded(DifferenceSpectrum spectrum, double lambda, double largestWeight) =>
        spectrum.Eigenvalues.Count(value => value == 0 || lambda * value < Forbidden * largestWeight);

    /// <summary>One basis vector, with a value for each cell of the axis.</summary>
    public ReadOnlySpan<double> Mode(int index) => Modes.AsSpan(index * Points, Points);

    public override double Apply(ReadOnlySpan<double> line, int stride, Span<double> result)
    {
        double penalty = 0;
        for (int i = 0; i < Size; i++)
        {
            double coefficient = line[i * stride];
            double force = Entry(i, offset: 0) * coefficient;
            result[i * stride] += force;
            penalty += force * coefficient;
        }

        return penalty;
    }
}
