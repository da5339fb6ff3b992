namespace Mortality.Numerics;

/// <summary>The limit where a lambda is infinite: lines along its axis are polynomials, and every line goes on as one.</summary>
internal sealed class PolynomialContinuation : Continuation
{
    public PolynomialContinuation(GrowingAxis x, GrowingAxis z, double largestWeight)
        : base(x, z)
    {
        bool rigidX = x.Lambda >= z.Lambda;
        (GrowingAxis rigid, GrowingAxis soft) = rigidX ? (x, z) : (z, x);

        // A finite lambda is as good as infinite only if it outweighs both the other penalty and the data.
        double rivals = soft.Lambda * Math.Pow(4, soft.Order) + largestWeight;
        Error = double.IsInfinity(rigid.Lambda) ? 0 : rivals / rigid.Lambda * Math.Pow(rigid.Points, 2 * rigid.Order);

        // Each polynomial's coefficient goes on along the soft axis as noise of variance 1 / lambda, summed q times.
        double[] polynomials = Differences.Polynomials(rigid.Points, rigid.Order),
            walk = new double[soft.Points + 1];
        for (int d = 1; d < walk.Length; d++)
            walk[d] = walk[d - 1] + Math.Pow(Differences.Choose(d + soft.Order - 2, soft.Order - 1), 2) / soft.Lambda;
        for (int i = 0; i < Spread.Length; i++)
        {
            (int along, int across) = rigidX ? (i / z.Points, i % z.Points) : (i % z.Points, i / z.Points);
            for (int degree = 0; degree < rigid.Order; degree++)
                Spread[i] += Math.Pow(polynomials[degree * rigid.Points + along], 2) * walk[soft.Distance(across)];
        }
    }

    protected override void Continue(Span<double> surface)
    {
        for (int j = Z.Before; j < Z.Before + Z.Old; j++)
            ContinueLine(surface[j..], Z.Points, X);
        for (int i = 0; i < X.Points; i++)
            ContinueLine(surface[(i * Z.Points)..], 1, Z);
    }

    // Each new point makes its difference of order q vanish.
    private static void ContinueLine(Span<double> line, int stride, GrowingAxis axis)
    {
        double[] differences = Differences.Coefficients(axis.Order);
        for (int step = 0; step < axis.Before + axis.After; step++)
        {
            (int point, int inward) = step < axis.Before ? (axis.Before - 1 - step, 1) : (axis.Old + step, -1);
            double sum = 0;
            for (int k = 1; k <= axis.Order; k++)
                sum -= differences[k] * line[(point + inward * k) * stride];
            line[point * stride] = sum;
        }
    }
}
