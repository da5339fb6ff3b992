namespace Mortality.LeeCarter;

/// <summary>How a, b and k are estimated.</summary>
public enum LeeCarterMethod
{
    /// <summary>Least squares on log rates, by the leading singular pair, as Lee and Carter did.</summary>
    Svd = 0,

    /// <summary>Maximum likelihood for Poisson deaths, which takes cells without deaths as they are.</summary>
    Poisson = 1,
}

/// <summary>Whether k is estimated again after an SVD fit.</summary>
public enum IndexAdjustment
{
    /// <summary>Each year's k is moved until the fitted deaths equal the observed ones.</summary>
    Deaths = 0,

    /// <summary>k stays as the SVD gives it.</summary>
    None = 1,
}

/// <summary>The choices of <c>FitLeeCarter()</c>.</summary>
public sealed record LeeCarterOptions
{
    /// <summary>SVD by default.</summary>
    public LeeCarterMethod Method
    {
        get;
        init => field = Guard.Defined(value, nameof(Method));
    }

    /// <summary>To the deaths by default. A Poisson fit is never adjusted.</summary>
    public IndexAdjustment Adjustment
    {
        get;
        init => field = Guard.Defined(value, nameof(Adjustment));
    }

    /// <summary>
    /// Years to leave out, such as <c>[2020, 2021, 2022]</c>. They have no k. Those outside the data are ignored, with
    /// a note.
    /// </summary>
    public IReadOnlyCollection<int> SkipYears
    {
        get;
        init => field = Guard.Years(value, nameof(SkipYears));
    } = [];
}
