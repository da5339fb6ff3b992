namespace Mortality.Graduation;

/// <summary>A Whittaker-Henderson fit over two axes.</summary>
public sealed class SmoothedSurface : SmoothingFit
{
    internal SmoothedSurface(Solution solution, ResultGrid grid, FittedCounts? counts)
        : base(solution, grid, counts) { }

    /// <summary>The lambda along the first axis, given or chosen. It may be infinite.</summary>
    public double LambdaX => Solution.LambdaX;

    /// <summary>The lambda along the second axis, given or chosen. It may be infinite.</summary>
    public double LambdaZ => Solution.LambdaZ;

    /// <summary>
    /// The smoothed values. For deaths and exposures they are log rates, unless a graduation's scale is plain.
    /// </summary>
    public Surface Fitted => field ??= Shape.ToSurface(ResultGrid.Fitted);

    /// <summary>The standard errors of the smoothed values.</summary>
    public Surface StandardErrors => field ??= Shape.ToSurface(ErrorCells);

    /// <summary>
    /// Weighted residuals, or deviance residuals. 0 in a cell without weight or exposure, and missing where the data
    /// are.
    /// </summary>
    public Surface Residuals => field ??= Shape.ToSurface(ResidualCells);

    /// <summary>The effective degrees of freedom of each cell, which sum to <see cref="SmoothingFit.Edf"/>.</summary>
    public Surface CellEdf => field ??= Shape.ToSurface(EdfCells);

    /// <summary>The smoothed death rates themselves, for a fit to deaths and exposures.</summary>
    public Surface Rates => field ??= Shape.ToSurface(RatesOf(ResultGrid.Fitted));

    /// <summary>The credibility band of the smoothed values.</summary>
    public Interval<Surface> FittedInterval(double level = 0.95)
    {
        (double[] lower, double[] upper) = Bounds(level);
        return new Interval<Surface>(level, Shape.ToSurface(lower), Shape.ToSurface(upper));
    }

    /// <summary>The credibility band of the smoothed death rates, for a fit to deaths and exposures.</summary>
    public Interval<Surface> RateInterval(double level = 0.95)
    {
        (double[] lower, double[] upper) = Bounds(level);
        return new Interval<Surface>(level, Shape.ToSurface(RatesOf(lower)), Shape.ToSurface(RatesOf(upper)));
    }

    /// <summary>
    /// Carries the fit to a larger grid, on any side, as smoothly as it can. The fitted cells do not move.
    /// </summary>
    public SmoothedSurface Extend(InclusiveRange x, InclusiveRange z, CancellationToken cancellationToken = default)
    {
        var shape = new Shape(new Axis(Shape.X.Name, x), new Axis(Shape.Z!.Name, z));
        return new SmoothedSurface(Solution, ResultGrid.Extended(Solution, shape, cancellationToken), Counts);
    }

    /// <summary>Every criterion at each pair of some lambdas, for the same data and options.</summary>
    public CriterionProfile Profile(
        IEnumerable<double> lambdasX,
        IEnumerable<double> lambdasZ,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        double[] alongZ = [.. Guard.NotNull(lambdasZ)];
        LambdaPair[] pairs = [.. Guard.NotNull(lambdasX).SelectMany(x => alongZ.Select(z => new LambdaPair(x, z)))];
        return CriterionProfile.Of(this, pairs, new RunControl(MaxThreads: 1, progress, cancellationToken));
    }
}
