namespace Mortality.Graduation;

/// <summary>The choices of a Whittaker-Henderson fit.</summary>
public sealed record SmoothingOptions
{
    /// <summary>How strongly to smooth. By default it is chosen.</summary>
    public Lambda Lambda { get; init; }

    /// <summary>The order of the penalised differences; 2 by default.</summary>
    public DifferenceOrder Order { get; init; }

    /// <summary>What chooses lambda; REML by default.</summary>
    public Criterion Criterion
    {
        get;
        init => field = Guard.Defined(value, nameof(Criterion));
    }

    /// <summary>Whether the dispersion is known or estimated.</summary>
    public Dispersion Dispersion
    {
        get;
        init => field = Guard.Defined(value, nameof(Dispersion));
    }

    /// <summary>Whether the two axes are given their own lambdas or orders, which only a surface can take.</summary>
    internal bool IsSetByAxis => Lambda.IsByAxis || Order.X != Order.Z;

    /// <summary>Settles <see cref="Dispersion.Default"/>, whose meaning depends on the likelihood.</summary>
    internal bool EstimatesDispersion(bool isPoisson) =>
        Dispersion == Dispersion.Estimated || (Dispersion == Dispersion.Default && !isPoisson);
}
