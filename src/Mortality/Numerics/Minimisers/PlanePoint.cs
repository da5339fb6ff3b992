namespace Mortality.Numerics;

/// <summary>A point that a <see cref="PlaneMinimiser"/> has reached, with what its function says there.</summary>
/// <param name="Curvature">A positive guess of the second derivative in each variable.</param>
internal sealed record PlanePoint(double[] At, double Value, double[] Gradient, double[] Curvature)
{
    /// <summary>Completes the point at which a function has just been evaluated.</summary>
    public static PlanePoint WithSlope(IPlaneFunction function, double[] at, double value)
    {
        (double[] gradient, double[] curvature) = function.Slope();
        return new PlanePoint(at, value, gradient, curvature);
    }
}
