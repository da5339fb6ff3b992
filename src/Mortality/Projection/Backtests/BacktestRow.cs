namespace Mortality.Projection;

/// <summary>One forecast of life expectancy, and what happened.</summary>
public sealed record BacktestRow
{
    internal BacktestRow() { }

    /// <summary>The last year that the forecast could see.</summary>
    public int Origin { get; internal init; }

    /// <summary>The year that was forecast.</summary>
    public int Year { get; internal init; }

    /// <summary>Life expectancy by the observed rates.</summary>
    public double Observed { get; internal init; }

    /// <summary>The central forecast.</summary>
    public double Forecast { get; internal init; }

    /// <summary>The lower end of its interval.</summary>
    public double Lower { get; internal init; }

    /// <summary>The upper end of its interval.</summary>
    public double Upper { get; internal init; }

    /// <summary>The root mean square error of the year's log rates, over the ages that have deaths.</summary>
    public double LogRateError { get; internal init; }

    internal int CellsCompared { get; init; }
}
