namespace Mortality.Numerics;

/// <summary>
/// Brent's minimiser: parabolas through the three best points, and golden sections where they cannot be trusted.
/// </summary>
internal static class BrentMinimiser
{
    private const double Golden = 0.3819660112501051;

    /// <summary>Finds a minimum between two points, from a better one between them. It never leaves those bounds.</summary>
    public static (double At, double Value) Minimise(
        Func<double, double> function,
        (double At, double Value) low,
        (double At, double Value) best,
        (double At, double Value) high,
        double tolerance
    )
    {
        (double left, double right) = (low.At, high.At);
        var (second, third) = low.Value <= high.Value ? (low, high) : (high, low);
        double step = right - left,
            stepBefore = step;
        while (Math.Max(best.At - left, right - best.At) > 2 * tolerance)
        {
            double toSecond = best.At - second.At,
                toThird = best.At - third.At;
            double r = toSecond * (best.Value - third.Value),
                s = toThird * (best.Value - second.Value);
            double vertex = (toSecond * r - toThird * s) / (2 * (s - r));
            double roomy = best.At - left > right - best.At ? left - best.At : right - best.At;
            bool trusted =
                Math.Abs(vertex) < Math.Abs(stepBefore) / 2
                && Math.Abs(stepBefore) > tolerance
                && best.At + vertex > left
                && best.At + vertex < right;
            (stepBefore, step) = trusted ? (step, vertex) : (roomy, Golden * roomy);
            if (Math.Abs(step) < tolerance || best.At + step - left < tolerance || right - best.At - step < tolerance)
                step = Math.CopySign(tolerance, roomy);

            (double At, double Value) next = (best.At + step, function(best.At + step));
            if (next.Value < best.Value)
            {
                (left, right) = step > 0 ? (best.At, right) : (left, best.At);
                (best, second, third) = (next, best, second);
            }
            else
            {
                (left, right) = step > 0 ? (left, next.At) : (next.At, right);
                (second, third) =
                    next.Value <= second.Value ? (next, second) : (second, next.Value <= third.Value ? next : third);
            }
        }

        return best;
    }
}
