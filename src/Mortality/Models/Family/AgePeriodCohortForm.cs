namespace Mortality.Models;

/// <summary>
/// A model of the age-period-cohort family. Each gives ln m from an age pattern a, period indexes k, and an effect g of
/// the year of birth. u is the age less the mean of the fitted ages.
/// </summary>
public enum AgePeriodCohortForm
{
    /// <summary><c>k1 + u k2</c>, after Cairns, Blake and Dowd. For older ages.</summary>
    Cbd = 0,

    /// <summary><c>a + k1 + g</c>.</summary>
    Apc = 1,

    /// <summary><c>k1 + u k2 + g</c>. For older ages.</summary>
    M6 = 2,

    /// <summary><c>k1 + u k2 + (u^2 - mean u^2) k3 + g</c>. For older ages.</summary>
    M7 = 3,

    /// <summary><c>a + k1 - u k2 + g</c>: Plat's model in its form for older ages.</summary>
    Plat = 4,

    /// <summary><c>a + k1 - u k2 + max(-u, 0) k3 + g</c>: Plat's model with its index for younger ages.</summary>
    PlatFull = 5,

    /// <summary><c>a + b k1 + g</c>: Lee-Carter with a cohort effect.</summary>
    RenshawHaberman = 6,
}
