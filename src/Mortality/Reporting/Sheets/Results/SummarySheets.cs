using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Models;
using Mortality.Projection;
using Mortality.Valuation;
using NamedValues = System.Collections.Generic.OrderedDictionary<string, double>;

namespace Mortality.Reporting;

/// <summary>
/// The headline numbers of a result, as a <see cref="Sheet"/> of <c>name,value</c> rows. Later releases may add rows.
/// </summary>
public static partial class SummarySheets
{
    private static readonly double[] UsualQuantiles = [0.005, 0.025, 0.5, 0.975, 0.995];

    /// <summary>
    /// The ranges and the totals. Graduated rates add their roughness and, for a surface, the summary of its fit.
    /// </summary>
    public static Sheet ToSummarySheet(this MortalityRates rates)
    {
        ArgumentNullException.ThrowIfNull(rates);

        NamedValues graduation = rates is GraduatedRates graduated ? GraduationRows(graduated) : [];
        var ranges = new NamedValues
        {
            ["first_age"] = rates.Ages.First,
            ["last_age"] = rates.Ages.Last,
            ["first_year"] = rates.Years.First,
            ["last_year"] = rates.Years.Last,
        };
        return SummaryOf([.. graduation, .. ranges, .. TotalRows(rates.Counts)], Origins.Of(rates));
    }

    /// <summary>The numbers of records, and the totals.</summary>
    public static Sheet ToSummarySheet(this ExposureTally tally)
    {
        ArgumentNullException.ThrowIfNull(tally);

        var records = new NamedValues { ["lives"] = tally.Lives, ["left_out"] = tally.LeftOut };
        return SummaryOf([.. records, .. TotalRows(tally.Counts)], Origins.Of(tally));
    }

    /// <summary>The lambdas, the edf, the dispersion, the deviance and the criteria.</summary>
    public static Sheet ToSummarySheet(this SmoothingFit fit) =>
        SummaryOf(SmoothingRows(Guard.NotNull(fit)), Origins.Of(fit));

    /// <summary>The explained variance, the deviance, the log-likelihood, the parameters, AIC and BIC.</summary>
    public static Sheet ToSummarySheet(this LeeCarterModel model) =>
        SummaryOf(ModelRows(Guard.NotNull(model)), Origins.Of(model));

    /// <summary>
    /// The deviance, the log-likelihood, the parameters, AIC and BIC of any model. The trend model adds its long-term
    /// rate and its setback.
    /// </summary>
    public static Sheet ToSummarySheet(this MortalityModel model) =>
        SummaryOf(ModelRows(Guard.NotNull(model)), Origins.Of(model));

    /// <summary>The drift and sigma, then the summary of the model.</summary>
    public static Sheet ToSummarySheet(this MortalityProjection projection)
    {
        ArgumentNullException.ThrowIfNull(projection);

        var walk = new NamedValues { ["drift"] = projection.Drift, ["sigma"] = projection.Sigma };
        return SummaryOf([.. walk, .. ModelRows(projection.Model)], Origins.Of(projection));
    }

    /// <summary>The errors and the coverage.</summary>
    public static Sheet ToSummarySheet(this BacktestResult backtest)
    {
        ArgumentNullException.ThrowIfNull(backtest);

        var rows = new NamedValues
        {
            ["bias"] = backtest.Bias,
            ["mean_absolute_error"] = backtest.MeanAbsoluteError,
            ["log_rate_error"] = backtest.LogRateError,
            ["coverage"] = backtest.Coverage,
            ["forecasts"] = backtest.Rows.Count,
        };
        return SummaryOf(rows, Origins.Of(backtest));
    }

