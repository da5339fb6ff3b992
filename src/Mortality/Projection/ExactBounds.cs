using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>Quantiles that need no simulation, because a forecast's indexes and log rates are Gaussian.</summary>
/// <remarks>
/// Each is asked for as a number of standard deviations from the centre: 1.96 for the 97.5% quantile.
/// </remarks>
internal static class ExactBounds
{
    /// <summary>
    /// The shocks, in their <see cref="ShockLayout"/>, that put the first index at a quantile in every year and the
    /// others at their means given it. The cohorts' shocks are independent of it, and stay at 0.
    /// </summary>
    public static double[] ShocksGivenFirstIndex(LogRateForecast forecast, double deviations)
    {
        var layout = new ShockLayout(forecast);
        var shocks = new double[layout.Count];
        for (int step = 1; step <= layout.Years; step++)
        {
            double variance = forecast.PeriodShocks.Variance(index: 0, step);
            if (variance == 0)
                continue;

            int year = forecast.JumpOffYear + step;
            double firstShock = deviations * Math.Sqrt(variance);
            shocks[layout.PositionOf(index: 0, year)] = firstShock;
            for (int index = 1; index < layout.Indexes; index++)
            {
                double slopeOnFirst = forecast.PeriodShocks.Covariance(index, otherIndex: 0, step) / variance;
                shocks[layout.PositionOf(index, year)] = slopeOnFirst * firstShock;
            }
        }

        return shocks;
    }

    /// <summary>A quantile of each rate by itself, in the projected years.</summary>
    public static Surface Rates(LogRateForecast forecast, double deviations)
    {
        return ProjectedRates.ToSurface(forecast, LogRatesIn);

        double[] LogRatesIn(int year) => [.. forecast.Ages.Select(age => LogRate(forecast, age, year, deviations))];
    }

    /// <summary>
    /// A quantile of the first index from the jump-off year on, so that a fan grows out of the history.
    /// </summary>
    public static Curve IndexFromJumpOff(LogRateForecast forecast, double deviations)
    {
        double[] values = [.. forecast.CentralIndexFrom(forecast.JumpOffYear)];
        for (int step = 1; step < values.Length; step++)
            values[step] += deviations * Math.Sqrt(forecast.PeriodShocks.Variance(index: 0, step));

        return Curve.Own(YearsFromJumpOff(forecast), values);
    }

    /// <summary>A quantile of one age's rate from the jump-off year on.</summary>
    /// <param name="deviations">Counted in the direction in which a rise of the first index moves that rate.</param>
    public static Curve RateFromJumpOff(LogRateForecast forecast, int age, double deviations)
    {
        if (!forecast.Ages.Contains(age))
            throw LabelErrors.NoSuchLabel(Axis.OfAges(forecast.Ages), age);

        bool fallsAsIndexRises = forecast.Loadings(index: 0)[age - forecast.Ages.First] < 0;
        double upward = fallsAsIndexRises ? -deviations : deviations;

        Axis years = YearsFromJumpOff(forecast);
        var rates = new double[years.Count];
        rates[0] = Math.Exp(forecast.JumpOffLogRate(age));
        for (int step = 1; step < rates.Length; step++)
            rates[step] = Math.Exp(LogRate(forecast, age, forecast.JumpOffYear + step, upward));

        return Curve.Own(years, rates);
    }

    /// <summary>That of an age's log rate, in the last year. Missing where either has no variance.</summary>
    public static double CorrelationWithFirstIndex(LogRateForecast forecast, int age)
    {
        ShockProcess shocks = forecast.PeriodShocks;
        int step = forecast.LastYear - forecast.JumpOffYear;
        double covariance = 0;
        for (int index = 0; index < shocks.IndexCount; index++)
            covariance += forecast.Loadings(index)[age - forecast.Ages.First] * shocks.Covariance(index, 0, step);

        double ofRate = LogRateVariance(forecast, age, forecast.LastYear);
        return covariance / Math.Sqrt(ofRate * shocks.Variance(index: 0, step));
    }

    private static Axis YearsFromJumpOff(LogRateForecast forecast) =>
        Axis.OfYears(new InclusiveRange(forecast.JumpOffYear, forecast.LastYear));

    private static double LogRate(LogRateForecast forecast, int age, int year, double deviations) =>
        forecast.Central(age, year) + deviations * Math.Sqrt(LogRateVariance(forecast, age, year));

    /// <summary>
    /// The sum over i and j of <c>loading_i loading_j cov(shock_i, shock_j)</c>, plus the cohort's variance.
    /// </summary>
    private static double LogRateVariance(LogRateForecast forecast, int age, int year)
    {
        ShockProcess shocks = forecast.PeriodShocks;
        int x = age - forecast.Ages.First;
        int step = year - forecast.JumpOffYear;

        double variance = forecast.Cohorts?.Variance(born: year - age) ?? 0;
        for (int i = 0; i < shocks.IndexCount; i++)
        {
            for (int j = 0; j < shocks.IndexCount; j++)
                variance += forecast.Loadings(i)[x] * forecast.Loadings(j)[x] * shocks.Covariance(i, j, step);
        }

        // Where indexes offset each other, rounding can leave a hair below 0.
        return Math.Max(0, variance);
    }
}
