namespace Mortality.Graduation;

/// <summary>The criteria of one smoothing problem over a grid of lambdas.</summary>
public sealed class CriterionProfile
{
    internal CriterionProfile(SmoothingFit fit, IReadOnlyList<(double X, double Z)> lambdas, RunControl control)
    {
        if (lambdas.Count == 0)
            throw new ArgumentException("A profile needs at least one lambda.", nameof(lambdas));
        if (
            lambdas.SelectMany(pair => (double[])[pair.X, pair.Z]).FirstOrDefault(lambda => !(lambda > 0), 1)
            is var wrong
                and not > 0
        )
        {
            Guard.Refuse(nameof(lambdas), wrong, "above 0");
        }

        var smoother = new Smoother(fit.Solution.Problem, control.CancellationToken);
        List<CriterionPoint> points = [];
        foreach ((double x, double z) in lambdas)
        {
            smoother.Fit(x, z);
            smoother.Invert();
            points.Add(new(x, fit.Shape.Z is null ? null : z, smoother.Statistics));
            control.Report(points.Count / (double)lambdas.Count);
        }

        (Fit, Points) = (fit, points.AsReadOnly());
    }

    /// <summary>The fit whose data and options were used.</summary>
    public SmoothingFit Fit { get; }

    /// <summary>A point for each lambda, or pair of them, in the order given.</summary>
    public IReadOnlyList<CriterionPoint> Points { get; }

    /// <summary>The notes of the fit.</summary>
    public IReadOnlyList<Note> Notes => Fit.Notes;

    /// <summary>The number of points, and the best of them.</summary>
    public override string ToString() =>
        Invariant(
            $"Criteria at {Counted(Points.Count, "point")}; the best is "
                + $"{Points.MinBy(point => point.Statistics.Objective(Fit.Options.Criterion))}"
        );
}

/// <summary>The criteria at one lambda, or one pair of them.</summary>
public sealed class CriterionPoint
{
    internal CriterionPoint(double lambdaX, double? lambdaZ, FitStatistics statistics) =>
        (LambdaX, LambdaZ, Statistics) = (lambdaX, lambdaZ, statistics);

    /// <summary>The lambda along the first axis.</summary>
    public double LambdaX { get; }

    /// <summary>The lambda along the second axis, where there is one.</summary>
    public double? LambdaZ { get; }

    /// <inheritdoc cref="SmoothingFit.Edf"/>
    public double Edf => Statistics.Edf;

    /// <inheritdoc cref="SmoothingFit.Deviance"/>
    public double Deviance => Statistics.Deviance;

    /// <inheritdoc cref="SmoothingFit.Aic"/>
    public double Aic => Statistics.Score(Criterion.Aic);

    /// <inheritdoc cref="SmoothingFit.Bic"/>
    public double Bic => Statistics.Score(Criterion.Bic);

    /// <inheritdoc cref="SmoothingFit.Gcv"/>
    public double Gcv => Statistics.Score(Criterion.Gcv);

    /// <inheritdoc cref="SmoothingFit.Reml"/>
    public double Reml => Statistics.Score(Criterion.Reml);

    internal FitStatistics Statistics { get; }

    /// <summary>The lambdas, the edf and REML.</summary>
    public override string ToString() =>
        Invariant(
            $"lambda {Lambda.Describe(LambdaX)}{(LambdaZ is null ? "" : " and " + Lambda.Describe(LambdaZ))}: "
                + $"edf {Edf:F2}, REML {Reml:G6}"
        );
}
