namespace Mortality.Graduation;

/// <summary>Whether the weights, or the Poisson law, give the variance of the data or only its pattern.</summary>
public enum Dispersion
{
    /// <summary>Known for Poisson likelihood, and estimated for least squares.</summary>
    Default = 0,

    /// <summary>It is 1. Bands use normal quantiles.</summary>
    Known = 1,

    /// <summary>It is the deviance over the residual degrees of freedom. Bands use Student's t.</summary>
    Estimated = 2,
}
