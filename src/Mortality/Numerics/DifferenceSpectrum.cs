using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Mortality.Numerics;

/// <summary>
/// The eigenvalues and eigenvectors of D'D, from the singular values of D: forming D'D would lose the small ones.
/// </summary>
internal sealed class DifferenceSpectrum(int points, int order)
{
    public int Points => points;

    public int Order => order;

    /// <summary>In falling order; the last q are exactly 0.</summary>
    public double[] Values => field ??= [.. Decompose(false)?.S.Select(s => s * s) ?? [], .. new double[order]];

    /// <summary>One after the other, n entries each, in the order of <see cref="Values"/>.</summary>
    public double[] Vectors =>
        field ??= Decompose(true)?.VT.ToRowMajorArray() ?? Differences.Polynomials(points, order);

    /// <summary>How many times a rounding may grow in the smoothest vectors: the ratio of D's extreme singular values.</summary>
    public double Condition => points > order ? Math.Sqrt(Values[0] / Values[points - order - 1]) : 1;

    private Svd<double>? Decompose(bool withVectors)
    {
        if (points == order)
            return null;
        double[] row = Differences.Coefficients(order);
        return Matrix<double>
            .Build.Dense(points - order, points, (i, j) => j >= i && j <= i + order ? row[j - i] : 0)
            .Svd(withVectors);
    }
}
