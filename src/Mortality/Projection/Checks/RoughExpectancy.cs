using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>
/// Period life expectancy at a forecast's first age, at a constant force, as the checks judge by it. It refuses no
/// rates, however absurd.
/// </summary>
/// <remarks>
/// Unless the last age is an open group, it counts only the years lived within the forecast's ages. Lives that went on
/// for ever at the rate of age 64 would say nothing about the forecast.
/// </remarks>
internal static class RoughExpectancy
{
    // Far beyond any real log rate, and near enough for every sum to stay finite.
    private const double FurthestLogRate = 50;

    /// <summary>What messages call it.</summary>
    public static string Name(LogRateForecast forecast)
    {
        InclusiveRange ages = forecast.Ages;
        if (forecast.Data.HasOpenAgeGroup)
            return Invariant($"life expectancy at {ages.First}");

        return Invariant($"life expectancy from {ages.First} to {ages.Last + 1}");
    }

    public static double OfCentral(LogRateForecast forecast, int year)
    {
        var logRates = new double[forecast.Ages.Count];
        forecast.WriteCentralYear(year, logRates);
        return OfLogRates(forecast, logRates);
    }

    public static double InLastYear(Scenario scenario) =>
        OfLogRates(scenario.Forecast, scenario.LogRatesIn(scenario.Forecast.LastYear));

    public static double OfLogRates(LogRateForecast forecast, double[] logRates)
    {
        double[] rates = Array.ConvertAll(logRates, logRate => Math.Clamp(logRate, -FurthestLogRate, FurthestLogRate));
        Vectors.Exp(rates, rates);

        int firstAge = forecast.Ages.First;
        var origin = new TableOrigin(Name: "", Year: null, DeathAssumption.ConstantForce, Sex.Total, Notes: []);
        LifeTable table = TableBuilder.FromRates(firstAge, rates, lastIsOpen: true, origin);
        if (forecast.Data.HasOpenAgeGroup)
            return table.LifeExpectancy(firstAge);

        return table.TemporaryLifeExpectancy(firstAge, years: rates.Length);
    }
}
