namespace Mortality.Numerics;

/// <summary>
/// Minimises <c>x'S x / 2 - r'x</c> subject to <c>K x = 0</c>, where S need be positive definite only for such x.
/// </summary>
/// <remarks>
/// <c>S + K'QK</c>, with Q a large diagonal, has the same minimum, and has a factor <c>L L'</c>. In terms of
/// <c>y = L'x</c>, that minimum is <c>L^-1 r</c> less its part along the columns of <c>L^-1 K'</c>.
/// </remarks>
internal sealed class ConstrainedSolver
{
    // The weight of a constraint, where S has a unit diagonal and the constraint has length 1. It must outweigh any
    // negative curvature of S, and each further power of 10 would cost a digit.
    private const double PenaltyWeight = 10;

    private readonly BandMatrix _factor;

    // An orthonormal basis of those columns, one after the other.
    private readonly double[] _forbidden;

    private ConstrainedSolver(BandMatrix factor, double[] forbidden)
    {
        _factor = factor;
        _forbidden = forbidden;
    }

    /// <summary>Null if there is no single minimum. The matrix becomes the solver's own.</summary>
    /// <param name="matrix">S, with a band as wide as itself.</param>
    /// <param name="constraints">None may follow from the others.</param>
    /// <param name="scales">A positive number for each unknown, about as large as its diagonal entry.</param>
    public static ConstrainedSolver? TryCreate(BandMatrix matrix, LinearConstraint[] constraints, double[] scales)
    {
        foreach (LinearConstraint constraint in constraints)
            AddPenalty(matrix, constraint, scales);

        return BandCholesky.Factorise(matrix) ? new ConstrainedSolver(matrix, BasisOf(constraints, matrix)) : null;
    }

    /// <summary>Replaces r by x.</summary>
    /// <param name="padded">With zeros up to the matrix's padded size.</param>
    public void Solve(Span<double> padded)
    {
        BandSolver.SubstituteForward(_factor, padded, Range.All);
        for (int start = 0; start < _forbidden.Length; start += padded.Length)
        {
            ReadOnlySpan<double> direction = _forbidden.AsSpan(start, padded.Length);
            ShortSpans.AddScaled(padded, direction, -ShortSpans.Dot(padded, direction));
        }

        BandSolver.SubstituteBack(_factor, padded, Range.All);
    }

    private static void AddPenalty(BandMatrix matrix, LinearConstraint constraint, double[] scales)
    {
        (int start, double[] coefficients) = constraint;
        double squaredLength = 0;
        for (int j = 0; j < coefficients.Length; j++)
            squaredLength += coefficients[j] * coefficients[j] / scales[start + j];

        double weight = PenaltyWeight / squaredLength;
        for (int j = 0; j < coefficients.Length; j++)
        {
            Span<double> column = matrix.Column(start + j)[..(coefficients.Length - j)];
            ShortSpans.AddScaled(column, coefficients.AsSpan(j), weight * coefficients[j]);
        }
    }

    private static double[] BasisOf(LinearConstraint[] constraints, BandMatrix factor)
    {
        int length = factor.PaddedSize;
        var basis = new double[constraints.Length * length];
        foreach ((int i, LinearConstraint constraint) in constraints.Index())
        {
            Span<double> column = basis.AsSpan(i * length, length);
            constraint.Coefficients.CopyTo(column[constraint.Start..]);
            BandSolver.SubstituteForward(factor, column, BandMatrix.StartOfPanel(constraint.Start)..);
            Vectors.Orthonormalise(column, basis.AsSpan(0, i * length));
        }

        return basis;
    }
}
