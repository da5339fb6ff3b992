using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// A model fitted to death rates, and how well it fits the observed deaths. Only the library can derive from it.
/// </summary>
/// <remarks>The statistics are those of Poisson deaths whatever the method, so fits to the same cells can be compared.</remarks>
public abstract class MortalityModel
{
    private protected MortalityModel(MortalityRates data, IReadOnlyList<Note> notes) =>
        (Data, Ages, Years, Notes) = (data, data.Ages, data.Years, notes);

    /// <summary>The rates that were fitted, after any pooling of thin top ages.</summary>
    public MortalityRates Data { get; }

    /// <summary>The fitted ages.</summary>
    public InclusiveRange Ages { get; }

    /// <summary>The years of the data, with any that were left out.</summary>
    public InclusiveRange Years { get; }

    /// <summary>The model's death rates. Missing in years that were left out.</summary>
    public abstract Surface FittedRates { get; }

    /// <summary>The log of the given rate less the log of the fitted one. Missing where either rate is.</summary>
    public Surface Residuals =>
        field ??= FittedRates.With([
            .. LogRates.Of(Data).Zip(FittedRates.Cells, (log, fitted) => log - Math.Log(fitted)),
        ]);

    /// <summary>
    /// The signed roots of each cell's deviance. Missing without observed deaths and exposure, and in years that were left out.
    /// </summary>
    public Surface DevianceResiduals => field ??= FittedRates.With(ByCell(PoissonCounts.Residual));

    /// <summary>The Poisson deviance of the observed deaths. A cell without deaths adds twice its expected deaths.</summary>
    public double Deviance => DevianceResiduals.Cells.Where(double.IsFinite).Sum(residual => residual * residual);

    /// <summary>The Poisson log-likelihood of the observed deaths.</summary>
    public double LogLikelihood => ByCell(PoissonCounts.LogLikelihood).Where(double.IsFinite).Sum();

    /// <summary>The number of free parameters.</summary>
    public abstract int Parameters { get; }

    /// <summary>Akaike's information criterion; lower is better.</summary>
    public double Aic => 2 * Parameters - 2 * LogLikelihood;

    /// <summary>The Bayesian information criterion; lower is better.</summary>
    public double Bic => Parameters * Math.Log(DevianceResiduals.Cells.Count(double.IsFinite)) - 2 * LogLikelihood;

    /// <summary>What was assumed, filled in or left out so far.</summary>
    public IReadOnlyList<Note> Notes { get; }

    private double[] ByCell(Func<double, double, double> ofDeathsAndMean) =>
        [
            .. FittedRates.Cells.Select(
                (rate, i) =>
                    Data.IsObserved(i) && !double.IsNaN(rate)
                        ? ofDeathsAndMean(Data.ObservedDeaths.Cells[i], rate * Data.Exposures.Cells[i])
                        : double.NaN
            ),
        ];
}
