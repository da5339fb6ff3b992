namespace Mortality.LeeCarter;

/// <summary>Refits of any model to redrawn deaths, as far as a simulation needs to know them.</summary>
internal interface IModelBootstrap
{
    BootstrapOptions Options { get; }

    /// <summary>How many replicates could be fitted.</summary>
    int Count { get; }

    IReadOnlyList<Note> Notes { get; }

    /// <summary>The forecast of each replicate.</summary>
    LogRateForecast[] Forecasts(ForecastRequest request);
}
