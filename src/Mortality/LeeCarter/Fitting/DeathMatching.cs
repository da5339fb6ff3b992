using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// Lee and Carter's second stage: estimates each year's k again, so that its fitted deaths are the observed.
/// </summary>
internal static class DeathMatching
{
    /// <summary>Adjusts every year, or none if any has no such k. A note then names those years.</summary>
    public static ParameterFit Adjust(FitCells cells, ParameterFit fit)
    {
        double[] matchedK = MatchEachYear(cells, fit.Parameters);
        int[] unmatchedYears = cells.YearsWhere(t => double.IsNaN(matchedK[t]));
        if (unmatchedYears.Length > 0)
            return fit with { Notes = [.. fit.Notes, LeeCarterNotes.IndexNotAdjusted(unmatchedYears)] };

        LeeCarterParameters matched = fit.Parameters with { K = matchedK };
        return fit with { Parameters = matched.Centred() };
    }

    /// <summary>The k that gives each year's deaths, or NaN where there is none.</summary>
    private static double[] MatchEachYear(FitCells cells, LeeCarterParameters parameters)
    {
        int ages = cells.AgeCount;
        CellCounts counts = cells.CountsWith(cells.Data.ObservedDeaths.Cells);
        double[] deathsByYear = Vectors.Transposed(counts.Deaths, ages);
        double[] exposuresByYear = Vectors.Transposed(counts.Exposures, ages);

        double[] matchedK = Vectors.Filled(cells.Years.Length, double.NaN);
        var logDeathsAtZero = new double[ages];
        for (int t = 0; t < matchedK.Length; t++)
        {
            double deaths = TensorPrimitives.Sum<double>(deathsByYear.AsSpan(t * ages, ages));
            if (deaths == 0)
                continue;

            TensorPrimitives.Log<double>(exposuresByYear.AsSpan(t * ages, ages), logDeathsAtZero);
            TensorPrimitives.Add(logDeathsAtZero, parameters.A, logDeathsAtZero);
            var equation = new DeathsEquation(logDeathsAtZero, parameters.B, Math.Log(deaths));
            matchedK[t] = equation.NearestRoot(parameters.K[t]);
        }

        return matchedK;
    }
}
