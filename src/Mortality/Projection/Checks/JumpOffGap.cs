using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>
/// Warns where a projection starts from fitted rates that are far from the ones that the model was given.
/// </summary>
internal static class JumpOffGap
{
    // In years of life expectancy at the first age.
    private const double LargestUnremarkedGap = 1;

    public static Note[] NotesOn(LogRateForecast forecast)
    {
        double byFit = RoughExpectancy.OfCentral(forecast, forecast.JumpOffYear);
        double byData = RoughExpectancy.OfLogRates(forecast, GivenLogRates(forecast));
        if (Math.Abs(byFit - byData) <= LargestUnremarkedGap)
            return [];

        return [NoteOnGap(forecast, byFit, byData)];
    }

    private static Note NoteOnGap(LogRateForecast forecast, double byFit, double byData)
    {
        string finding = Invariant(
            $"In {forecast.JumpOffYear}, {RoughExpectancy.Name(forecast)} is {byFit:F1} by the fitted rates and "
                + $"{byData:F1} by the given ones. The projection inherits that gap."
        );
        Remedy[] remedies = forecast.IsRandomWalk ? [Remedy.JumpOffFromObserved] : [];
        return new Note(NoteKind.JumpOffGap, new Diagnosis(finding, remedies));
    }

    /// <remarks>
    /// Zero rates count as they are, or a small population would always seem to be misfitted. Only the last must be
    /// positive, since it is open. A rate that cannot be used stays fitted.
    /// </remarks>
    private static double[] GivenLogRates(LogRateForecast forecast)
    {
        Curve rates = forecast.Data.Rates.Column(forecast.JumpOffYear);
        return [.. forecast.Ages.Select(LogRateAt)];

        double LogRateAt(int age)
        {
            bool isUsable = age < forecast.Ages.Last ? rates[age] >= 0 : rates[age] > 0;
            return isUsable ? Math.Log(rates[age]) : forecast.Central(age, forecast.JumpOffYear);
        }
    }
}
