using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>Makes the life table of a calendar year in one scenario.</summary>
internal static class ScenarioPeriodTable
{
    /// <summary>The table from an age on, closed if the options ask for it.</summary>
    public static LifeTable Of(Scenario scenario, int year, int fromAge, LifeTableOptions options)
    {
        LogRateForecast forecast = scenario.Forecast;
        if (year < forecast.DataYears.First)
            throw ProjectionErrors.YearBeforeData(year, forecast.DataYears);
        if (year > forecast.LastYear)
            throw ProjectionErrors.YearBeyondProjection(year, forecast);
        if (options.TakesFromData(year, forecast.Data))
            return DataPeriodTable.Of(forecast.Data, year, fromAge, options, scenario.Notes);

        double[] rates = scenario.LogRatesIn(year);
        ProjectedRates.ExponentiateFew(rates);
        var period = new RatesByAge(forecast.Ages.First, rates, forecast.Data.HasOpenAgeGroup);
        if (options.Closure.IsKannisto)
        {
            KannistoCurve curve = YearClosure.FitToModelledRates(forecast.Data, year, rates, options.Closure);
            period = period.ClosedBy(curve, options.Closure);
        }

        TableOrigin origin = TableOrigin.Of(PeriodTables.TableName, year, scenario, options);
        return period.From(fromAge).ToTable(origin);
    }
}
