namespace Mortality.Models;

/// <summary>The choices of <c>FitAgePeriodCohort()</c>.</summary>
public sealed record AgePeriodCohortOptions
{
    /// <inheritdoc cref="LeeCarter.LeeCarterOptions.SkipYears"/>
    public IReadOnlyCollection<int> SkipYears
    {
        get;
        init => field = Guard.Years(value, nameof(SkipYears));
    } = [];
}
