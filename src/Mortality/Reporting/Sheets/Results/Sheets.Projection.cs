using Mortality.Projection;

namespace Mortality.Reporting;

public static partial class Sheets
{
    /// <summary><c>year,age,rate,lower,upper</c>, with exact bounds at a level.</summary>
    public static Sheet ToSheet(this MortalityProjection projection, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(projection);

        Interval<Surface> bounds = projection.RateInterval(level);
        return RatesWithBounds(projection.Rates, bounds).Build(Origins.Of(projection));
    }

    /// <summary><c>year,age,rate,lower,upper</c>: the central rates, with bounds from the paths at a level.</summary>
    public static Sheet ToSheet(this SimulatedPaths paths, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(paths);

        Surface central = paths.Projection.Rates;
        SheetOrigin origin = Origins.OfModel("Forecast", paths, paths.Projection.Model, paths.Notes);
        return RatesWithBounds(central, paths.RateInterval(level)).Build(origin);
    }

    /// <summary><c>year,age,rate</c>.</summary>
    public static Sheet ToSheet(this Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);

        SheetOrigin origin = Origins.Of("Scenario", scenario, scenario.Forecast.Source, scenario.Notes);
        return SheetBuilder.ByYearAndAge(scenario.Rates).Column("rate", scenario.Rates).Build(origin);
    }

    /// <summary><c>path,value</c>.</summary>
    public static Sheet ToSheet(this PathDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);

        var paths = new Axis("path", 0, distribution.Count - 1);
        return SheetBuilder.ByLabel(paths).Column("value", distribution.ToArray()).Build(Origins.Of(distribution));
    }

    /// <summary><c>year,forecast,lower,upper</c>.</summary>
    public static Sheet ToSheet(this LifeExpectancyForecast forecast)
    {
        ArgumentNullException.ThrowIfNull(forecast);

        return SheetBuilder
            .ByLabel(forecast.Central.Axis)
            .Column("forecast", forecast.Central)
            .Column("lower", forecast.Interval.Lower)
            .Column("upper", forecast.Interval.Upper)
            .Build(Origins.OfModel("Life expectancy", forecast, forecast.Paths.Projection.Model, forecast.Notes));
    }

    /// <summary><c>year,observed,forecast,lower,upper,log_rate_error,origin</c>.</summary>
    public static Sheet ToSheet(this BacktestResult backtest)
    {
        ArgumentNullException.ThrowIfNull(backtest);

        return SheetBuilder
            .ByItem(backtest.Rows)
            .Column("year", row => row.Year)
            .Column("observed", row => row.Observed)
            .Column("forecast", row => row.Forecast)
            .Column("lower", row => row.Lower)
            .Column("upper", row => row.Upper)
            .Column("log_rate_error", row => row.LogRateError)
            .Column("origin", row => row.Origin)
            .Build(Origins.Of(backtest));
    }

    /// <summary><c>age,mx,qx,lx,dx,Lx,Tx,ex</c>, then the assumption, the sex, and whether the age is open.</summary>
    public static Sheet ToSheet(this LifeTable table)
    {
        ArgumentNullException.ThrowIfNull(table);

        string assumption = table.Assumption == DeathAssumption.ConstantForce ? "constant-force" : "uniform";
        int lastRow = table.Ages.Count - 1;
        return SheetBuilder
            .ByLabel(table.Rates.Axis)
            .Column("mx", table.Rates)
            .Column("qx", table.DeathProbabilities)
            .Column("lx", table.Survivors)
            .InDatabases("lx_survivors")
            .Column("dx", table.Deaths)
            .Column("Lx", table.PersonYears)
            .InDatabases("Lx_years")
            .Column("Tx", table.PersonYearsAbove)
            .Column("ex", table.LifeExpectancies)
            .Column("assumption", _ => assumption)
            .NotPrinted()
            .Column("sex", _ => Lower(table.Sex))
            .NotPrinted()
            .Column("open_age", row => table.HasOpenAgeGroup && row == lastRow)
            .NotPrinted()
            .Build(Origins.Of(table));
    }

    private static SheetBuilder<int> RatesWithBounds(Surface rates, Interval<Surface> bounds)
    {
        return SheetBuilder
            .ByYearAndAge(rates)
            .Column("rate", rates)
            .Column("lower", bounds.Lower)
            .Column("upper", bounds.Upper);
    }
}
