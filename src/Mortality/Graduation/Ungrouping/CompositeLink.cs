using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>A fit of a <see cref="CompositeLink"/> at one lambda.</summary>
/// <param name="Logs">t, by age.</param>
/// <param name="Objective">The deviance plus the penalty.</param>
/// <param name="LogDeterminant"><c>ln det(X'X + lambda D'D)</c>.</param>
internal sealed record CompositeFit(double[] Logs, double Objective, double LogDeterminant);

/// <summary>
/// The penalised composite link model. A group's total y is Poisson with the mean <c>mu = sum of o exp(t)</c> over its
/// ages, and t minimises <c>deviance(y, mu) + lambda |D t|^2</c>, with D the second differences.
/// </summary>
/// <remarks>
/// Each step solves <c>(X'X + lambda D'D) step = X'(y - mu) / sqrt(mu) - lambda D'D t</c>, where
/// <c>X = o exp(t) / sqrt(mu)</c> inside a group. Only ages of one group meet in X'X, so the matrix is a band.
/// </remarks>
internal sealed class CompositeLink(CountedSpan[] groups, double[] offsets)
{
    private const int MostSteps = 2_000;
    private const int MostHalvings = 40;

    // A step that moves no log by more than this ends the fit.
    private const double Tolerance = 1e-8;

    // So does a step that no halving makes a gain, if it promised less than this share of the objective.
    private const double RoundingOfObjective = 1e-9;

    private const int Order = 2;

    private static readonly double[] SecondDifference = Differences.Coefficients(Order);

    private readonly double[] _penaltyBand = Differences.SquareBand(offsets.Length, Order);

    private readonly BandMatrix _matrix = new(
        offsets.Length,
        bandwidth: Math.Max(Order, groups.Max(group => group.Length) - 1)
    );

    public int AgeCount => offsets.Length;

    /// <summary>
    /// Each group's own rate, with half a count added. An age in no group takes that of the age before.
    /// </summary>
    public double[] FirstGuess()
    {
        var logs = new double[AgeCount];
        foreach (CountedSpan group in groups)
        {
            int start = group == groups[0] ? 0 : group.Start;
            logs.AsSpan(start).Fill(Math.Log((group.Total + 0.5) / group.SumOf(offsets)));
        }

        return logs;
    }

    /// <summary><c>o exp(t)</c>, by age.</summary>
    public double[] Means(double[] logs)
    {
        var means = new double[AgeCount];
        for (int x = 0; x < means.Length; x++)
            means[x] = offsets[x] * Math.Exp(logs[x]);
        return means;
    }

    /// <summary>Null if it does not converge.</summary>
    public CompositeFit? Fit(double lambda, double[] start)
    {
        Point point = At(start, lambda);
        for (int steps = 0; steps < MostSteps; steps++)
        {
            double[] slope = FillSystem(point, lambda);
            if (!BandCholesky.Factorise(_matrix))
                return null;

            double[] step = [.. slope];
            BandSolver.Solve(_matrix, step);
            Point? better = step.Max(Math.Abs) < Tolerance ? null : Descend(point, step, lambda);
            if (better is not null)
            {
                point = better;
                continue;
            }

            double promised = step.Zip(slope, (move, gain) => move * gain).Sum();
            bool isAtMinimum = promised <= RoundingOfObjective * (1 + point.Objective);
            return isAtMinimum
                ? new CompositeFit(point.Logs, point.Objective, BandCholesky.LogDeterminant(_matrix))
                : null;
        }

        return null;
    }

    private static double SecondDifferenceAt(double[] logs, int x) => logs[x] - 2 * logs[x + 1] + logs[x + 2];

    /// <summary>The step, halved until it lowers the objective; null if it never does.</summary>
    private Point? Descend(Point from, double[] step, double lambda)
    {
        double share = 1;
        for (int halvings = 0; halvings < MostHalvings; halvings++)
        {
            var logs = new double[AgeCount];
            for (int x = 0; x < logs.Length; x++)
                logs[x] = from.Logs[x] + share * step[x];

            Point trial = At(logs, lambda);
            if (trial.Objective < from.Objective)
                return trial;
            share /= 2;
        }

        return null;
    }

    private Point At(double[] logs, double lambda)
    {
        double[] means = Means(logs);
        double objective = 0;
        foreach (CountedSpan group in groups)
            objective += PoissonCounts.Deviance(group.Total, group.SumOf(means));

        for (int x = 0; x + Order < logs.Length; x++)
        {
            double difference = SecondDifferenceAt(logs, x);
            objective += lambda * difference * difference;
        }

        return new Point(logs, means, objective);
    }

    /// <summary>Fills the matrix, and returns the right side.</summary>
    private double[] FillSystem(Point point, double lambda)
    {
        _matrix.Clear();
        var slope = new double[AgeCount];
        foreach (CountedSpan group in groups)
            AddGroup(group, point.Means, slope);

        AddPenalty(lambda, point.Logs, slope);
        return slope;
    }

    private void AddPenalty(double lambda, double[] logs, double[] slope)
    {
        for (int x = 0; x < AgeCount; x++)
        {
            Span<double> column = _matrix.Column(x);
            for (int offset = 0; offset <= Order; offset++)
                column[offset] += lambda * _penaltyBand[x * (Order + 1) + offset];
        }

        // Taking the differences first keeps the digits that a product with D'D would cancel.
        for (int x = 0; x + Order < AgeCount; x++)
        {
            double difference = SecondDifferenceAt(logs, x);
            for (int j = 0; j <= Order; j++)
                slope[x + j] -= lambda * SecondDifference[j] * difference;
        }
    }

    private void AddGroup(CountedSpan group, double[] means, double[] slope)
    {
        // A group without deaths may sink until its mean is 0, and then has no more to say.
        double mu = group.SumOf(means);
        if (mu == 0)
            return;

        for (int j = group.Start; j < group.End; j++)
        {
            double share = means[j] / mu;
            slope[j] += share * (group.Total - mu);
            Span<double> column = _matrix.Column(j);
            for (int i = j; i < group.End; i++)
                column[i - j] += share * means[i];
        }
    }

    private sealed record Point(double[] Logs, double[] Means, double Objective);
}
