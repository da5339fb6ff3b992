namespace Mortality.Numerics;

/// <summary>
/// Minimises <c>x'S x / 2 - r'x</c> subject to <c>K x = 0</c>, where S need be positive definite only for such x.
/// </summary>
/// <remarks>
/// <c>M = S + K'QK</c>, with Q a large diagonal, has the same minimum and can be factorised. Lagrange's multipliers
/// then make the constraints exact: <c>x = y - Z (K Z)^-1 K y</c>, where <c>y = M^-1 r</c> and <c>Z = M^-1 K'</c>.
/// </remarks>
internal sealed class ConstrainedSolver
{
    // The weight of a constraint, where S has a unit diagonal and the constraint has length 1. It must outweigh any
    // negative curvature of S, and each further power of 10 would cost a digit.
    private const double PenaltyWeight = 10;

    private readonly BandMatrix _factor;
    private readonly LinearConstraint[] _constraints;

    // The columns of Z, and the factor of K Z.
    private readonly double[][] _responses;
    private readonly double[] _crossFactor;

    private ConstrainedSolver(BandMatrix factor, LinearConstraint[] constraints)
    {
        _factor = factor;
        _constraints = constraints;
        _responses = Array.ConvertAll(constraints, ResponseTo);
        _crossFactor = new double[constraints.Length * constraints.Length];
        for (int i = 0; i < constraints.Length; i++)
        {
            for (int j = 0; j <= i; j++)
                _crossFactor[i * constraints.Length + j] = constraints[i].SumOf(_responses[j]);
        }
    }

    /// <summary>Null if there is no single minimum. The matrix becomes the solver's own.</summary>
    /// <param name="matrix">S, with a band as wide as itself.</param>
    /// <param name="scales">A positive number for each unknown, about as large as its diagonal entry.</param>
    public static ConstrainedSolver? TryCreate(BandMatrix matrix, LinearConstraint[] constraints, double[] scales)
    {
        foreach (LinearConstraint constraint in constraints)
            AddPenalty(matrix, constraint, scales);
        if (!BandCholesky.Factorise(matrix))
            return null;

        var solver = new ConstrainedSolver(matrix, constraints);
        return SmallCholesky.Factorise(solver._crossFactor, constraints.Length) ? solver : null;
    }

    /// <summary>Replaces r by x.</summary>
    public void Solve(Span<double> vector)
    {
        BandSolver.Solve(_factor, vector);

        Span<double> multipliers = stackalloc double[_constraints.Length];
        for (int i = 0; i < multipliers.Length; i++)
            multipliers[i] = _constraints[i].SumOf(vector);

        SmallCholesky.SolveForward(_crossFactor, multipliers);
        SmallCholesky.SolveBack(_crossFactor, multipliers);
        for (int i = 0; i < multipliers.Length; i++)
            Vectors.AddScaled(vector, _responses[i], -multipliers[i]);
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

    private double[] ResponseTo(LinearConstraint constraint)
    {
        var response = new double[_factor.Size];
        constraint.Coefficients.CopyTo(response, constraint.Start);
        BandSolver.Solve(_factor, response);
        return response;
    }
}
