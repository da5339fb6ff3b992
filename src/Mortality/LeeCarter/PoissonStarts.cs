using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// Where a Poisson fit starts: at each age's overall rate, with b at 0, and k a pattern of what those rates leave unexplained.
/// </summary>
internal static class PoissonStarts
{
    // A pattern with this share of the squared residuals leaves no room for a rival maximum.
    private const double Dominant = 0.75;

    /// <summary>
    /// The leading singular vector of the Pearson residuals. Unless it is dominant, also the second, mixtures of the two, and a
    /// straight line.
    /// </summary>
    public static IEnumerable<Estimates> For(FitCells cells, double[] deaths, double[] exposures)
    {
        int years = cells.Years.Length;
        double[] a = new double[cells.Ages],
            residuals = new double[deaths.Length];
        for (int x = 0; x < a.Length; x++)
        {
            double rate =
                TensorPrimitives.Sum<double>(deaths.AsSpan(x * years, years))
                / TensorPrimitives.Sum<double>(exposures.AsSpan(x * years, years));
            a[x] = Math.Log(rate);
            for (int i = x * years; i < (x + 1) * years; i++)
            {
                residuals[i] =
                    exposures[i] > 0 ? (deaths[i] - rate * exposures[i]) / Math.Sqrt(rate * exposures[i]) : 0;
            }
        }

        double squares = TensorPrimitives.SumOfSquares<double>(residuals);
        if (squares <= 1e-26 * TensorPrimitives.Sum<double>(deaths))
            throw FitCells.NoChange();
        double[] first = TakeLeading(residuals, a.Length);
        yield return From(first);
        if (TensorPrimitives.SumOfSquares<double>(first) >= Dominant * squares)
            yield break;

        double[] second = TakeLeading(residuals, a.Length);
        yield return From(second);
        yield return From([.. first.Zip(second, (one, other) => one + other)]);
        yield return From([.. first.Zip(second, (one, other) => one - other)]);
        yield return From([.. cells.Years.Select(year => (double)(cells.Years[years / 2] - year))]);

        Estimates From(double[] k) => new([.. a], new double[a.Length], [.. k]);
    }

    // Returns the leading right singular vector, times its value, and removes its part from the matrix.
    private static double[] TakeLeading(double[] matrix, int rows)
    {
        var pair = new LeadingPair(rows, matrix.Length / rows) { Tolerance = 1e-3 };
        pair.Update(matrix);
        for (int x = 0; x < rows; x++)
            Vectors.AddScaled(matrix.AsSpan(x * pair.Right.Length, pair.Right.Length), pair.Right, -pair.Left[x]);
        return pair.Right;
    }
}
