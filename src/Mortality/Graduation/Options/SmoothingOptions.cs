namespace Mortality.Graduation;

/// <summary>What is minimised to choose lambda.</summary>
public enum Criterion
{
    /// <summary>Restricted maximum likelihood, which is the least prone to undersmooth.</summary>
    Reml = 0,

    /// <summary>Akaike's information criterion.</summary>
    Aic = 1,

    /// <summary>The Bayesian information criterion.</summary>
    Bic = 2,

    /// <summary>Generalised cross-validation.</summary>
    Gcv = 3,
}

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

/// <summary>The choices of a Whittaker-Henderson fit.</summary>
public sealed record SmoothingOptions
{
    /// <summary>How strongly to smooth. By default it is chosen.</summary>
    public Lambda Lambda { get; init; }

    /// <summary>The order of the penalised differences; 2 by default.</summary>
    public DifferenceOrder Order { get; init; }

    /// <summary>What chooses lambda; REML by default.</summary>
    public Criterion Criterion
    {
        get;
        init => field = Guard.Defined(value, nameof(Criterion));
    }

    /// <summary>Whether the dispersion is known or estimated.</summary>
    public Dispersion Dispersion
    {
        get;
        init => field = Guard.Defined(value, nameof(Dispersion));
    }

    internal bool EstimatesDispersion(bool isPoisson) =>
        Dispersion == Dispersion.Estimated || (Dispersion == Dispersion.Default && !isPoisson);
}
