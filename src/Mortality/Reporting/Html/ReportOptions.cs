using Mortality.Projection;
using Mortality.Valuation;

namespace Mortality.Reporting;

/// <summary>The choices of a report.</summary>
public sealed record ReportOptions
{
    /// <summary>The heading. Unless it is set, it names the data.</summary>
    public string? Title { get; init; }

    /// <summary>The level of intervals and bands; 0.95 by default. A study of experience has its own.</summary>
    public double Level
    {
        get;
        init => field = Guard.Probability(value, nameof(Level));
    } = 0.95;

    /// <summary>For a projection: how its life tables are made.</summary>
    public LifeTableOptions LifeTable
    {
        get;
        init => field = Guard.NotNull(value, nameof(LifeTable));
    } = LifeTableOptions.Default;

    /// <summary>
    /// For a projection: the age at which an annuity is valued, or the nearest that the model has; 65 by default.
    /// </summary>
    public int AnnuityAge
    {
        get;
        init => field = Guard.AtLeast(value, 0, nameof(AnnuityAge));
    } = 65;

    /// <summary>For a projection: the interest of that annuity; 0.03 by default.</summary>
    public double Interest
    {
        get;
        init => field = Guard.YearlyRate(value, nameof(Interest));
    } = 0.03;

    /// <summary>If it is set, it stands in for <see cref="Interest"/>.</summary>
    public YieldCurve? YieldCurve { get; init; }

    internal YieldCurve CurveOrRate => YieldCurve ?? Interest;
}
