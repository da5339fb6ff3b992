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
        double[] lastLogRates = cells.LastLogRates(x => parameters.LogRate(x, t: cells.Years.Length - 1));
        return new ForecastInputs(parameters, lastLogRates, sigma);
    }
}
