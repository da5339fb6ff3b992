namespace Mortality.Numerics;

/// <summary>The walls that a <see cref="PlaneMinimiser"/> stays within: two bounds on each variable.</summary>
internal sealed class SearchBox(double[] lower, double[] upper)
{
    // A point this near to a wall is on it.
    private const double WallThickness = 1e-6;

    /// <summary>Whether a step pushes one variable against a wall that it is already on.</summary>
    public bool Blocks(double[] point, double[] step, int variable)
    {
        if (step[variable] < 0)
            return point[variable] <= lower[variable] + WallThickness;
        return point[variable] >= upper[variable] - WallThickness;
    }

    /// <summary>The multiple of a step at which it first meets a wall.</summary>
    public double FractionToWall(double[] point, double[] step)
    {
        double fraction = double.PositiveInfinity;
        for (int j = 0; j < point.Length; j++)
        {
            if (step[j] == 0)
                continue;

            double wall = step[j] < 0 ? lower[j] : upper[j];
            fraction = Math.Min(fraction, (wall - point[j]) / step[j]);
        }

        return fraction;
    }

    /// <summary><c>point + fraction * step</c>, held within the walls.</summary>
    public double[] Moved(double[] point, double[] step, double fraction)
    {
        var moved = new double[point.Length];
        for (int j = 0; j < moved.Length; j++)
            moved[j] = Math.Clamp(point[j] + fraction * step[j], lower[j], upper[j]);
        return moved;
    }
}
