using Mortality.Data;

namespace Mortality.LeeCarter;

/// <summary>One set of estimates, with what a projection needs besides.</summary>
/// <param name="LastLogRates">The log rates that the fit was given in its last year; fitted ones where those are missing.</param>
/// <param name="UnshiftedK">k as it was fitted, which gives the replicate's own sigma.</param>
internal sealed record Replicate(Estimates Estimates, double[] LastLogRates, double[] UnshiftedK)
{
    public static Replicate Of(FitCells cells, Estimates estimates)
    {
        double[] rates = cells.Data.Rates.Column(cells.Years[^1]).Cells,
            exposures = cells.Data.Exposures.Column(cells.Years[^1]).Cells;
        return new(
            estimates,
            [
                .. rates.Select(
                    (rate, x) =>
                        double.IsNaN(rate)
                            ? estimates.A[x] + estimates.B[x] * estimates.K[^1]
                            : Math.Log(LogRates.Positive(rate, exposures[x]))
                ),
            ],
            [.. estimates.K]
        );
    }
}
