using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>
/// Warns where a quantile of the first index is no stress on pensioners' rates. Another index can outweigh it there, as
/// in Plat's full form on all ages, and a low quantile then makes an annuity cheaper.
/// </summary>
internal static class WeakScenario
{
    private const int FirstOldAge = 65;

    // Between an age's log rate and the first index. Below it, the scenario has less than half of that age's stress.
    private const double LeastCorrelation = 0.5;

    /// <summary>Judges the last year.</summary>
    public static Note[] NotesOn(LogRateForecast forecast)
    {
        IEnumerable<int> oldAges = forecast.Ages.Where(age => age >= FirstOldAge);
        int[] ages = [.. oldAges.Where(age => ExactBounds.CorrelationWithFirstIndex(forecast, age) < LeastCorrelation)];
        if (ages.Length == 0)
            return [];

        string message =
            $"At {Labelled("age", ages)} the rates follow k weakly, or move against it, so a quantile of k is no "
            + "stress there and may point the wrong way. Take the quantiles of an annuity from simulated paths.";
        return [new Note(NoteKind.WeakScenario, message)];
    }
}
