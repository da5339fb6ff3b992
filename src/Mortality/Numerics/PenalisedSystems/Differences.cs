namespace Mortality.Numerics;

/// <summary>The matrix D that takes differences of order q along n points, and its square D'D.</summary>
/// <remarks>D has n - q rows. Row r holds the q + 1 <see cref="Coefficients"/>, from column r on.</remarks>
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

    /// <summary>The upper band of D'D: for each point, its entries at offsets 0 to q from the diagonal.</summary>
    public static double[] SquareBand(int points, int order)
    {
        double[] coefficients = Coefficients(order);
        int width = order + 1;
        var band = new double[points * width];
        for (int point = 0; point < points; point++)
        {
            for (int offset = 0; offset < width; offset++)
                band[point * width + offset] = SquareEntry(coefficients, points, point, point + offset);
        }

        return band;
    }

    /// <summary><c>ln det+(D'D) = sum ln(C(n + j, 2j + 1) / C(2j, j))</c>, over j below q.</summary>
    public static double LogPseudoDeterminant(int points, int order)
    {
        if (points <= order)
            return 0;

        double sum = 0;
        for (int j = 0; j < order; j++)
            sum += Math.Log(Binomial(points + j, 2 * j + 1) / Binomial(2 * j, j));
        return sum;
    }

    /// <summary>
    /// Orthonormal polynomials of degree below q, which span D's null space: one after the other, n values each.
    /// </summary>
    public static double[] Polynomials(int points, int order)
    {
        var basis = new double[order * points];
        double centre = (points - 1) / 2.0;
        for (int degree = 0; degree < order; degree++)
        {
            // Each starts as the one before it times x, which raises the degree by 1.
            Span<double> polynomial = basis.AsSpan(degree * points, points);
            for (int i = 0; i < points; i++)
                polynomial[i] = degree == 0 ? 1 : basis[(degree - 1) * points + i] * (i - centre);

            ReadOnlySpan<double> lowerDegrees = basis.AsSpan(0, degree * points);
            Vectors.Orthonormalise(polynomial, lowerDegrees);
        }

        return basis;
    }

    /// <summary><c>C(n, k)</c>, the number of ways to choose k things out of n.</summary>
    public static double Binomial(int n, int k)
    {
        double product = 1;
        for (int i = 1; i <= k; i++)
            product = product * (n - k + i) / i;
        return product;
    }

    /// <summary><c>(D'D)[i, j] = sum D[r, i] D[r, j]</c>, over the rows r that reach both i and a later j.</summary>
    private static double SquareEntry(ReadOnlySpan<double> coefficients, int points, int i, int j)
    {
        int order = coefficients.Length - 1;
        int firstRow = Math.Max(0, j - order);
        int lastRow = Math.Min(i, points - order - 1);
        double sum = 0;
        for (int row = firstRow; row <= lastRow; row++)
            sum += coefficients[i - row] * coefficients[j - row];
        return sum;
    }
}
