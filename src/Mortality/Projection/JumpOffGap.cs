using Mortality.LeeCarter;
using Mortality.Numerics;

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
        int firstAge = forecast.Ages.First;
        double[] fitted = FittedRates(forecast);
        double[] given = GivenRates(forecast, fallback: fitted);
        double byFit = LifeExpectancy(firstAge, fitted);
        double byData = LifeExpectancy(firstAge, given);
        if (Math.Abs(byFit - byData) <= LargestUnremarkedGap)
            return [];

        return [NoteOnGap(forecast.JumpOffYear, firstAge, byFit, byData)];
    }

    private static Note NoteOnGap(int year, int age, double byFit, double byData)
    {
        string finding = Invariant(
            $"In {year} the fitted rates give a life expectancy of {byFit:F1} at age {age}, and the given rates "
                + $"{byData:F1}. The projection inherits that gap."
        );
        return new Note(NoteKind.JumpOffGap, new Diagnosis(finding, Remedy.JumpOffFromObserved));
    }

    private static double[] FittedRates(LogRateForecast forecast)
    {
        var rates = new double[forecast.Ages.Count];
        forecast.WriteCentralYear(forecast.JumpOffYear, rates);
        Vectors.Exp(rates, rates);
        return rates;
    }

    /// <remarks>
    /// Zero rates count as they are, or a small population would always seem to be misfitted. Only the last must be
    /// positive, since it is open.
    /// </remarks>
    private static double[] GivenRates(LogRateForecast forecast, double[] fallback)
    {
        double[] rates = forecast.Data.Rates.Column(forecast.JumpOffYear).ToArray();
        for (int x = 0; x < rates.Length; x++)
        {
            bool isLastAndZero = x == rates.Length - 1 && rates[x] == 0;
            if (double.IsNaN(rates[x]) || isLastAndZero)
                rates[x] = fallback[x];
        }

        return rates;
    }

    private static double LifeExpectancy(int firstAge, double[] rates)
    {
        var origin = new TableOrigin(Name: "", Year: null, DeathAssumption.ConstantForce, Sex.Total, Notes: []);
        return TableBuilder.FromRates(firstAge, rates, lastIsOpen: true, origin).LifeExpectancy(firstAge);
    }
}
