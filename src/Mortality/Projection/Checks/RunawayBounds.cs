using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>
/// Warns where the uncertainty around a plausible forecast reaches futures that no population could have.
/// </summary>
/// <remarks>
/// On thin data the index is mostly noise, and a few ages load on it so heavily that their rates explode.
/// </remarks>
internal static class RunawayBounds
{
    private const double Level = 0.95;
    private const double DeviationsAtLevel = 1.96;

    // Enough to tell a wild interval from an ordinary one.
    private const int PathsJudged = 2_000;

    // As a share of the central life expectancy.
    private const double LargestGap = 0.25;

    /// <summary>Judges the last year, at either end of the first index's interval.</summary>
    public static Note[] NotesOn(LogRateForecast forecast)
    {
        double atLowIndex = AtDeviations(forecast, -DeviationsAtLevel);
        double atHighIndex = AtDeviations(forecast, DeviationsAtLevel);
        return Judge(forecast, atLowIndex, atHighIndex, "at the ends of k's 95% interval");
    }

    /// <summary>Judges the last year by the first few paths, since a bootstrap has no exact bounds.</summary>
    public static Note[] NotesOnBootstrap(LogRateForecast forecast, LogRateForecast[] replicates, long seed)
    {
        var sample = new double[PathsJudged];
        for (int path = 0; path < sample.Length; path++)
        {
            var scenario = Scenario.OnPath(replicates[path % replicates.Length], new PathSeed(seed, path), notes: []);
            sample[path] = RoughExpectancy.InLastYear(scenario);
        }

        (double[] lower, double[] upper) = OrderStatistics.CentralIntervals([sample], Level);
        return Judge(forecast, lower[0], upper[0], "at the ends of the bootstrap's 95% interval");
    }

    private static Note[] Judge(LogRateForecast forecast, double atOneEnd, double atOtherEnd, string ends)
    {
        double central = RoughExpectancy.OfCentral(forecast, forecast.LastYear);
        double widestGap = Math.Max(Math.Abs(atOneEnd - central), Math.Abs(atOtherEnd - central));
        if (widestGap <= LargestGap * central)
            return [];

        string message = Invariant(
            $"The projection's bounds run away: {ends} in {forecast.LastYear}, {RoughExpectancy.Name(forecast)} "
                + $"is about {atOneEnd:N0} and {atOtherEnd:N0}, against {central:N0}. "
                + $"Do not rely on its intervals or paths. {forecast.Advice}"
        );
        return [new Note(NoteKind.RunawayBounds, message)];
    }

    private static double AtDeviations(LogRateForecast forecast, double deviations)
    {
        double[] shocks = ExactBounds.ShocksGivenFirstIndex(forecast, deviations);
        return RoughExpectancy.InLastYear(Scenario.WithShocks(forecast, shocks, notes: []));
    }
}
