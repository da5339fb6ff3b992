using System.Numerics.Tensors;
using MathNet.Numerics.RootFinding;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>
/// One year's <c>f(k) = ln(sum E exp(a + b k)) - ln(sum D)</c>, which is 0 where the fitted deaths are the observed.
/// </summary>
/// <remarks>
/// f is convex, and where b has both signs it has two roots or none. A fixed bracket can catch the wrong one, so the
/// bracket is grown from the first estimate, and holds the root nearest to it.
/// </remarks>
/// <param name="logDeathsAtZero"><c>ln E + a</c>: the log of each age's fitted deaths where k is 0.</param>
/// <param name="logObservedDeaths"><c>ln(sum D)</c>.</param>
internal sealed class DeathsEquation(double[] logDeathsAtZero, double[] b, double logObservedDeaths)
{
    private const int MostSteps = 200;

    // f is a relative error in the deaths. The search aims for the first of these, and accepts the second.
    private const double Accuracy = 1e-14;
    private const double LargestError = 1e-10;

    private readonly double[] _scaledDeaths = new double[b.Length];

    /// <summary>NaN if there is none.</summary>
    public double NearestRoot(double start)
    {
        Point first = Evaluate(start);
        if (Math.Abs(first.Value) < Accuracy)
            return start;

        return first.Value < 0 ? SearchBothSides(first) : FollowTangents(first);
    }

    /// <summary>From below 0, f rises through 0 on one side or both. The reach doubles until it holds a root.</summary>
    private double SearchBothSides(Point start)
    {
        // No slope is steeper than the largest b, so no root is nearer than this.
        double reach = -start.Value / Math.Abs(TensorPrimitives.MaxMagnitude<double>(b));
        for (int step = 0; step < MostSteps; step++)
        {
            reach *= 2;
            double low = start.K - reach;
            double high = start.K + reach;
            double rootBelow = ValueAt(low) >= 0 ? RootBetween(low, start.K) : double.NegativeInfinity;
            double rootAbove = ValueAt(high) >= 0 ? RootBetween(start.K, high) : double.PositiveInfinity;
            if (double.IsInfinity(rootBelow) && double.IsInfinity(rootAbove))
                continue;

            return start.K - rootBelow < rootAbove - start.K ? rootBelow : rootAbove;
        }

        return double.NaN;
    }

    /// <summary>
    /// From above 0, takes Newton steps until twice a step brackets a root. The tangent lies under f, so one step never
    /// passes the nearer root, and a slope that turns proves that there is none.
    /// </summary>
    private double FollowTangents(Point start)
    {
        Point point = start;
        for (int step = 0; step < MostSteps; step++)
        {
            double newtonStep = -point.Value / point.Slope;
            bool slopeKeepsItsSign = point.Slope * start.Slope > 0;
            if (!slopeKeepsItsSign || !double.IsFinite(newtonStep))
                break;

            double beyond = point.K + 2 * newtonStep;
            if (ValueAt(beyond) <= 0)
                return RootBetween(Math.Min(point.K, beyond), Math.Max(point.K, beyond));

            point = Evaluate(point.K + newtonStep);
            if (Math.Abs(point.Value) < Accuracy)
                return point.K;
        }

        return double.NaN;
    }

    private double RootBetween(double low, double high)
    {
        // Brent gives up with its best point where rounding keeps it from the accuracy, so the point is judged here.
        Brent.TryFindRoot(ValueAt, low, high, Accuracy, MostSteps, out double root);
        return Math.Abs(ValueAt(root)) < LargestError ? root : double.NaN;
    }

    private double ValueAt(double k) => SumFittedDeaths(k).Log - logObservedDeaths;

    /// <summary>The slope is the mean of b, weighted by the fitted deaths.</summary>
    private Point Evaluate(double k)
    {
        DeathsSum sum = SumFittedDeaths(k);
        double slope = TensorPrimitives.Dot<double>(_scaledDeaths, b) / sum.Scaled;
        return new Point(k, Value: sum.Log - logObservedDeaths, slope);
    }

    /// <summary>
    /// Sums each age's fitted deaths over the largest, so that exp cannot overflow. The terms stay in
    /// <see cref="_scaledDeaths"/>.
    /// </summary>
    private DeathsSum SumFittedDeaths(double k)
    {
        TensorPrimitives.MultiplyAdd(b, k, logDeathsAtZero, _scaledDeaths);
        double largestLog = TensorPrimitives.Max<double>(_scaledDeaths);
        TensorPrimitives.Subtract(_scaledDeaths, largestLog, _scaledDeaths);
        Vectors.Exp(_scaledDeaths, _scaledDeaths);

        double scaled = TensorPrimitives.Sum<double>(_scaledDeaths);
        return new DeathsSum(scaled, Log: largestLog + Math.Log(scaled));
    }

    /// <param name="Scaled">The sum of the scaled deaths.</param>
    /// <param name="Log">The log of the sum of the deaths themselves.</param>
    private readonly record struct DeathsSum(double Scaled, double Log);

    private readonly record struct Point(double K, double Value, double Slope);
}
