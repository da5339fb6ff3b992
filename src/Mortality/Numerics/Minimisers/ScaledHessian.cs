namespace Mortality.Numerics;

/// <summary>
/// What BFGS has learnt of a function's second derivatives: a symmetric 2 by 2 matrix H, in variables that are scaled
/// so that the function's own guess of its curvature is 1.
/// </summary>
internal readonly record struct ScaledHessian(double H00, double H01, double H11)
{
    // Powell's damping: an update leaves at least this share of the curvature along its step.
    private const double LeastShareKept = 0.2;
    private const double MostShareLost = 0.8;

    /// <summary>Nothing learnt yet: the function's guess is taken as it is.</summary>
    public static ScaledHessian Identity => new(H00: 1, H01: 0, H11: 1);

    /// <summary><c>-H^-1 g</c> in the free variables, and 0 in the others. The step is not scaled.</summary>
    public double[] NewtonStep(PlanePoint from, bool isFirstFree, bool isSecondFree)
    {
        double scale0 = Math.Sqrt(from.Curvature[0]);
        double scale1 = Math.Sqrt(from.Curvature[1]);
        double g0 = isFirstFree ? from.Gradient[0] / scale0 : 0;
        double g1 = isSecondFree ? from.Gradient[1] / scale1 : 0;
        double cross = isFirstFree && isSecondFree ? H01 : 0;

        double determinant = H00 * H11 - cross * cross;
        double scaledStep0 = (cross * g1 - H11 * g0) / determinant;
        double scaledStep1 = (cross * g0 - H00 * g1) / determinant;
        return [scaledStep0 / scale0, scaledStep1 / scale1];
    }

    /// <summary>Learns from how the gradient changed over a step.</summary>
    public ScaledHessian Updated(PlanePoint from, PlanePoint to)
    {
        // The two ends have scales of their own. The step takes their geometric mean.
        double scale0 = Math.Pow(from.Curvature[0] * to.Curvature[0], 0.25);
        double scale1 = Math.Pow(from.Curvature[1] * to.Curvature[1], 0.25);
        var step = new Pair((to.At[0] - from.At[0]) * scale0, (to.At[1] - from.At[1]) * scale1);
        double change0 = (to.Gradient[0] - from.Gradient[0]) / scale0;
        double change1 = (to.Gradient[1] - from.Gradient[1]) / scale1;
        return Updated(step, new Pair(change0, change1));
    }

    /// <summary>
    /// <c>H - (H s)(H s)' / s'Hs + y y' / s'y</c>, for a step s and the change y of the gradient over it.
    /// </summary>
    private ScaledHessian Updated(Pair s, Pair gradientChange)
    {
        var hs = new Pair(H00 * s.First + H01 * s.Second, H01 * s.First + H11 * s.Second);
        double shs = s.Dot(hs);
        if (shs <= 0 || double.IsNaN(shs))
            return this;

        Pair y = Damped(gradientChange, s, hs);
        double sy = s.Dot(y);
        return new ScaledHessian(
            H00 - hs.First * hs.First / shs + y.First * y.First / sy,
            H01 - hs.First * hs.Second / shs + y.First * y.Second / sy,
            H11 - hs.Second * hs.Second / shs + y.Second * y.Second / sy
        );
    }

    /// <summary>
    /// Blends y with H s, the change that H expected, as far as keeps H positive where the function is not convex.
    /// </summary>
    private static Pair Damped(Pair y, Pair s, Pair hs)
    {
        double shs = s.Dot(hs);
        double sy = s.Dot(y);
        double share = sy >= LeastShareKept * shs ? 1 : MostShareLost * shs / (shs - sy);
        return new Pair(share * y.First + (1 - share) * hs.First, share * y.Second + (1 - share) * hs.Second);
    }

    /// <summary>A vector in the two scaled variables.</summary>
    private readonly record struct Pair(double First, double Second)
    {
        public double Dot(Pair other) => First * other.First + Second * other.Second;
    }
}
