namespace Mortality.Graduation;

/// <summary>The values of ln lambda worth searching along one axis. Below them the fit is the data, and above them a polynomial.</summary>
internal readonly record struct LambdaRange(double Lowest, double Start, double Highest)
{
    public static LambdaRange For(SmoothingProblem problem, int axis)
    {
        double least = double.MaxValue, sum = 0;
        for (int i = 0; i < problem.Bases.Length; i++)
        {
            if (problem.Bases[i] > 0)
            {
                double weight = problem.IsPoisson ? problem.Amounts[i] + 0.5 : problem.Bases[i];
                (least, sum) = (Math.Min(least, weight), sum + weight);
            }
        }

        // The penalty's eigenvalues run from about (pi / n)^2q to 4^q. It matters where lambda times them is near the weights.
        (int points, int order) = axis == 0 ? (problem.Shape.Rows, problem.OrderX) : (problem.Shape.Columns, problem.OrderZ);
        double mean = sum / problem.WeightedCells, smoothest = 2 * order * Math.Log(Math.Max(1, points / Math.PI));
        return new(
            Math.Log(1e-4 * Math.Max(least, 1e-6 * mean)) - order * Math.Log(4),
            Math.Log(mean) + smoothest / 8,
            Math.Log(1e4 * mean) + smoothest);
    }
}
