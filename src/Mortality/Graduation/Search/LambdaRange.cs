using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>
/// The values of ln lambda worth searching along one axis. Below them the fit is the data, and above them a polynomial.
/// </summary>
internal readonly record struct LambdaRange(double Lowest, double Start, double Highest)
{
    public static LambdaRange For(SmoothingProblem problem, int axis)
    {
        double least = double.MaxValue,
            sum = 0;
        for (int i = 0; i < problem.Bases.Length; i++)
        {
            if (problem.Bases[i] > 0)
            {
                double weight = problem.IsPoisson ? problem.Amounts[i] + 0.5 : problem.Bases[i];
                (least, sum) = (Math.Min(least, weight), sum + weight);
            }
        }

        // The penalty's eigenvalues run from about (pi / n)^2q to 4^q. It matters where lambda times them is near the weights.
        (int points, int order) =
            axis == 0 ? (problem.Shape.Rows, problem.OrderX) : (problem.Shape.Columns, problem.OrderZ);
        double mean = sum / problem.WeightedCells,
            smoothest = 2 * order * Math.Log(Math.Max(1, points / Math.PI));
        double lowest = Math.Log(1e-4 * Math.Max(least, 1e-6 * mean)) - order * Math.Log(4);
        return new(
            lowest,
            Math.Max(lowest, Math.Min(Math.Log(mean) + smoothest / 8, FromRoughness(problem, axis))),
            Math.Log(1e4 * mean) + smoothest
        );
    }

    // Differences of the truth have a variance of about 1 / lambda. Where deaths are many, those of the crude log rates show it
    // above their noise, which starts the search several steps nearer its end.
    private static double FromRoughness(SmoothingProblem problem, int axis)
    {
        (int stride, int points, int order) =
            axis == 0
                ? (problem.Shape.Columns, problem.Shape.Rows, problem.OrderX)
                : (1, problem.Shape.Columns, problem.OrderZ);
        double[] row = Differences.Coefficients(order),
            logs = problem.IsPoisson
                ? [.. problem.Amounts.Zip(problem.Bases, (deaths, exposure) => Math.Log(deaths / exposure))]
                : [];
        double excess = 0,
            precision = 0;
        for (int i = 0; i < logs.Length; i++)
        {
            double difference = i / stride % points + order < points ? 0 : double.NaN,
                noise = 0;
            for (int k = 0; k <= order && double.IsFinite(difference); k++)
            {
                (difference, noise) = (
                    difference + row[k] * logs[i + k * stride],
                    noise + row[k] * row[k] / problem.Amounts[i + k * stride]
                );
            }

            if (double.IsFinite(difference))
                (excess, precision) = (excess + difference * difference / noise - 1, precision + 1 / noise);
        }

        return excess > 0 ? Math.Log(precision / excess / problem.Shape.Axes.Count) : double.PositiveInfinity;
    }
}
