namespace Mortality.Numerics;

/// <summary>The matrix D that takes differences of order q along n points, and its square D'D.</summary>
internal static class Differences
{
    /// <summary>One row of D: binomial coefficients with alternating signs, starting at +1.</summary>
    public static double[] Coefficients(int order)
    {
        var row = new double[order + 1];
        row[0] = 1;
        for (int k = 1; k <= order; k++)
            row[k] = -row[k - 1] * (order - k + 1) / k;
        return row;
    }

    /// <summary>The entry of D'D in row <paramref name="point"/> and column <c>point + offset</c>.</summary>
    public static double Square(ReadOnlySpan<double> coefficients, int points, int point, int offset)
    {
        int order = coefficients.Length - 1;
        double sum = 0;
        for (int row = Math.Max(0, point + offset - order); row <= Math.Min(point, points - order - 1); row++)
            sum += coefficients[point - row] * coefficients[point + offset - row];
        return sum;
    }

    /// <summary>The upper band of D'D: for each point, its entries at offsets 0 to q.</summary>
    public static double[] SquareBand(int points, int order)
    {
        double[] coefficients = Coefficients(order),
            band = new double[points * (order + 1)];
        for (int i = 0; i < band.Length; i++)
            band[i] = Square(coefficients, points, i / (order + 1), i % (order + 1));
        return band;
    }

    /// <summary>ln det+(D'D) = sum over j below q of ln(C(n + j, 2j + 1) / C(2j, j)).</summary>
    public static double LogPseudoDeterminant(int points, int order)
    {
        double sum = 0;
        for (int j = 0; j < order && points > order; j++)
            sum += Math.Log(Choose(points + j, 2 * j + 1) / Choose(2 * j, j));
        return sum;
    }

    /// <summary>
    /// Orthonormal polynomials of degree below q, which span D's null space: one after the other, n values each.
    /// </summary>
    public static double[] Polynomials(int points, int order)
    {
        var basis = new double[order * points];
        for (int degree = 0; degree < order; degree++)
        {
            Span<double> next = basis.AsSpan(degree * points, points);
            for (int i = 0; i < points; i++)
                next[i] = degree == 0 ? 1 : basis[(degree - 1) * points + i] * (i - (points - 1) / 2.0);
            Vectors.Orthonormalise(next, basis.AsSpan(0, degree * points));
        }

        return basis;
    }

    public static double Choose(int n, int k)
    {
        double product = 1;
        for (int i = 1; i <= k; i++)
            product = product * (n - k + i) / i;
        return product;
    }
}
