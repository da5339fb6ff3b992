using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>
/// The headline numbers of a result, as a <see cref="Sheet"/> of <c>name,value</c> rows. Later releases may add rows.
/// </summary>
public static class SummarySheets
{
    /// <summary>
    /// The ranges and the totals. Graduated rates add their roughness and, for a surface, the summary of its fit.
    /// </summary>
    public static Sheet ToSummarySheet(this MortalityRates rates) =>
        Of([
            .. Guard.NotNull(rates) is GraduatedRates { SurfaceFit: { } fit } ? RowsOf(fit) : [],
            .. rates is GraduatedRates graduated
                ? [("roughness_before", graduated.RoughnessBefore), ("roughness_after", graduated.RoughnessAfter)]
                : ((string, double)[])[],
            ("first_age", rates.Ages.First),
            ("last_age", rates.Ages.Last),
            ("first_year", rates.Years.First),
            ("last_year", rates.Years.Last),
            .. Totals(rates.Counts),
        ]);

    /// <summary>The numbers of records, and the totals.</summary>
    public static Sheet ToSummarySheet(this ExposureTally tally) =>
        Of([("lives", Guard.NotNull(tally).Lives), ("left_out", tally.LeftOut), .. Totals(tally.Counts)]);

    /// <summary>The lambdas, the edf, the dispersion, the deviance and the criteria.</summary>
    public static Sheet ToSummarySheet(this SmoothingFit fit) => Of(RowsOf(Guard.NotNull(fit)));

    /// <summary>The explained variance, the deviance, the log-likelihood, the parameters, AIC and BIC.</summary>
    public static Sheet ToSummarySheet(this LeeCarterModel model) => Of(RowsOf(Guard.NotNull(model)));

    /// <summary>The drift and sigma, then the summary of the model.</summary>
    public static Sheet ToSummarySheet(this MortalityProjection projection) =>
        Of([
            ("drift", Guard.NotNull(projection).Drift),
            ("sigma", projection.Sigma),
            .. RowsOf((LeeCarterModel)projection.Model),
        ]);

    /// <summary>The errors and the coverage.</summary>
    public static Sheet ToSummarySheet(this BacktestResult backtest) =>
        Of([
            ("bias", Guard.NotNull(backtest).Bias),
            ("mean_absolute_error", backtest.MeanAbsoluteError),
            ("log_rate_error", backtest.LogRateError),
            ("coverage", backtest.Coverage),
            ("forecasts", backtest.Rows.Count),
        ]);

    /// <summary>The ages, and life expectancy and the median age at death from the first.</summary>
    public static Sheet ToSummarySheet(this LifeTable table) =>
        Of([
            ("first_age", Guard.NotNull(table).Ages.First),
            ("last_age", table.Ages.Last),
            ("life_expectancy", table.LifeExpectancy(table.Ages.First)),
            ("median_age_at_death", table.AgeAtDeathQuantile(table.Ages.First, 0.5)),
        ]);

    /// <summary>The mean, the standard deviation and the usual quantiles.</summary>
    public static Sheet ToSummarySheet(this PathDistribution distribution) =>
        Of([
            ("paths", Guard.NotNull(distribution).Count),
            ("mean", distribution.Mean),
            ("standard_deviation", distribution.StandardDeviation),
            .. ((double[])[0.005, 0.025, 0.5, 0.975, 0.995]).Select(probability =>
                (Invariant($"quantile_{probability}"), distribution.Quantile(probability))
            ),
        ]);

    private static Sheet Of(IEnumerable<(string Name, double Value)> rows) =>
        Sheet.FromValues(rows.Select(row => KeyValuePair.Create(row.Name, row.Value)));

    private static (string, double)[] Totals(Observations? counts) =>
        [
            ("deaths", counts?.Amounts.Where(double.IsFinite).Sum() ?? 0),
            ("exposure", counts?.Bases.Where(double.IsFinite).Sum() ?? 0),
        ];

    private static (string, double)[] RowsOf(SmoothingFit fit) =>
        [
            .. fit is SmoothedSurface surface
                ? [("lambda_x", surface.LambdaX), ("lambda_z", surface.LambdaZ)]
                : ((string, double)[])[("lambda", fit.Solution.LambdaX)],
            ("edf", fit.Edf),
            ("dispersion", fit.Dispersion),
            ("deviance", fit.Deviance),
            ("aic", fit.Aic),
            ("bic", fit.Bic),
            ("gcv", fit.Gcv),
            ("reml", fit.Reml),
        ];

    private static (string, double)[] RowsOf(LeeCarterModel model) =>
        [
            ("explained_variance", model.ExplainedVariance),
            ("deviance", model.Deviance),
            ("log_likelihood", model.LogLikelihood),
            ("parameters", model.Parameters),
            ("aic", model.Aic),
            ("bic", model.Bic),
        ];
}
