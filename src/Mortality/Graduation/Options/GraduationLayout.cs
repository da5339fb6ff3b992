namespace Mortality.Graduation;

/// <summary>What is smoothed together.</summary>
public enum GraduationLayout
{
    /// <summary>Each year alone, along age.</summary>
    EachYear = 0,

    /// <summary>One surface over age and year, which also fills years without data.</summary>
    Surface = 1,
}
