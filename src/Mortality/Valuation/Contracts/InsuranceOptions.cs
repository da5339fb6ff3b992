namespace Mortality.Valuation;

/// <summary>When a death benefit is paid.</summary>
public enum BenefitTiming
{
    /// <summary>At the end of the year of death.</summary>
    EndOfYear = 0,

    /// <summary>At once.</summary>
    MomentOfDeath = 1,
}

/// <summary>
/// The terms of an insurance of 1 on death. By default it covers the whole of life, and pays at the end of the year.
/// </summary>
public sealed record InsuranceOptions
{
    /// <summary>At the end of the year by default.</summary>
    public BenefitTiming Timing
    {
        get;
        init => field = Guard.Defined(value, nameof(Timing));
    }

    /// <summary>
    /// The years of cover, counted from the end of the deferral. Unless it is set, the whole of life.
    /// </summary>
    public int? Term
    {
        get;
        init => field = value is int years ? Contract.CheckedYears(years, nameof(Term)) : null;
    }

    /// <summary>The years before cover starts.</summary>
    public int Deferral
    {
        get;
        init => field = Contract.CheckedYears(value, nameof(Deferral));
    }
}
