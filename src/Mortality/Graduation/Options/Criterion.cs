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
