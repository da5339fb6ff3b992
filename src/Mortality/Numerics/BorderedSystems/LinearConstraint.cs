namespace Mortality.Numerics;

/// <summary>The demand that a weighted sum of some consecutive unknowns be 0.</summary>
/// <param name="Start">The position of the first of them.</param>
internal readonly record struct LinearConstraint(int Start, double[] Coefficients);
