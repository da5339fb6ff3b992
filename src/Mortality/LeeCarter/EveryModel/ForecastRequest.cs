namespace Mortality.LeeCarter;

/// <summary>What a projection asks of a model: how far to forecast, and the choices that the user made.</summary>
internal sealed record ForecastRequest
{
    public required int LastYear { get; init; }

    /// <summary>
    /// Whether to start from the rates that the model was given in its last year, not its fitted ones.
    /// </summary>
    public bool StartsFromGivenRates { get; init; }

    /// <summary>Whether the shocks include the error of the estimated drift.</summary>
    public bool IncludesDriftError { get; init; }

    /// <summary>A drift of the first index to use instead of the estimate.</summary>
    public double? Drift { get; init; }

    /// <summary>A standard deviation of the first index's yearly change to use instead of the estimate.</summary>
    public double? Sigma { get; init; }
}
