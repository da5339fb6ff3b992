using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// Checks that the cells with data fix what the penalty leaves free: the polynomials below the order.
/// </summary>
internal static class DataCoverage
{
    // A singular value below this share of the largest counts as 0.
    private const double RankTolerance = 1e-11;

    public static void Check(SmoothingProblem problem)
    {
        // Without any penalty the fit is the data, however few.
        Lambda lambda = problem.Options.Lambda;
        if (lambda.X == 0 && lambda.Z == 0 && problem.Likelihood.CellsWithData > 0)
            return;

        if (!FixesPolynomials(problem))
            throw SmoothingErrors.TooFewCells(problem);
        if (!problem.IsSurface)
            return;

        Shape shape = problem.Shape;
        if (lambda.X == 0)
            CheckEachLine(problem, shape.X, shape.XAt, cellsNeeded: problem.Z.Order);
        if (lambda.Z == 0)
            CheckEachLine(problem, shape.Z!, cell => shape.ZAt(cell)!.Value, cellsNeeded: problem.X.Order);
    }

    /// <summary>Whether a series has as many weighted points as its order.</summary>
    public static bool FixesPolynomials(ReadOnlySpan<double> weights, int order)
    {
        int found = 0;
        for (int i = 0; i < weights.Length && found < order; i++)
        {
            if (weights[i] > 0)
                found++;
        }

        return found == order;
    }

    private static bool FixesPolynomials(SmoothingProblem problem)
    {
        SmoothedAxis x = problem.X;
        SmoothedAxis z = problem.Z;
        int cellsWithData = problem.Likelihood.CellsWithData;
        if (cellsWithData < x.Order * z.Order || x.Order > x.Points || z.Order > z.Points)
            return false;
        if (!problem.IsSurface || cellsWithData == problem.Shape.Count)
            return true;

        // A line with as many cells as its order is fixed whole, and as many such lines as the other order fix the
        // rest.
        Shape shape = problem.Shape;
        List<int> cells = shape.Where(problem.Likelihood.HasData);
        int fixedRows = LinesWith(z.Order, cells, shape.XAt);
        int fixedColumns = LinesWith(x.Order, cells, cell => shape.ZAt(cell)!.Value);
        if (fixedRows >= x.Order || fixedColumns >= z.Order)
            return true;

        // No product of polynomials may vanish on all the cells with data, as one does where they lie along a diagonal.
        // MathNet's SVD would build a square of those cells, so it is given the small triangle of a thin QR.
        Matrix<double> triangle = PolynomialsAt(cells, x, z).QR(QRMethod.Thin).R;
        Vector<double> singularValues = triangle.Svd(computeVectors: false).S;
        return singularValues[^1] > RankTolerance * singularValues[0];
    }

    private static int LinesWith(int fewestCells, List<int> cells, Func<int, int> lineOfCell) =>
        cells.CountBy(lineOfCell).Count(line => line.Value >= fewestCells);

    // A row for each cell with data, and a column for each product of a polynomial along x and one along z.
    private static Matrix<double> PolynomialsAt(List<int> cells, SmoothedAxis x, SmoothedAxis z)
    {
        double[] polynomialsX = Differences.Polynomials(x.Points, x.Order);
        double[] polynomialsZ = Differences.Polynomials(z.Points, z.Order);
        return Matrix<double>.Build.Dense(cells.Count, x.Order * z.Order, (row, column) =>
        {
            (int pointX, int pointZ) = Math.DivRem(cells[row], z.Points);
            (int degreeX, int degreeZ) = Math.DivRem(column, z.Order);
            return polynomialsX[degreeX * x.Points + pointX] * polynomialsZ[degreeZ * z.Points + pointZ];
        });
    }

    // Without a penalty along one axis, the line at each of its labels stands alone.
    private static void CheckEachLine(
        SmoothingProblem problem,
        Axis unpenalised,
        Func<int, int> labelOfCell,
        int cellsNeeded
    )
    {
        ILookup<int, int> cellsByLabel = problem.Shape.Where(problem.Likelihood.HasData).ToLookup(labelOfCell);
        List<int> thinLabels = [.. unpenalised.Labels.Where(label => cellsByLabel[label].Count() < cellsNeeded)];
        if (thinLabels.Count > 0)
            throw SmoothingErrors.TooFewCellsInLines(unpenalised, thinLabels);
    }
}
