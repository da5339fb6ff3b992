using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>Charts of forecasts, and of what is computed from them.</summary>
public static class ForecastCharts
{
    /// <summary>The fitted k, and a fan of its future out to a level.</summary>
    public static Chart PlotKt(this MortalityProjection projection, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(projection);
        Guard.Probability(level);

        return FanCharts.DrawIndex(projection, level);
    }

    /// <summary>The observed rates of up to six ages, and a fan of each one's future out to a level.</summary>
    public static Chart PlotRates(this MortalityProjection projection, IEnumerable<int> ages, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(ages);
        int[] oldestFirst = [.. ages.Distinct().OrderDescending()];
        Guard.Between(oldestFirst.Length, 1, Colours.Series.Count, "The number of ages");
        ArgumentNullException.ThrowIfNull(projection);
        Guard.Probability(level);

        return FanCharts.DrawRates(projection, oldestFirst, level);
    }

    /// <summary>Observed life expectancy, and a fan of its future.</summary>
    public static Chart Plot(this LifeExpectancyForecast forecast) =>
        FanCharts.DrawLifeExpectancy(Guard.NotNull(forecast));

    /// <summary>The forecast from each origin, and the interval of the first, against what happened.</summary>
    public static Chart Plot(this BacktestResult backtest) => BacktestChart.Draw(Guard.NotNull(backtest));

    /// <summary>
    /// The share still alive at each age, for this table and any others, from the first age that they all have.
    /// </summary>
    public static Chart PlotSurvival(this LifeTable table, params IEnumerable<LifeTable> others)
    {
        ArgumentNullException.ThrowIfNull(table);
        ArgumentNullException.ThrowIfNull(others);
        LifeTable[] tables = [table, .. others.Select(other => Guard.NotNull(other, nameof(others)))];
        Guard.Between(tables.Length, 1, Colours.Series.Count, "The number of tables");

        return SurvivalChart.Draw(tables);
    }

    /// <summary>A histogram over the paths, with the mean and the 99.5% quantile marked.</summary>
    /// <param name="quantity">What the values are, with their unit, for the axis.</param>
    public static Chart Plot(this PathDistribution distribution, string quantity = "Value") =>
        DistributionChart.Draw(Guard.NotNull(distribution), Guard.NotNull(quantity));
}
