using Trial = (double At, double Value);

namespace Mortality.Numerics;

/// <summary>
/// Brent's minimiser: parabolas through the three best points, and golden sections where they cannot be trusted.
/// </summary>
/// <remarks>
/// It finds a minimum between two points, from a better one between them, and never leaves those bounds. A caller that
/// cannot hand over a function takes each point from <see cref="Next"/>, and gives its value to <see cref="Record"/>.
/// </remarks>
internal sealed class BrentMinimiser
{
    // (3 - sqrt(5)) / 2
    private const double GoldenSection = 0.3819660112501051;

    private readonly double _tolerance;
    private Bracket _bracket;
    private BestThree _trials;

    // The step to the next point, and the one before it.
    private double _step;
    private double _stepBefore;

    public BrentMinimiser(Trial low, Trial best, Trial high, double tolerance)
    {
        _tolerance = tolerance;
        _bracket = new Bracket(low.At, high.At);
        _trials = low.Value <= high.Value ? new BestThree(best, low, high) : new BestThree(best, high, low);
        _step = high.At - low.At;
        _stepBefore = _step;
        ChooseStep();
    }

    public Trial Best => _trials.Best;

    /// <summary>The point whose value is wanted; null once the minimum is found.</summary>
    public double? Next => _bracket.DistanceToFarEnd(Best.At) > 2 * _tolerance ? Best.At + _step : null;

    public static Trial Minimise(Func<double, double> function, Trial low, Trial best, Trial high, double tolerance)
    {
        var minimiser = new BrentMinimiser(low, best, high, tolerance);
        while (minimiser.Next is double at)
            minimiser.Record(function(at));
        return minimiser.Best;
    }

    public void Record(double value)
    {
        Trial next = (Best.At + _step, value);
        _bracket = _bracket.Narrowed(Best, next, isNextOnRight: _step > 0);
        _trials = _trials.Including(next);
        ChooseStep();
    }

    private void ChooseStep()
    {
        double at = Best.At;
        double toVertex = _trials.StepToVertex();
        double toFarEnd = _bracket.StepToFarEnd(at);

        // A parabola is trusted while its steps shrink fast, and stay inside the bracket.
        bool isConverging = Math.Abs(toVertex) < Math.Abs(_stepBefore) / 2 && Math.Abs(_stepBefore) > _tolerance;
        bool isTrusted = isConverging && _bracket.Contains(at + toVertex);
        _stepBefore = isTrusted ? _step : toFarEnd;
        _step = isTrusted ? toVertex : GoldenSection * toFarEnd;

        // A trial within the tolerance of an earlier one would tell nothing new.
        if (Math.Abs(_step) < _tolerance || _bracket.StepEndsNearEdge(at, _step, _tolerance))
            _step = Math.CopySign(_tolerance, toFarEnd);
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