    /// <summary>The numbers of models and of common cells, and the annuity's age and plausible range.</summary>
    public static Sheet ToSummarySheet(this ModelComparison comparison)
    {
        ArgumentNullException.ThrowIfNull(comparison);

        var rows = new NamedValues
        {
            ["models"] = comparison.Rows.Count,
            ["plausible_models"] = comparison.Rows.Count(row => row.IsPlausible),
            ["common_cells"] = comparison.CommonCells,
            ["annuity_age"] = comparison.Options.AnnuityAge!.Value,
            ["lowest_annuity"] = comparison.LowestAnnuity,
            ["highest_annuity"] = comparison.HighestAnnuity,
        };
        return SummaryOf(rows, Origins.Of(comparison));
    }

    /// <summary>The ages, and life expectancy and the median age at death from the first.</summary>
    public static Sheet ToSummarySheet(this LifeTable table)
    {
        ArgumentNullException.ThrowIfNull(table);

        var rows = new NamedValues
        {
            ["first_age"] = table.Ages.First,
            ["last_age"] = table.Ages.Last,
            ["life_expectancy"] = table.LifeExpectancy(table.Ages.First),
            ["median_age_at_death"] = table.AgeAtDeathQuantile(table.Ages.First, 0.5),
        };
        return SummaryOf(rows, Origins.Of(table));
    }

    /// <summary>The mean, the standard deviation and the usual quantiles.</summary>
    public static Sheet ToSummarySheet(this PathDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);

        var rows = new NamedValues
        {
            ["paths"] = distribution.Count,
            ["mean"] = distribution.Mean,
            ["standard_deviation"] = distribution.StandardDeviation,
        };
        foreach (double probability in UsualQuantiles)
            rows[Invariant($"quantile_{probability}")] = distribution.Quantile(probability);
        return SummaryOf(rows, Origins.Of(distribution));
    }

    private static Sheet SummaryOf(IEnumerable<KeyValuePair<string, double>> rows, SheetOrigin origin) =>
        SheetBuilder.ByName(rows).Build(AsSummary(origin));

    private static SheetOrigin AsSummary(SheetOrigin origin) => origin with { Name = origin.Name + " summary" };

    /// <param name="counts">Null for a tally without exposure.</param>
    private static NamedValues TotalRows(Observations? counts)
    {
        return new NamedValues
        {
            ["deaths"] = counts?.DeathsOrValues.Where(double.IsFinite).Sum() ?? 0,
            ["exposure"] = counts?.ExposuresOrWeights.Where(double.IsFinite).Sum() ?? 0,
        };
    }

    private static NamedValues GraduationRows(GraduatedRates rates)
    {
        NamedValues rows = rates.SurfaceFit is null ? [] : SmoothingRows(rates.SurfaceFit);
        rows["roughness_before"] = rates.RoughnessBefore;
        rows["roughness_after"] = rates.RoughnessAfter;
        return rows;
    }

    private static NamedValues SmoothingRows(SmoothingFit fit)
    {
        NamedValues rows = [];
        if (fit is SmoothedSurface surface)
        {
            rows["lambda_x"] = surface.LambdaX;
            rows["lambda_z"] = surface.LambdaZ;
        }
        else
        {
            rows["lambda"] = fit.Solution.LambdaX;
        }

        rows["edf"] = fit.Edf;
        rows["dispersion"] = fit.Dispersion;
        rows["deviance"] = fit.Deviance;
        rows["aic"] = fit.Aic;
        rows["bic"] = fit.Bic;
        rows["gcv"] = fit.Gcv;
        rows["reml"] = fit.Reml;
        return rows;
    }

    private static NamedValues ModelRows(MortalityModel model)
    {
        NamedValues rows = [];
        if (model is LeeCarterModel leeCarter)
            rows["explained_variance"] = leeCarter.ExplainedVariance;
        if (model is TrendModel trend)
        {
            rows["long_term_rate"] = trend.Options.LongTermRate;
            rows["setback"] = trend.Setback;
        }

        rows["deviance"] = model.Deviance;
        rows["log_likelihood"] = model.LogLikelihood;
        rows["parameters"] = model.Parameters;
        rows["aic"] = model.Aic;
        rows["bic"] = model.Bic;
        return rows;
    }
}
