namespace Mortality.Graduation;

/// <summary>How a graduation measures its misfit.</summary>
public enum GraduationMethod
{
    /// <summary>Weighted squares of the gaps between observed and graduated rates, or their logarithms.</summary>
    LeastSquares = 0,

    /// <summary>
    /// The Poisson deviance of the deaths. Cells without deaths need no rule, so it suits small populations.
    /// </summary>
    Poisson = 1,
}
