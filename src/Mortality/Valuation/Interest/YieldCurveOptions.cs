using Mortality.Data;

namespace Mortality.Valuation;

/// <summary>How often a rate r is compounded, or a par bond pays its coupon.</summary>
public enum Compounding
{
    /// <summary>1 grows to <c>(1 + r)^t</c>.</summary>
    Annual = 0,

    /// <summary>1 grows to <c>(1 + r / 2)^(2 t)</c>.</summary>
    Semiannual = 1,

    /// <summary>1 grows to <c>exp(r t)</c>.</summary>
    Continuous = 2,
}

/// <summary>What the rates of a yield curve are.</summary>
public enum YieldKind
{
    /// <summary>The yields of bonds that pay nothing until they mature.</summary>
    Spot = 0,

    /// <summary>The coupons at which bonds are worth their face value, such as the US Treasury's daily rates.</summary>
    Par = 1,
}

/// <summary>How the rates of a yield curve are quoted, and where they stand in a file.</summary>
public sealed record YieldCurveOptions
{
    /// <summary>Spot rates by default.</summary>
    public YieldKind Kind
    {
        get;
        init => field = Guard.Defined(value, nameof(Kind));
    }

    /// <summary>Unless it is set, annual for spot rates and semiannual for par yields.</summary>
    public Compounding? Compounding
    {
        get;
        init => field = value is { } compounding ? Guard.Defined(compounding, nameof(Compounding)) : null;
    }

    /// <summary>Whether 3 stands for 3%. That is never guessed, since 0.45 can be either.</summary>
    public bool InPercent { get; init; }

    /// <summary>The heading of the rates, where a file has several curves: a country, in EIOPA's workbook.</summary>
    public string? Column { get; init; }

    /// <summary>What cannot be worked out from a file itself, such as its sheet. It takes no unit for the rates.</summary>
    public TableOptions Table
    {
        get;
        init
        {
            if (Guard.NotNull(value, nameof(Table)).Unit is not (null or TableUnit.Plain))
                throw CurveMessages.UnitOfTable(nameof(Table));
            field = value;
        }
    } = new();
}
