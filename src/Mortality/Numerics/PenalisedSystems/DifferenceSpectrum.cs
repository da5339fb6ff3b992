using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Numerics;

/// <summary>
/// The eigenvalues and eigenvectors of D'D, from the singular values of D: forming D'D would lose the small ones.
/// </summary>
/// <remarks>D takes the <see cref="Differences"/> of order q along n points. Each is computed at first use.</remarks>
internal sealed class DifferenceSpectrum(int points, int order)
{
    public int Points => points;

    public int Order => order;

    /// <summary>In falling order; the last q are exactly 0.</summary>
    public double[] Eigenvalues => field ??= ComputeEigenvalues();

    /// <summary>One after the other, n entries each, in the order of <see cref="Eigenvalues"/>.</summary>
    public double[] Eigenvectors => field ??= ComputeEigenvectors();

    /// <summary>
    /// How many times a rounding may grow in the smoothest vectors: the ratio of D's extreme singular values.
    /// </summary>
    public double Condition => RowsOfD > 0 ? Math.Sqrt(Eigenvalues[0] / Eigenvalues[RowsOfD - 1]) : 1;

    private int RowsOfD => points - order;

    private double[] ComputeEigenvalues()
    {
        var eigenvalues = new double[points];
        if (RowsOfD == 0)
            return eigenvalues;

        Vector<double> singularValues = DenseD().Svd(computeVectors: false).S;
        for (int i = 0; i < RowsOfD; i++)
            eigenvalues[i] = singularValues[i] * singularValues[i];
        return eigenvalues;
    }

    private double[] ComputeEigenvectors()
    {
        if (RowsOfD == 0)
            return Differences.Polynomials(points, order);
        return DenseD().Svd(computeVectors: true).VT.ToRowMajorArray();
    }

    private Matrix<double> DenseD()
    {
        double[] coefficients = Differences.Coefficients(order);
        Matrix<double> d = Matrix<double>.Build.Dense(RowsOfD, points);
        for (int row = 0; row < RowsOfD; row++)
        {
            for (int k = 0; k <= order; k++)
                d[row, row + k] = coefficients[k];
        }

        return d;
    }
}
