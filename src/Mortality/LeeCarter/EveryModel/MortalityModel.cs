using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// A model fitted to death rates, and how well it fits the observed deaths. Only the library can derive from it.
/// </summary>
/// <remarks>
/// The statistics are those of Poisson deaths whatever the method, so fits to the same cells can be compared.
/// </remarks>
public abstract class MortalityModel
{
    private protected MortalityModel(MortalityRates data, IReadOnlyList<Note> notes)
    {
        Data = data;
        Ages = data.Ages;
        Years = data.Years;
        Notes = notes;
    }

    /// <summary>The rates that were fitted, after any pooling of thin top ages.</summary>
    public MortalityRates Data { get; }

    /// <summary>The fitted ages.</summary>
    public InclusiveRange Ages { get; }

    /// <summary>The years of the data, with any that were left out.</summary>
    public InclusiveRange Years { get; }

    /// <summary>The model's death rates. Missing in years that were left out.</summary>
    public abstract Surface FittedRates { get; }

    /// <summary>The log of the given rate less the log of the fitted one. Missing where either rate is.</summary>
    public Surface Residuals => field ??= ComputeResiduals();

    /// <summary>
    /// The signed roots of each cell's deviance. Missing without observed deaths and exposure, and in years that were
    /// left out.
    /// </summary>
    public Surface DevianceResiduals => field ??= FittedRates.With(InObservedCells(PoissonCounts.Residual));

    /// <summary>
    /// The Poisson deviance of the observed deaths. A cell without deaths adds twice its expected deaths.
    /// </summary>
    public double Deviance => PoissonCounts.TotalDeviance(Data.ObservedDeaths.Cells, ExpectedDeaths());

    /// <summary>The Poisson log-likelihood of the observed deaths.</summary>
    public double LogLikelihood => InObservedCells(PoissonCounts.LogLikelihood).Where(double.IsFinite).Sum();

    /// <summary>The number of free parameters.</summary>
    public abstract int Parameters { get; }

    /// <summary>Akaike's information criterion; lower is better.</summary>
    public double Aic => 2 * Parameters - 2 * LogLikelihood;

    /// <summary>The Bayesian information criterion; lower is better.</summary>
    public double Bic => Parameters * Math.Log(DevianceResiduals.Cells.Count(double.IsFinite)) - 2 * LogLikelihood;

    /// <summary>What was assumed, filled in or left out so far.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>The kind of model, as a report names it.</summary>
    internal abstract string Name { get; }

    /// <summary>
    /// The first period index in each year of the data, which a projection's <c>Kt</c> continues. A lower index means
    /// less mortality on the whole.
    /// </summary>
    internal abstract Curve FirstIndex { get; }

    /// <summary>Its parameters, under the names that a sheet gives them.</summary>
    internal abstract IEnumerable<(string Name, Curve Values)> NamedParameters { get; }

    /// <summary>The rates that it was given, with any earlier years that it does not use.</summary>
    internal virtual MortalityRates History => Data;

    /// <summary>The years that the caller had it leave out.</summary>
    internal abstract IReadOnlyCollection<int> SkipYears { get; }

    /// <summary>The same kind of model with the same choices, fitted to other rates.</summary>
    internal abstract MortalityModel FitAlike(MortalityRates rates, CancellationToken cancellationToken);

    /// <summary>The model's future, in the one form that bounds, paths and life tables are computed from.</summary>
    internal abstract LogRateForecast Forecast(ForecastRequest request);

    /// <summary>What a user should know about that forecast, such as a choice that had no effect.</summary>
    internal abstract IEnumerable<Note> NotesOnForecast(ForecastRequest request);

    /// <summary>Refits the model to redrawn deaths, for paths that carry the uncertainty of its parameters.</summary>
    /// <returns>Null if the model's shocks hold that uncertainty already.</returns>
    internal abstract IModelBootstrap? RunBootstrap(BootstrapOptions options, RunControl control);

    /// <summary>Missing residuals are left out.</summary>
    private protected static double SumOfSquares(Surface residuals) =>
        residuals.Cells.Where(double.IsFinite).Sum(residual => residual * residual);

    private Surface ComputeResiduals()
    {
        double[] given = LogRates.Of(Data);
        double[] residuals = [.. given.Zip(FittedRates.Cells, (logRate, fitted) => logRate - Math.Log(fitted))];
        return FittedRates.With(residuals);
    }

    /// <summary>Missing in the cells that were not observed, or not fitted.</summary>
    private double[] ExpectedDeaths()
    {
        double[] rates = FittedRates.Cells;
        double[] exposures = Data.Exposures.Cells;
        double[] observedRates = Data.ObservedRates.Cells;
        double[] expected = GC.AllocateUninitializedArray<double>(rates.Length);
        for (int cell = 0; cell < expected.Length; cell++)
            expected[cell] = double.IsNaN(observedRates[cell]) ? double.NaN : rates[cell] * exposures[cell];
        return expected;
    }

    /// <summary>A function of each cell's observed and expected deaths. Missing where either is.</summary>
    private double[] InObservedCells(Func<double, double, double> ofObservedAndExpected)
    {
        double[] deaths = Data.ObservedDeaths.Cells;
        double[] values = ExpectedDeaths();
        for (int cell = 0; cell < values.Length; cell++)
        {
            if (!double.IsNaN(values[cell]))
                values[cell] = ofObservedAndExpected(deaths[cell], values[cell]);
        }

        return values;
    }
}
