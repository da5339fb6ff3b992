using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// Lee and Carter's second stage: estimates each year's k again, so that its fitted deaths are the observed.
/// </summary>
internal static class DeathMatching
{
    // A k runs away if its drift would multiply the rate of some age by more than this within so many years.
    private const double MostGrowth = 10;
    private const int YearsOfGrowth = 30;

    /// <summary>
    /// Adjusts every year. If any has no such k, or the new k runs away, it adjusts none, with a note.
    /// </summary>
    public static ParameterFit Adjust(FitCells cells, ParameterFit fit)
    {
        double[] matchedK = MatchEachYear(cells, fit.Parameters);
        int[] unmatchedYears = cells.YearsWhere(t => double.IsNaN(matchedK[t]));
        if (unmatchedYears.Length > 0)
            return fit with { Notes = [.. fit.Notes, LeeCarterNotes.IndexNotAdjusted(unmatchedYears)] };

        LeeCarterParameters matched = fit.Parameters with { K = matchedK };
        double logGrowth = LargestLogGrowth(cells, matched);
        bool runsAway = logGrowth > Math.Log(MostGrowth) && logGrowth > LargestLogGrowth(cells, fit.Parameters);
        if (!runsAway)
            return fit with { Parameters = matched.Centred() };

        Note note = LeeCarterNotes.MatchedIndexRunsAway(MostGrowth, YearsOfGrowth);
        return fit with { Notes = [.. fit.Notes, note] };
    }

    /// <summary><c>max over x of 30 b(x) drift</c>.</summary>
    /// <remarks>
    /// On short or noisy data, b may be near 0 at the ages with the most deaths. Only a far k then matches them, and
    /// the other ages follow it.
    /// </remarks>
    private static double LargestLogGrowth(FitCells cells, LeeCarterParameters parameters)
    {
        double drift = RandomWalk.DriftOf(cells.Years, parameters.K);
        return parameters.B.Max(b => YearsOfGrowth * b * drift);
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
