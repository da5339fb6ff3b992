namespace Mortality.Graduation;

/// <summary>
/// The choices of <c>Graduate()</c>. By default: each year alone, least squares on log rates, exposure weights, lambda
/// 100,000, order 2.
/// </summary>
public sealed record GraduationOptions
{
    private const double UsualLambda = 1e5;

    // Null unless the caller names them.
    private readonly GraduationWeights? _weights;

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

    /// <summary>
    /// For least squares only. By default the exposure, but inverse variances for a surface whose lambda is chosen.
    /// </summary>
    public GraduationWeights Weights
    {
        get => _weights ?? (HasWeightsForChosenLambda ? GraduationWeights.InverseVariance : GraduationWeights.Exposure);
        init => _weights = Guard.Defined(value, nameof(Weights));
    }

    /// <summary>For least squares only; log rates by default.</summary>
    public GraduationScale Scale
    {
        get;
        init => field = Guard.Defined(value, nameof(Scale));
    }

    /// <summary>
    /// The default of 100,000 suits only exposure weights and single years. For anything else lambda is chosen unless
    /// it is given.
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
    /// Younger ages keep their observed rates. The default is 1, because smoothing through age 0 loses much of infant
    /// mortality.
    /// </summary>
    public int SmoothFromAge
    {
        get;
        init => field = Guard.AtLeast(value, 0, nameof(SmoothFromAge));
    } = 1;

    /// <summary>
    /// The most threads among which single years are shared. A surface uses two. The result does not depend on it.
    /// </summary>
    public int MaxThreads
    {
        get;
        init => field = Guard.AtLeast(value, 1, nameof(MaxThreads));
    } = RunControl.AllThreads;

    /// <summary>The options of each fit.</summary>
    internal SmoothingOptions Smoothing
    {
        get
        {
            Lambda defaultLambda = SuitsUsualLambda ? UsualLambda : Lambda.Auto;
            return new SmoothingOptions
            {
                Lambda = Lambda.OrIfDefault(defaultLambda),
                Order = Order,
                Criterion = Criterion,
                Dispersion = Dispersion,
            };
        }
    }

    /// <summary>
    /// With exposure weights, the lambda that is chosen for a large population's surface smooths nothing.
    /// </summary>
    internal bool HasWeightsForChosenLambda =>
        _weights is null
        && Method == GraduationMethod.LeastSquares
        && Layout == GraduationLayout.Surface
        && !Lambda.IsGiven;

    private bool SuitsUsualLambda =>
        Method == GraduationMethod.LeastSquares
        && Layout == GraduationLayout.EachYear
        && Weights == GraduationWeights.Exposure;
}
