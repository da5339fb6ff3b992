using Trial = (double At, double Value);

namespace Mortality.Numerics;

/// <summary>
/// Brent's minimiser: parabolas through the three best points, and golden sections where they cannot be trusted.
/// </summary>
internal static class BrentMinimiser
{
    // (3 - sqrt(5)) / 2
    private const double GoldenSection = 0.3819660112501051;

    /// <summary>
    /// Finds a minimum between two points, from a better one between them. It never leaves those bounds.
    /// </summary>
    public static Trial Minimise(Func<double, double> function, Trial low, Trial best, Trial high, double tolerance)
    {
        var bracket = new Bracket(low.At, high.At);
        BestThree trials = low.Value <= high.Value ? new BestThree(best, low, high) : new BestThree(best, high, low);
        double step = high.At - low.At;
        double stepBefore = step;
        while (bracket.DistanceToFarEnd(trials.Best.At) > 2 * tolerance)
        {
            double at = trials.Best.At;
            double toVertex = trials.StepToVertex();
            double toFarEnd = bracket.StepToFarEnd(at);

            // A parabola is trusted while its steps shrink fast, and stay inside the bracket.
            bool isConverging = Math.Abs(toVertex) < Math.Abs(stepBefore) / 2 && Math.Abs(stepBefore) > tolerance;
            bool isTrusted = isConverging && bracket.Contains(at + toVertex);
            stepBefore = isTrusted ? step : toFarEnd;
            step = isTrusted ? toVertex : GoldenSection * toFarEnd;

            // A trial within the tolerance of an earlier one would tell nothing new.
            if (Math.Abs(step) < tolerance || bracket.StepEndsNearEdge(at, step, tolerance))
                step = Math.CopySign(tolerance, toFarEnd);

            Trial next = (at + step, function(at + step));
            bracket = bracket.Narrowed(trials.Best, next, isNextOnRight: step > 0);
            trials = trials.Including(next);
        }

        return trials.Best;
    }

    /// <summary>The interval that is known to hold a minimum.</summary>
    private readonly record struct Bracket(double Left, double Right)
    {
        public bool Contains(double x) => x > Left && x < Right;

        public double DistanceToFarEnd(double x) => Math.Max(x - Left, Right - x);

        public double StepToFarEnd(double x) => x - Left > Right - x ? Left - x : Right - x;

        public bool StepEndsNearEdge(double x, double step, double tolerance) =>
            x + step - Left < tolerance || Right - x - step < tolerance;

        /// <summary>Cuts the bracket at the worse of two trials, and keeps the side with the better.</summary>
        public Bracket Narrowed(Trial best, Trial next, bool isNextOnRight)
        {
            if (next.Value < best.Value)
                return isNextOnRight ? new Bracket(best.At, Right) : new Bracket(Left, best.At);
            return isNextOnRight ? new Bracket(Left, next.At) : new Bracket(next.At, Right);
        }
    }

    /// <summary>The three lowest trials so far.</summary>
    private readonly record struct BestThree(Trial Best, Trial Second, Trial Third)
    {
        /// <summary>From the best trial to the vertex of the parabola through all three.</summary>
        public double StepToVertex()
        {
            double fromSecond = Best.At - Second.At;
            double fromThird = Best.At - Third.At;
            double r = fromSecond * (Best.Value - Third.Value);
            double s = fromThird * (Best.Value - Second.Value);
            return (fromSecond * r - fromThird * s) / (2 * (s - r));
        }

        public BestThree Including(Trial next)
        {
            if (next.Value < Best.Value)
                return new BestThree(next, Best, Second);
            if (next.Value <= Second.Value)
                return new BestThree(Best, next, Second);
            if (next.Value <= Third.Value)
                return new BestThree(Best, Second, next);
            return this;
        }
    }
}
