namespace Mortality.Graduation;

/// <summary>The lambdas of one fit, along x (axis 0) and along z (axis 1). A curve has the same on both.</summary>
internal readonly record struct LambdaPair(double X, double Z)
{
    public static LambdaPair Infinite => new(double.PositiveInfinity, double.PositiveInfinity);

    public double this[int axis] => axis == 0 ? X : Z;

    /// <summary>The lambdas at a point of the plane of their logarithms.</summary>
    public static LambdaPair FromLogs(double[] point) => new(Math.Exp(point[0]), Math.Exp(point[1]));

    public LambdaPair With(int axis, double lambda) => axis == 0 ? this with { X = lambda } : this with { Z = lambda };
}
