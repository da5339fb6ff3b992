namespace Mortality.Graduation;

/// <summary>
/// The values of ln lambda worth searching along one axis. Below them the fit is the data, and above them a polynomial.
/// </summary>
/// <param name="Start">Where a search begins.</param>
internal readonly record struct LambdaRange(double Lowest, double Start, double Highest)
{
    // At the ends of the range, the penalty is this far below the least weight or above the mean one.
    private const double NegligiblePenalty = 1e-4;
    private const double OverwhelmingPenalty = 1e4;

    // A weight below this share of the mean does not widen the range any further.
    private const double LeastShareOfMean = 1e-6;

    // A search starts this share of the way from the mean weight to the lambda that flattens the smoothest pattern.
    private const double ShareOfWayAtStart = 0.125;

    /// <summary>The low end of the part of the range in which the fit changes enough to be worth a look.</summary>
    public double InnerLowest => Lowest + 6;

    /// <summary>The high end of that part.</summary>
    public double InnerHighest => Highest - 9;

    // The penalty matters where lambda times its eigenvalues is near the weights. For n points and order q those run
    // from about (pi / n)^2q, for the smoothest pattern that is no polynomial, to 4^q for the roughest.
    public static LambdaRange For(SmoothingProblem problem, int axis)
    {
        SmoothedAxis along = problem.Along(axis);
        double logLeastEigenvalue = -2 * along.Order * Math.Log(Math.Max(1, along.Points / Math.PI));
        double logLargestEigenvalue = along.Order * Math.Log(4);
        (double leastWeight, double meanWeight) = LeastAndMeanWeight(problem);
        double smallWeight = Math.Max(leastWeight, LeastShareOfMean * meanWeight);

        double lowest = Math.Log(NegligiblePenalty * smallWeight) - logLargestEigenvalue;
        double highest = Math.Log(OverwhelmingPenalty * meanWeight) - logLeastEigenvalue;
        double usualStart = Math.Log(meanWeight) - ShareOfWayAtStart * logLeastEigenvalue;
        double start = Math.Min(usualStart, problem.Likelihood.SuggestedLogLambda(along));
        return new LambdaRange(lowest, Math.Max(lowest, start), highest);
    }

    private static (double Least, double Mean) LeastAndMeanWeight(SmoothingProblem problem)
    {
        Likelihood likelihood = problem.Likelihood;
        int cells = problem.Shape.Count;
        double least = double.MaxValue;
        double sum = 0;
        for (int cell = 0; cell < cells; cell++)
        {
            if (!likelihood.HasData(cell))
                continue;
            double weight = likelihood.RoughWeight(cell);
            least = Math.Min(least, weight);
            sum += weight;
        }

        return (least, sum / likelihood.CellsWithData);
    }
}
