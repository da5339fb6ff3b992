using Mortality.Data;

namespace Mortality.LeeCarter;

/// <summary>What a forecast takes from one fit: the model's own, or a bootstrap replicate's.</summary>
/// <param name="LastLogRates">
/// The log rates that the fit was given in its last year, and fitted ones where those are missing.
/// </param>
/// <param name="Sigma">The standard deviation of k's yearly change.</param>
internal sealed record ForecastInputs(LeeCarterParameters Parameters, double[] LastLogRates, double Sigma)
{
    public static ForecastInputs Of(FitCells cells, LeeCarterParameters parameters)
    {
        double sigma = RandomWalk.Estimate(cells.Years, parameters.K).Sigma;
        return new ForecastInputs(parameters, LastLogRatesOf(cells, parameters), sigma);
    }

    private static double[] LastLogRatesOf(FitCells cells, LeeCarterParameters parameters)
    {
        int last = cells.Years.Length - 1;
        double[] rates = cells.Data.Rates.Column(cells.Years[last]).Cells;
        double[] exposures = cells.Data.Exposures.Column(cells.Years[last]).Cells;
        var logRates = new double[rates.Length];
        for (int x = 0; x < rates.Length; x++)
        {
            if (double.IsNaN(rates[x]))
                logRates[x] = parameters.LogRate(x, last);
            else
                logRates[x] = Math.Log(LogRates.Positive(rates[x], exposures[x]));
        }

        return logRates;
    }
}
