using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>On whose life a contract is valued over simulated paths, and at what interest.</summary>
public sealed record ContractValuationOptions
{
    /// <summary>The life's year of birth.</summary>
    public required int Born { get; init; }

    /// <summary>Its age when the contract starts, which is also when it is valued.</summary>
    public required int Age { get; init; }

    /// <summary>A yearly rate, such as 0.03, or a yield curve.</summary>
    public required YieldCurve Interest
    {
        get;
        init => field = Guard.NotNull(value, nameof(Interest));
    }

    /// <summary>How each path's cohort table is made.</summary>
    public LifeTableOptions LifeTable
    {
        get;
        init => field = Guard.NotNull(value, nameof(LifeTable));
    } = LifeTableOptions.Default;
}
