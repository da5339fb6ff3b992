namespace Mortality.Graduation;

/// <summary>A Whittaker-Henderson fit along one axis.</summary>
public sealed class SmoothedCurve : SmoothingFit
{
    internal SmoothedCurve(Solution solution, ResultGrid grid, FittedCounts? counts)
        : base(solution, grid, counts) { }

    /// <summary>The lambda that was given or chosen. It may be infinite.</summary>
    public double Lambda => Solution.LambdaX;

    /// <summary>
    /// The smoothed values. For deaths and exposures they are log rates, unless a graduation's scale is plain.
    /// </summary>
    public Curve Fitted => field ??= Shape.ToCurve(ResultGrid.Fitted);

    /// <summary>The standard errors of the smoothed values.</summary>
    public Curve StandardErrors => field ??= Shape.ToCurve(ErrorCells);

    /// <summary>
    /// Weighted residuals, or deviance residuals. 0 in a cell without weight or exposure, and missing where the data
    /// are.
    /// </summary>
    public Curve Residuals => field ??= Shape.ToCurve(ResidualCells);

    /// <summary>The effective degrees of freedom of each cell, which sum to <see cref="SmoothingFit.Edf"/>.</summary>
    public Curve CellEdf => field ??= Shape.ToCurve(EdfCells);

    /// <summary>The smoothed death rates themselves, for a fit to deaths and exposures.</summary>
    public Curve Rates => field ??= Shape.ToCurve(RatesOf(ResultGrid.Fitted));

    /// <summary>The credibility band of the smoothed values.</summary>
    public Interval<Curve> FittedInterval(double level = 0.95)
    {
        (double[] lower, double[] upper) = Bounds(level);
        return new Interval<Curve>(level, Shape.ToCurve(lower), Shape.ToCurve(upper));
    }

    /// <summary>The credibility band of the smoothed death rates, for a fit to deaths and exposures.</summary>
    public Interval<Curve> RateInterval(double level = 0.95)
    {
        (double[] lower, double[] upper) = Bounds(level);
        return new Interval<Curve>(level, Shape.ToCurve(RatesOf(lower)), Shape.ToCurve(RatesOf(upper)));
    }

    /// <summary>
    /// Carries the fit to a longer range, on either side, as a polynomial of degree order - 1 with widening bands.
    /// </summary>
    public SmoothedCurve Extend(InclusiveRange labels) => Extend(labels, CancellationToken.None);

    /// <inheritdoc cref="Extend(InclusiveRange)"/>
    public SmoothedCurve Extend(InclusiveRange labels, CancellationToken cancellationToken)
    {
        var shape = new Shape(new Axis(Shape.X.Name, labels));
        return new SmoothedCurve(Solution, ResultGrid.Extended(Solution, shape, cancellationToken), Counts);
    }

    /// <summary>Every criterion at each of some lambdas, for the same data and options.</summary>
    public CriterionProfile Profile(
        IEnumerable<double> lambdas,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        LambdaPair[] pairs = [.. Guard.NotNull(lambdas).Select(lambda => new LambdaPair(lambda, lambda))];
        return CriterionProfile.Of(this, pairs, new RunControl(MaxThreads: 1, progress, cancellationToken));
    }
}
