namespace Mortality.Graduation;

/// <summary>How far a fit lies from its data: the part of every criterion that rises with lambda.</summary>
internal readonly record struct Misfit
{
    // Residual freedom below this share of the cells is only rounding.
    private const double NegligibleFreedom = 1e-12;

    /// <summary>How many cells have data: n.</summary>
    public required int Cells { get; init; }

    /// <summary>How many patterns the penalty leaves free: k.</summary>
    public required int Nullity { get; init; }

    public required bool IsDispersionEstimated { get; init; }

    /// <summary>The Poisson deviance, or the weighted sum of squares.</summary>
    public required double Deviance { get; init; }

    /// <summary><c>t'Pt</c>.</summary>
    public required double Penalty { get; init; }

    /// <summary>The misfit as AIC and BIC count it.</summary>
    public double InformationTerm => IsDispersionEstimated ? Cells * Math.Log(Deviance / Cells) : Deviance;

    /// <summary>The misfit as twice REML counts it.</summary>
    public double RemlTerm =>
        IsDispersionEstimated ? (Cells - Nullity) * Math.Log(PenalisedDeviance) : PenalisedDeviance;

    /// <summary>The derivative of <see cref="RemlTerm"/> in the penalised deviance.</summary>
    public double RemlSlope => IsDispersionEstimated ? (Cells - Nullity) / PenalisedDeviance : 1;

    private double PenalisedDeviance => Deviance + Penalty;

    /// <summary>n - edf, or NaN where the fit has used up every cell.</summary>
    public double ResidualFreedom(double edf) => Cells - edf > NegligibleFreedom * Cells ? Cells - edf : double.NaN;
}
