using Mortality.Data;
using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>Charts of observed or graduated death rates.</summary>
public static class RateCharts
{
    /// <summary>A heat map of the rates.</summary>
    public static Chart PlotRates(this MortalityRates rates)
    {
        ArgumentNullException.ThrowIfNull(rates);

        var map = new HeatMap(rates.Rates, ColourScale.Logarithmic)
        {
            Title = rates is MortalityData ? "Observed death rates" : "Graduated death rates",
            Subject = Subjects.Of(rates),
            Unit = Captions.DeathRate,
        };
        return map.ToChart();
    }

    /// <summary>
    /// A heat map of the yearly fall of each rate, in which eras stand upright and cohorts run along rising diagonals.
    /// A graduated surface is drawn as it is. Other rates would show little but noise, and are smoothed for it.
    /// </summary>
    public static Chart PlotImprovement(this MortalityRates rates)
    {
        ArgumentNullException.ThrowIfNull(rates);

        bool isSurface = rates is GraduatedRates { SurfaceFit: not null };
        Chart? smoothed = isSurface ? null : ImprovementChart.TryDrawSmoothed(rates, skipYears: [], default);
        return smoothed ?? ImprovementChart.Draw(rates.Rates, Subjects.Of(rates));
    }
}
