namespace Mortality.Graduation;

/// <summary>One cell of a <see cref="SmoothingFit"/>, on the scale of the fit.</summary>
public sealed record SmoothedCell
{
    internal SmoothedCell() { }

    /// <summary>The label on the first axis.</summary>
    public int X { get; internal init; }

    /// <summary>The label on the second axis, where there is one.</summary>
    public int? Z { get; internal init; }

    /// <summary>The value, or the log of the crude rate. Missing without data, or without deaths.</summary>
    public double Observed { get; internal init; }

    /// <summary>The smoothed value.</summary>
    public double Fitted { get; internal init; }

    /// <summary>Its standard error.</summary>
    public double StandardError { get; internal init; }

    /// <summary>The lower end of its credibility band.</summary>
    public double Lower { get; internal init; }

    /// <summary>The upper end of its credibility band.</summary>
    public double Upper { get; internal init; }

    /// <summary>The share, from 0 to 1, that the cell's own data have in its fitted value.</summary>
    public double Edf { get; internal init; }

    /// <summary>
    /// The weighted residual, or the deviance residual; 0 without weight or exposure, and missing where the data are.
    /// </summary>
    public double Residual { get; internal init; }
}
