namespace Mortality.Models;

/// <summary>One set of parameters of an <see cref="AgePeriodCohortModel"/>.</summary>
public enum ModelTerm
{
    /// <summary>The age pattern, by age.</summary>
    Ax = 0,

    /// <summary>How much each age responds to the first period index, where that is estimated.</summary>
    Bx = 1,

    /// <summary>The first period index, by year.</summary>
    Kt = 2,

    /// <summary>The second period index, by year.</summary>
    Kt2 = 3,

    /// <summary>The third period index, by year.</summary>
    Kt3 = 4,

    /// <summary>The cohort effect, by year of birth.</summary>
    Gc = 5,
}
