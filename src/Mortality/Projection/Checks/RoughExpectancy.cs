using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>
/// Period life expectancy at the first age, as the checks on a forecast judge by it: at a constant force, with the last
/// age open. It refuses no rates, however absurd.
/// </summary>
internal static class RoughExpectancy
{
    // Far beyond any real log rate, and near enough for every sum to stay finite.
    private const double FurthestLogRate = 50;

    public static double OfCentral(LogRateForecast forecast, int year)
    {
        var logRates = new double[forecast.Ages.Count];
        forecast.WriteCentralYear(year, logRates);
        return OfLogRates(logRates);
    }

    public static double OfLogRates(double[] logRates)
    {
        double[] rates = Array.ConvertAll(logRates, logRate => Math.Clamp(logRate, -FurthestLogRate, FurthestLogRate));
        Vectors.Exp(rates, rates);

        // The ages themselves make no difference at a constant force.
        var origin = new TableOrigin(Name: "", Year: null, DeathAssumption.ConstantForce, Sex.Total, Notes: []);
        return TableBuilder.FromRates(firstAge: 0, rates, lastIsOpen: true, origin).LifeExpectancy(age: 0);
    }
}
