using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// Where a Poisson fit starts: at each age's overall rate, with b at 0, and k a pattern over the years of what those
/// rates leave unexplained.
/// </summary>
internal static class PoissonStarts
{
    // A pattern with this share of the squared residuals leaves no room for a rival maximum.
    private const double DominantShare = 0.75;

    // Squared residuals that are this small beside the deaths are only rounding.
    private const double RelativeRounding = 1e-26;

    // A start need not be exact.
    private const double PatternTolerance = 1e-3;

    public static List<LeeCarterParameters> For(FitCells cells, CellCounts counts)
    {
        double[] rates = OverallRates(cells, counts);
        double[] residuals = PearsonResiduals(cells, counts, rates);
        double squares = TensorPrimitives.SumOfSquares<double>(residuals);
        if (squares <= RelativeRounding * TensorPrimitives.Sum<double>(counts.Deaths))
            throw LeeCarterErrors.RatesNeverChange();

        double[] a = Array.ConvertAll(rates, Math.Log);
        var b = new double[a.Length];
        return PatternsOfK(cells, residuals, squares).ConvertAll(k => new LeeCarterParameters(a, b, k));
    }

    /// <summary>
    /// The leading singular vector of the residuals. Unless it is dominant, also the second, two mixtures of them, and
    /// a straight line.
    /// </summary>
    private static List<double[]> PatternsOfK(FitCells cells, double[] residuals, double squares)
    {
        double[] first = ExtractLeadingPattern(cells, residuals);
        if (TensorPrimitives.SumOfSquares<double>(first) >= DominantShare * squares)
            return [first];

        double[] second = ExtractLeadingPattern(cells, residuals);
        double[] sum = [.. first.Zip(second, (one, other) => one + other)];
        double[] difference = [.. first.Zip(second, (one, other) => one - other)];
        int middleYear = cells.Years[cells.Years.Length / 2];
        double[] line = Array.ConvertAll(cells.Years, year => (double)(middleYear - year));
        return [first, second, sum, difference, line];
    }

    /// <summary>Each age's deaths over its exposure, in all the years together.</summary>
    private static double[] OverallRates(FitCells cells, CellCounts counts)
    {
        var rates = new double[cells.AgeCount];
        for (int x = 0; x < rates.Length; x++)
        {
            double deaths = TensorPrimitives.Sum<double>(cells.Row(counts.Deaths, x));
            double exposure = TensorPrimitives.Sum<double>(cells.Row(counts.Exposures, x));
            rates[x] = deaths / exposure;
        }

        return rates;
    }

    /// <summary><c>(D - expected) / sqrt(expected)</c> at those rates, and 0 in cells without exposure.</summary>
    private static double[] PearsonResiduals(FitCells cells, CellCounts counts, double[] rates)
    {
        var residuals = new double[counts.Deaths.Length];
        for (int x = 0; x < rates.Length; x++)
        {
            ReadOnlySpan<double> deaths = cells.Row(counts.Deaths, x);
            ReadOnlySpan<double> exposures = cells.Row(counts.Exposures, x);
            Span<double> row = cells.Row(residuals, x);
            PoissonCounts.PearsonResiduals(deaths, exposures, rates[x], row);
        }

        return residuals;
    }

    /// <summary>
    /// Returns the leading right singular vector, times its value, and removes its part from the matrix.
    /// </summary>
    private static double[] ExtractLeadingPattern(FitCells cells, double[] matrix)
    {
        var pair = new LeadingPair(cells.AgeCount, cells.Years.Length) { Tolerance = PatternTolerance };
        pair.Update(matrix);
        for (int x = 0; x < cells.AgeCount; x++)
            Vectors.AddScaled(cells.Row(matrix, x), pair.Right, -pair.Left[x]);

        return pair.Right;
    }
}
