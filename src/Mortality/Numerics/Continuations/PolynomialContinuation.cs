namespace Mortality.Numerics;

/// <summary>
/// The continuation in the limit where a lambda is infinite: lines along its axis are polynomials, and every line
/// goes on as one.
/// </summary>
/// <remarks>
/// The axis with the larger lambda is the rigid one, and the other the soft one. An axis's order of differences is q.
/// For a finite lambda the limit is an approximation, and <see cref="RelativeError"/> says how good a one.
/// </remarks>
internal sealed class PolynomialContinuation : Continuation
{
    public PolynomialContinuation(GrowingGrid grid, double largestWeight)
        : base(grid)
    {
        bool isXRigid = grid.X.Lambda >= grid.Z.Lambda;
        GrowingAxis rigid = isXRigid ? grid.X : grid.Z;
        GrowingAxis soft = isXRigid ? grid.Z : grid.X;
        RelativeError = ErrorOfLimit(rigid, soft, largestWeight);

        double[] variances = VariancesByRigidPoint(rigid, soft);
        VariancesGivenOldCells = isXRigid ? variances : Vectors.Transposed(variances, rigid.Points);
    }

    public override double RelativeError { get; }

    protected override double[] VariancesGivenOldCells { get; }

    /// <remarks>
    /// Both axes go on alike. The surface is a polynomial along the rigid one, so carrying it on along the soft one
    /// with no new differences costs nothing in either penalty. The old columns grow first, so that every row then has
    /// old points to go on from.
    /// </remarks>
    protected override void Continue(Span<double> surface)
    {
        int rowLength = Grid.Z.Points;
        for (int column = Grid.Z.FirstOld; column <= Grid.Z.LastOld; column++)
            ContinueLine(surface[column..], stride: rowLength, Grid.X);
        for (int row = 0; row < Grid.X.Points; row++)
            ContinueLine(surface[(row * rowLength)..], stride: 1, Grid.Z);
    }

    /// <summary>
    /// The error of taking the rigid lambda as infinite: the strongest pull away from a polynomial, by the data and
    /// the soft penalty, over the rigid penalty's weakest resistance to it.
    /// </summary>
    /// <remarks>
    /// On n points, a penalty's nonzero eigenvalues lie between about <c>lambda / n^2q</c> and <c>lambda 4^q</c>.
    /// </remarks>
    private static double ErrorOfLimit(GrowingAxis rigid, GrowingAxis soft, double largestWeight)
    {
        if (double.IsInfinity(rigid.Lambda))
            return 0;

        double largestSoftEigenvalue = soft.Lambda * Math.Pow(4, soft.Order);
        double smallestRigidEigenvalue = rigid.Lambda / Math.Pow(rigid.Points, 2 * rigid.Order);
        return (largestWeight + largestSoftEigenvalue) / smallestRigidEigenvalue;
    }

    /// <summary>
    /// The new cells' own variances, with a row for each point of the rigid axis. A cell is a sum of orthonormal
    /// polynomials along that axis, whose coefficients wander independently along the soft one.
    /// </summary>
    private static double[] VariancesByRigidPoint(GrowingAxis rigid, GrowingAxis soft)
    {
        double[] polynomials = Differences.Polynomials(rigid.Points, rigid.Order);
        double[] coefficientVariances = VariancesByDistance(soft);
        var variances = new double[rigid.Points * soft.Points];
        for (int i = 0; i < rigid.Points; i++)
        {
            for (int degree = 0; degree < rigid.Order; degree++)
            {
                double square = Math.Pow(polynomials[degree * rigid.Points + i], 2);
                for (int j = 0; j < soft.Points; j++)
                    variances[i * soft.Points + j] += square * coefficientVariances[soft.Distance(j)];
            }
        }

        return variances;
    }

    /// <summary>
    /// A coefficient's variance at each distance from the old points. It goes on as noise of variance 1 / lambda,
    /// summed q times.
    /// </summary>
    /// <remarks>
    /// Summing q times carries one noise to its jth point with the factor <c>C(j + q - 2, q - 1)</c>. So the variance
    /// at distance d is the sum of those factors' squares for j from 1 to d, over lambda.
    /// </remarks>
    private static double[] VariancesByDistance(GrowingAxis soft)
    {
        var variances = new double[soft.Points + 1];
        for (int distance = 1; distance < variances.Length; distance++)
        {
            double effectOfFirstNoise = Differences.Binomial(distance + soft.Order - 2, soft.Order - 1);
            variances[distance] = variances[distance - 1] + Math.Pow(effectOfFirstNoise, 2) / soft.Lambda;
        }

        return variances;
    }

    private static void ContinueLine(Span<double> line, int stride, GrowingAxis axis)
    {
        double[] differences = Differences.Coefficients(axis.Order);
        for (int point = axis.FirstOld - 1; point >= 0; point--)
            Extrapolate(line, point * stride, stepInward: stride, differences);
        for (int point = axis.LastOld + 1; point < axis.Points; point++)
            Extrapolate(line, point * stride, stepInward: -stride, differences);
    }

    /// <summary>Gives a new point the value that makes its difference of order q vanish.</summary>
    private static void Extrapolate(Span<double> line, int position, int stepInward, double[] differences)
    {
        double value = 0;
        for (int k = 1; k < differences.Length; k++)
            value -= differences[k] * line[position + k * stepInward];
        line[position] = value;
    }
}
