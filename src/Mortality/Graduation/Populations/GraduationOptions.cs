namespace Mortality.Graduation;

/// <summary>How a graduation measures its misfit.</summary>
public enum GraduationMethod
{
    /// <summary>Weighted squares of the gaps between observed and graduated rates, or their logarithms.</summary>
    LeastSquares = 0,

    /// <summary>The Poisson deviance of the deaths. Cells without deaths need no rule, so it suits small populations.</summary>
    Poisson = 1,
}

/// <summary>What is smoothed together.</summary>
public enum GraduationLayout
{
    /// <summary>Each year alone, along age.</summary>
    EachYear = 0,

    /// <summary>One surface over age and year, which also fills years without data.</summary>
    Surface = 1,
}

/// <summary>The weights of least squares.</summary>
public enum GraduationWeights
{
    /// <summary>The exposure.</summary>
    Exposure = 0,

    /// <summary>The deaths for log rates, or 0.5 where there are none; exposure over rate for plain rates.</summary>
    InverseVariance = 1,

    /// <summary>1 for each cell with data.</summary>
    Equal = 2,
}

/// <summary>The scale on which least squares works.</summary>
public enum GraduationScale
{
    /// <summary>The logarithms of the rates.</summary>
    Log = 0,

    /// <summary>The rates themselves. A graduated rate that is not positive is then an error.</summary>
    Plain = 1,
}

/// <summary>
/// The choices of <c>Graduate()</c>. By default: each year alone, least squares on log rates, exposure weights, lambda 100,000,
/// order 2.
/// </summary>
public sealed record GraduationOptions
{
    /// <summary>Least squares by default.</summary>
    public GraduationMethod Method
    {
        get;
        init => field = Guard.Defined(value, nameof(Method));
    }

    /// <summary>Each year alone by default.</summary>
    public GraduationLayout Layout
    {
        get;
        init => field = Guard.Defined(value, nameof(Layout));
    }

    /// <summary>For least squares only; the exposure by default.</summary>
    public GraduationWeights Weights
    {
        get;
        init => field = Guard.Defined(value, nameof(Weights));
    }

    /// <summary>For least squares only; log rates by default.</summary>
    public GraduationScale Scale
    {
        get;
        init => field = Guard.Defined(value, nameof(Scale));
    }

    /// <summary>
    /// The default of 100,000 suits only exposure weights and single years. For anything else lambda is chosen unless it is
    /// given.
    /// </summary>
    public Lambda Lambda { get; init; }

    /// <inheritdoc cref="SmoothingOptions.Order"/>
    public DifferenceOrder Order { get; init; }

    /// <inheritdoc cref="SmoothingOptions.Criterion"/>
    public Criterion Criterion
    {
        get;
        init => field = Guard.Defined(value, nameof(Criterion));
    }

    /// <inheritdoc cref="SmoothingOptions.Dispersion"/>
    public Dispersion Dispersion
    {
        get;
        init => field = Guard.Defined(value, nameof(Dispersion));
    }

    /// <summary>
    /// Younger ages keep their observed rates. The default is 1, because smoothing through age 0 loses much of infant mortality.
    /// </summary>
    public int SmoothFromAge
    {
        get;
        init => field = Guard.AtLeast(value, 0, nameof(SmoothFromAge));
    } = 1;

    /// <summary>The most threads among which single years are shared. The result does not depend on it.</summary>
    public int MaxThreads
    {
        get;
        init => field = Guard.AtLeast(value, 1, nameof(MaxThreads));
    } = RunControl.AllThreads;

    internal SmoothingOptions Smoothing =>
        new()
        {
            Lambda = Lambda.OrIfDefault(SuitsUsualLambda ? 1e5 : Lambda.Auto),
            Order = Order,
            Criterion = Criterion,
            Dispersion = Dispersion,
        };

    private bool SuitsUsualLambda =>
        Method == GraduationMethod.LeastSquares
        && Layout == GraduationLayout.EachYear
        && Weights == GraduationWeights.Exposure;
}
