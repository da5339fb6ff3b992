using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>Judges whether a real population could follow a central forecast, whatever its model.</summary>
internal static class Plausibility
{
    private const double MostRise = 3;
    private const double HighestRate = 2;

    // No country has kept up so fast a fall at old ages for so long.
    private const double FastestFall = 0.04;
    private const int FirstOldAge = 65;
    private const int FewestYearsOfFall = 20;

    // Life expectancy may move by so many years, but fall by no more than this share, and gain this much more a year.
    private const double LargestMove = 5;
    private const double LargestShareLost = 0.2;
    private const double FastestGain = 0.5;

    /// <summary>A note that calls the forecast implausible, or none.</summary>
    public static Note[] NotesOn(LogRateForecast forecast)
    {
        List<string> symptoms = [.. SymptomsOfRates(forecast), .. SymptomsOfLifeExpectancy(forecast)];
        if (symptoms.Count == 0)
            return [];

        string message = Invariant(
            $"The projection is implausible: by {forecast.LastYear}, {string.Join("; ", symptoms)}. "
                + $"{CauseAndAdvice(forecast)}"
        );
        return [new Note(NoteKind.ImplausibleRates, message)];
    }

    private static List<string> SymptomsOfRates(LogRateForecast forecast)
    {
        List<string> symptoms = [];
        Add(Invariant($"rise more than {MostRise}-fold"), age => LogChange(forecast, age) > Math.Log(MostRise));
        Add(Invariant($"exceed {HighestRate}"), age =>
            forecast.Central(age, forecast.LastYear) > Math.Log(HighestRate)
        );
        Add($"fall by more than {Percent(FastestFall)} a year", age => FallsTooFast(forecast, age));
        return symptoms;

        void Add(string symptom, Func<int, bool> showsAt)
        {
            int[] ages = [.. forecast.Ages.Where(showsAt)];
            if (ages.Length > 0)
                symptoms.Add($"rates {symptom} at {Labelled("age", ages)}");
        }
    }

    /// <summary>Moderate changes at every age can add up to an absurd one, as after a pandemic's last year.</summary>
    private static string[] SymptomsOfLifeExpectancy(LogRateForecast forecast)
    {
        InclusiveRange years = forecast.ProjectedYears;
        double first = RoughExpectancy.OfCentral(forecast, years.First);
        double last = RoughExpectancy.OfCentral(forecast, years.Last);
        double lowest = first - Math.Min(LargestMove, LargestShareLost * first);
        double highest = first + LargestMove + FastestGain * years.Count;
        if (last >= lowest && last <= highest)
            return [];

        return [Invariant($"{RoughExpectancy.Name(forecast)} is {last:N1}, against {first:N1} at first")];
    }

    /// <summary>From the first projected year to the last.</summary>
    private static double LogChange(LogRateForecast forecast, int age) =>
        forecast.Central(age, forecast.LastYear) - forecast.Central(age, forecast.ProjectedYears.First);

    private static bool FallsTooFast(LogRateForecast forecast, int age)
    {
        int years = forecast.ProjectedYears.Count;
        if (age < FirstOldAge || years < FewestYearsOfFall)
            return false;

        double yearlyLogChange = LogChange(forecast, age) / (years - 1);
        return yearlyLogChange < Math.Log(1 - FastestFall);
    }

    private static string CauseAndAdvice(LogRateForecast forecast)
    {
        if (forecast.Honoured.Drift is not null)
            return "That follows from the drift that was set: check its sign and size, or shorten the horizon.";

        return $"{forecast.CauseOfImplausibility} {forecast.Advice}";
    }
}
