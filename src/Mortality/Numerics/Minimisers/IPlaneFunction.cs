namespace Mortality.Numerics;

/// <summary>A smooth function of two variables, as <see cref="PlaneMinimiser"/> needs it.</summary>
internal interface IPlaneFunction
{
    /// <summary>Positive infinity where the function cannot be evaluated.</summary>
    double Value(double[] point);

    /// <summary>
    /// At the point last passed to <see cref="Value"/>: the gradient, and a positive guess of each second derivative.
    /// </summary>
    (double[] Gradient, double[] Curvature) Slope();

    /// <summary>
    /// Whether the search should end where <see cref="Slope"/> was last taken, though that point is no minimum.
    /// </summary>
    bool ShouldLeave(double[] gradient);
}
