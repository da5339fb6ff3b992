using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Tests;

/// <summary>One cell of a Poisson regression, with its row of the design matrix.</summary>
internal sealed record DesignRow(double Deaths, double Exposure, double[] Covariates, double Weight = 1);

/// <summary>A penalised Poisson regression by plain Newton steps on a dense design matrix.</summary>
internal static class DenseNewton
{
    /// <summary>The coefficients, and the effective degrees of freedom.</summary>
    /// <param name="penaltyRows">The penalty is half the sum of their squared products with the coefficients.</param>
    public static (double[] Coefficients, double Edf) Fit(List<DesignRow> cells, List<double[]> penaltyRows)
    {
        Matrix<double> design = Matrix<double>.Build.DenseOfRowArrays(cells.Select(cell => cell.Covariates));
        Matrix<double> penalty = Matrix<double>.Build.Dense(design.ColumnCount, design.ColumnCount);
        foreach (Vector<double> row in penaltyRows.Select(Vector<double>.Build.Dense))
            penalty += row.OuterProduct(row);

        Vector<double> deaths = Column(cell => cell.Deaths);
        Vector<double> exposures = Column(cell => cell.Exposure);
        Vector<double> weights = Column(cell => cell.Weight);
        Vector<double> means = deaths + 0.5;
        Vector<double> coefficients = Vector<double>.Build.Dense(design.ColumnCount);
        Matrix<double> hessian = penalty;
        for (int step = 0; step < 15; step++)
        {
            Vector<double> working = (means / exposures).PointwiseLog() + (deaths - means) / means;
            Matrix<double> weighted = design.MapIndexed((i, _, value) => value * weights[i] * means[i]);
            hessian = weighted.TransposeThisAndMultiply(design);
            coefficients = (hessian + penalty).Cholesky().Solve(weighted.TransposeThisAndMultiply(working));
            means = (design * coefficients).PointwiseExp().PointwiseMultiply(exposures);
        }

        return (coefficients.ToArray(), (hessian + penalty).Cholesky().Solve(hessian).Trace());

        Vector<double> Column(Func<DesignRow, double> value) =>
            Vector<double>.Build.DenseOfEnumerable(cells.Select(value));
    }
}
