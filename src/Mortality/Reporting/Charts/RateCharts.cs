using Mortality.Data;

namespace Mortality.Reporting;

/// <summary>Charts of observed or graduated death rates.</summary>
public static class RateCharts
{
    internal const string RateUnit = "Deaths per person-year (log scale)";

    /// <summary>A heat map of the rates.</summary>
    public static Chart PlotRates(this MortalityRates rates) =>
        HeatMaps.Of(
            Guard.NotNull(rates).Rates,
            rates is MortalityData ? "Observed death rates" : "Graduated death rates",
            SubjectOf(rates),
            RateUnit,
            ColourScale.Logarithmic
        );

    /// <summary>
    /// A heat map of the yearly fall of each rate, where cohort effects show as diagonals. It is clearest for a graduated
    /// surface.
    /// </summary>
    public static Chart PlotImprovement(this MortalityRates rates) =>
        Improvement(Guard.NotNull(rates).Rates, SubjectOf(rates));

    internal static string SubjectOf(MortalityRates rates) =>
        Canvas.Subject(
            Invariant($"{rates.Population}, {(rates.Sex == Sex.Total ? "both sexes" : Lower(rates.Sex) + "s")}"),
            rates.Notes
        );

    internal static Chart Improvement(Surface rates, string subject)
    {
        InclusiveRange years = rates.Z.Labels;
        if (years.Count < 2)
        {
            throw new InvalidOperationException(
                Invariant($"Improvement compares one {rates.Z.Name} with the next, but there is only {rates.Z}.")
            );
        }

        Surface later = rates.Slice(rates.X.Labels, new(years.First + 1, years.Last)),
            earlier = rates.Slice(rates.X.Labels, new(years.First, years.Last - 1));
        Surface fall = later.With([
            .. later.Cells.Zip(earlier.Cells, (now, before) =>
                now > 0 && before > 0 ? 100 * (1 - now / before) : double.NaN
            ),
        ]);
        return HeatMaps.Of(
            fall,
            "Yearly improvement of mortality",
            subject,
            "Fall of the rate (% a year)",
            ColourScale.CentredReversed
        );
    }
}
