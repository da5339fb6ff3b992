using Mortality.Data;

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
    /// A heat map of the yearly fall of each rate, where cohort effects show as diagonals. It is clearest for a
    /// graduated surface.
    /// </summary>
    public static Chart PlotImprovement(this MortalityRates rates)
    {
        ArgumentNullException.ThrowIfNull(rates);

        return ImprovementChart.Draw(rates.Rates, Subjects.Of(rates));
    }
}
