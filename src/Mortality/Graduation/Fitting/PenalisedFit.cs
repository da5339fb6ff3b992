using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>The fit t at one pair of lambdas, with the equations <c>(W + P) t = W y</c> that it solves.</summary>
/// <remarks>The arrays and the system are the smoother's own: they hold until its next fit.</remarks>
internal readonly record struct PenalisedFit
{
    public required LambdaPair Lambdas { get; init; }

    /// <summary>t.</summary>
    public required double[] Fitted { get; init; }

    /// <summary>The diagonal of W: the given weights, or the expected deaths.</summary>
    public required double[] Weights { get; init; }

    /// <summary>y, of which t is the least-squares fit: the given values, or those of Newton's last step.</summary>
    public required double[] WorkingValues { get; init; }

    /// <summary>W + P, factorised.</summary>
    public required PenalisedSystem System { get; init; }

    /// <inheritdoc cref="FitStart.PrefersModes"/>
    public required bool PrefersModes { get; init; }

    public required Misfit Misfit { get; init; }

    /// <summary>The start for a fit at other lambdas nearby.</summary>
    public FitStart NextStart => new(Fitted, IsWarm: true, PrefersModes);
}
