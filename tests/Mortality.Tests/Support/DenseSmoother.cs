using MathNet.Numerics.LinearAlgebra;

namespace Mortality.Tests;

/// <summary>Whittaker-Henderson as the textbook has it, in dense matrices.</summary>
internal static class DenseSmoother
{
    public static Matrix<double> Penalty(int points, int order)
    {
        Matrix<double> d = Matrix<double>.Build.DenseIdentity(points);
        for (int i = 0; i < order; i++)
            d = d.RemoveRow(0) - d.RemoveRow(d.RowCount - 1);
        return d.TransposeThisAndMultiply(d);
    }

    public static Matrix<double> Penalty(
        int rows,
        int orderX,
        double lambdaX,
        int columns,
        int orderZ,
        double lambdaZ
    ) =>
        lambdaX * Penalty(rows, orderX).KroneckerProduct(Matrix<double>.Build.DenseIdentity(columns))
        + lambdaZ * Matrix<double>.Build.DenseIdentity(rows).KroneckerProduct(Penalty(columns, orderZ));

    public static (Vector<double> Fitted, Matrix<double> Inverse) LeastSquares(
        double[] values,
        double[] weights,
        Matrix<double> penalty
    )
    {
        Matrix<double> inverse = (Matrix<double>.Build.DenseOfDiagonalArray(weights) + penalty).Inverse();
        return (
            inverse * Vector<double>.Build.Dense(values.Length, i => weights[i] > 0 ? weights[i] * values[i] : 0),
            inverse
        );
    }

    public static (Vector<double> Fitted, Matrix<double> Inverse) Poisson(
        double[] deaths,
        double[] exposures,
        Matrix<double> penalty
    )
    {
        (Vector<double> Fitted, Matrix<double> Inverse) fit = (
            Vector<double>.Build.Dense(deaths.Length, Math.Log(deaths.Sum() / exposures.Sum())),
            penalty
        );
        for (int step = 0; step < 25; step++)
        {
            double[] mu = [.. exposures.Zip(fit.Fitted, (exposure, log) => exposure * Math.Exp(log))];
            fit = LeastSquares([.. fit.Fitted.Select((log, i) => log + deaths[i] / mu[i] - 1)], mu, penalty);
        }

        return fit;
    }

    /// <summary>REML with a known dispersion.</summary>
    public static double Reml(
        double deviance,
        Vector<double> fitted,
        Matrix<double> inverse,
        Matrix<double> penalty,
        int nullity
    )
    {
        double logPseudoDeterminant = penalty.Svd(false).S.SkipLast(nullity).Sum(Math.Log);
        return (
                deviance
                + fitted * (penalty * fitted)
                - inverse.Svd(false).S.Sum(Math.Log)
                - logPseudoDeterminant
                - nullity * Math.Log(2 * Math.PI)
            ) / 2;
    }
}
