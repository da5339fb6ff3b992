namespace Mortality.Numerics;

/// <summary>
/// The continuation in the limit where a lambda is infinite: lines along its axis are polynomials, and every line
/// goes on as one.
/// </summary>
/// <remarks>The axis with the larger lambda is the rigid one, and the other the soft one.</remarks>
internal sealed class PolynomialContinuation : Continuation
{
    public PolynomialContinuation(GrowingGrid grid, double largestWeight)
        : base(grid)
    {
        bool isXRigid = grid.X.Lambda >= grid.Z.Lambda;
        GrowingAxis rigid = isXRigid ? grid.X : grid.Z;
        GrowingAxis soft = isXRigid ? grid.Z : grid.X;
        Error = ErrorOfLimit(rigid, soft, largestWeight);

        double[] variances = VariancesByRigidPoint(rigid, soft);
        OwnVariances = isXRigid ? variances : Vectors.Transposed(variances, rigid.Points);
    }

    public override double Error { get; }

    protected override double[] OwnVariances { get; }

    // The old columns grow first, so that every row then has old points to go on from.
    protected override void Continue(Span<double> surface)
    {
        int rowLength = Grid.Z.Points;
        for (int column = Grid.Z.FirstOld; column <= Grid.Z.LastOld; column++)
            ContinueLine(surface[column..], stride: rowLength, Grid.X);
        for (int row = 0; row < Grid.X.Points; row++)
            ContinueLine(surface[(row * rowLength)..], stride: 1, Grid.Z);
    }

    // A finite lambda is as good as infinite only if it outweighs both the other penalty and the data.
    private static double ErrorOfLimit(GrowingAxis rigid, GrowingAxis soft, double largestWeight)
    {
        if (double.IsInfinity(rigid.Lambda))
            return 0;

        double rivals = soft.Lambda * Math.Pow(4, soft.Order) + largestWeight;
        return rivals / rigid.Lambda * Math.Pow(rigid.Points, 2 * rigid.Order);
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
