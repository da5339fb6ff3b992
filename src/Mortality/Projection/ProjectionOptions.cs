using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>The rates that a projection starts from.</summary>
public enum JumpOff
{
    /// <summary>The model's own rates in the last fitted year.</summary>
    Fitted = 0,

    /// <summary>
    /// The rates that the model was given for that year, graduated if they were. A missing one stays fitted.
    /// </summary>
    Observed = 1,
}

/// <summary>The choices of <c>Project()</c>.</summary>
public sealed record ProjectionOptions
{
    /// <summary>From the fitted rates by default. Either way k itself is never re-based.</summary>
    public JumpOff JumpOff
    {
        get;
        init => field = Guard.Defined(value, nameof(JumpOff));
    }

    /// <summary>Whether bounds and paths allow for the error in the estimated drift. False by default.</summary>
    public bool DriftUncertainty { get; init; }

    /// <summary>A yearly change of k to use instead of the estimate, for a scenario.</summary>
    public double? Drift
    {
        get;
        init => field = value is double drift ? Guard.Finite(drift, nameof(Drift)) : null;
    }

    /// <summary>A standard deviation of k's yearly change to use instead of the estimate, for a scenario.</summary>
    public double? Sigma
    {
        get;
        init => field = value is double sigma ? Guard.NotNegative(sigma, nameof(Sigma)) : null;
    }

    internal ForecastRequest ToRequest(int lastYear)
    {
        return new ForecastRequest
        {
            LastYear = lastYear,
            StartsFromGivenRates = JumpOff == JumpOff.Observed,
            IncludesDriftError = DriftUncertainty,
            Drift = Drift,
            Sigma = Sigma,
        };
    }
}
