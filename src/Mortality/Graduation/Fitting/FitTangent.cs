using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>How the log rates of a Poisson surface, and so its weights, move with the ln lambda of one axis.</summary>
/// <param name="Sensitivity">The derivative of each log rate: <c>dt = -V P_j t</c>.</param>
/// <param name="Reweighting">
/// What the moving weights add to the derivative of <c>ln det(W + P)</c>: <c>sum V_ii mu_i dt_i</c>.
/// </param>
internal readonly record struct FitTangent(double[] Sensitivity, double Reweighting)
{
    // The furthest, in ln lambda, that the tangent is followed.
    private const double Reach = 1;

    /// <summary>Moves log rates to about where they will be after a change in ln lambda.</summary>
    public void Move(double[] logRates, double change) =>
        Vectors.AddScaled(logRates, Sensitivity, Math.Clamp(change, -Reach, Reach));
}
