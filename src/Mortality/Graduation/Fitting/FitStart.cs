namespace Mortality.Graduation;

/// <summary>What one fit hands on to the next: values to start from, and the way to solve a surface.</summary>
/// <param name="Values">Fitted values, usually still in the buffer of the smoother that found them.</param>
/// <param name="IsWarm">
/// Whether Newton's method starts from those values. A cold start is from the crude rates. Least squares needs neither.
/// </param>
/// <param name="PrefersModes">
/// Whether a surface is solved in the eigenvectors of its penalty for even a slight stiffness, which is slower.
/// </param>
internal readonly record struct FitStart(double[] Values, bool IsWarm, bool PrefersModes)
{
    /// <summary>The start of a first fit.</summary>
    public static FitStart Cold => new([], IsWarm: false, PrefersModes: false);

    /// <summary>A start from the crude rates, which solves a surface in the same way as this one.</summary>
    public FitStart Cooled() => this with { IsWarm = false };

    public FitStart InModes() => this with { PrefersModes = true };
}
