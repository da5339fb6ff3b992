namespace Mortality.Graduation;

/// <summary>The criteria at one lambda, or one pair of them.</summary>
public sealed class CriterionPoint
{
    internal CriterionPoint(double lambdaX, double? lambdaZ, FitStatistics statistics)
    {
        LambdaX = lambdaX;
        LambdaZ = lambdaZ;
        Statistics = statistics;
    }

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
        Invariant($"lambda {Lambda.DescribeFitted(LambdaX, LambdaZ)}: edf {Edf:F2}, REML {Reml:G6}");
}
