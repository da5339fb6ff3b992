namespace Mortality.Graduation;

/// <summary>
/// Descends on AIC, BIC or GCV, with slopes from central differences. These criteria often have several minima, so it
/// starts from each dip of a coarse grid that could hold the lowest.
/// </summary>
internal sealed class DifferencedDescent(LambdaTrials trials, FitStart start) : SurfaceDescent(trials, start)
{
    private const int GridSide = 8;
    private const int MostDescents = 3;

    // In ln lambda.
    private const double DifferenceStep = 0.01;

    private const double LeastCurvature = 1e-4;

    // Of the last call of Value.
    private readonly double[] _point = new double[2];
    private double _value;

    protected override double Precision => 2e-4;

    protected override double Noise => 1e-8;

    public override LambdaChoice FindMinimum()
    {
        double[] grid = ScoreGrid();
        IEnumerable<int> dips = Enumerable.Range(0, grid.Length).Where(node => IsDip(grid, node));
        IEnumerable<int> lowestDips = dips.OrderBy(node => grid[node]).Take(MostDescents);

        List<LambdaChoice> minima = [];
        foreach (int node in lowestDips)
            minima.Add(DescendFrom(PointOfNode(node)));
        return minima.MinBy(minimum => minimum.Objective) with { NextStart = NextStart };
    }

    public override double Value(double[] point)
    {
        point.CopyTo(_point, 0);
        _value = ObjectiveAt(point);
        return _value;
    }

    public override (double[] Gradient, double[] Curvature) Slope()
    {
        var gradient = new double[2];
        var curvature = new double[2];
        for (int axis = 0; axis < 2; axis++)
        {
            double above = ObjectiveAt(PointMoved(axis, DifferenceStep));
            double below = ObjectiveAt(PointMoved(axis, -DifferenceStep));
            gradient[axis] = (above - below) / (2 * DifferenceStep);

            // The floor keeps a Newton step below 2 in ln lambda where the criterion is all but straight.
            double measured = Math.Abs(above - 2 * _value + below) / (DifferenceStep * DifferenceStep);
            double floor = Math.Abs(gradient[axis]) / 2 + LeastCurvature;
            curvature[axis] = Math.Max(measured, floor);
        }

        return (gradient, curvature);
    }

    private double ObjectiveAt(double[] point) => Follow(Trials.Exact(LambdaPair.FromLogs(point), NextStart));

    private double[] PointMoved(int axis, double change)
    {
        double[] moved = [.. _point];
        moved[axis] += change;
        return moved;
    }

    // The nodes lie row after row. Every other row is visited backwards, so that each fit starts from a neighbour's.
    private double[] ScoreGrid()
    {
        var grid = new double[GridSide * GridSide];
        for (int row = 0; row < GridSide; row++)
        {
            for (int step = 0; step < GridSide; step++)
            {
                int column = row % 2 == 0 ? step : GridSide - 1 - step;
                int node = row * GridSide + column;
                grid[node] = Follow(Trials.Rough(LambdaPair.FromLogs(PointOfNode(node)), NextStart));
            }
        }

        return grid;
    }

    private double[] PointOfNode(int node)
    {
        (int row, int column) = Math.DivRem(node, GridSide);
        return [GridLine(RangeX, row), GridLine(RangeZ, column)];
    }

    private static double GridLine(LambdaRange range, int index) =>
        double.Lerp(range.InnerLowest, range.InnerHighest, index / (GridSide - 1.0));

    // Whether none of a node's four neighbours is lower.
    private static bool IsDip(double[] grid, int node)
    {
        (int row, int column) = Math.DivRem(node, GridSide);
        return !IsLower(row - 1, column)
            && !IsLower(row + 1, column)
            && !IsLower(row, column - 1)
            && !IsLower(row, column + 1);

        bool IsLower(int i, int j) => IsOnGrid(i) && IsOnGrid(j) && grid[i * GridSide + j] < grid[node];
        static bool IsOnGrid(int index) => index >= 0 && index < GridSide;
    }
}
