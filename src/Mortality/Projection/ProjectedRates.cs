using System.Numerics.Tensors;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>Turns projected log rates into rates, and refuses those that are too large to hold.</summary>
internal static class ProjectedRates
{
    /// <summary>The rates of every age in every projected year.</summary>
    /// <param name="logRatesIn">Gives the log rates of all the ages in a year.</param>
    public static Surface ToSurface(LogRateForecast forecast, Func<int, double[]> logRatesIn)
    {
        InclusiveRange years = forecast.ProjectedYears;
        var cells = new double[forecast.Ages.Count * years.Count];
        for (int t = 0; t < years.Count; t++)
        {
            double[] logRates = logRatesIn(years.First + t);
            for (int x = 0; x < logRates.Length; x++)
                cells[x * years.Count + t] = logRates[x];
        }

        Exponentiate(cells);
        return Surface.Own(forecast.Data.Shape.X, Axis.OfYears(years), cells);
    }

    /// <summary>In place.</summary>
    public static void Exponentiate(Span<double> values)
    {
        Vectors.Exp(values, values);
        if (!double.IsFinite(TensorPrimitives.Sum<double>(values)))
            throw ProjectionErrors.RatesOverflow();
    }

    /// <summary>In place, and quicker for the few dozen rates of one life table.</summary>
    public static void ExponentiateFew(Span<double> values)
    {
        bool isWithinReach = ShortExp.Compute(values, sign: 1, values);
        if (!isWithinReach)
            throw ProjectionErrors.RatesOverflow();
    }
}
