namespace Mortality.Graduation;

/// <summary>The few numbers of a fit that all its criteria, and its dispersion, are made from.</summary>
/// <param name="Edf">The effective degrees of freedom: the trace of V W.</param>
/// <param name="LogDeterminantRatio"><c>ln det(W + P) - ln det+(P)</c>.</param>
internal readonly record struct FitStatistics(Misfit Misfit, double Edf, double LogDeterminantRatio)
{
    private const double EdfShareNearInterpolation = 0.9;

    /// <inheritdoc cref="Misfit.Cells"/>
    public int Cells => Misfit.Cells;

    /// <inheritdoc cref="Misfit.Deviance"/>
    public double Deviance => Misfit.Deviance;

    public bool IsDispersionEstimated => Misfit.IsDispersionEstimated;

    /// <inheritdoc cref="Misfit.ResidualFreedom"/>
    public double ResidualFreedom => Misfit.ResidualFreedom(Edf);

    public double Dispersion => IsDispersionEstimated ? Deviance / ResidualFreedom : 1;

    /// <summary>Whether the fit all but repeats the data.</summary>
    public bool IsNearInterpolation => Edf > EdfShareNearInterpolation * Cells;

    /// <summary>Whether every criterion is finite. Some are not where the fit reproduces the data.</summary>
    public bool HasEveryScore => Enum.GetValues<Criterion>().Select(Score).All(double.IsFinite);

    /// <inheritdoc cref="CriterionScore.Value"/>
    public double Score(Criterion criterion) => JudgedBy(criterion).Value;

    public CriterionScore JudgedBy(Criterion criterion) =>
        new(criterion, Misfit, Complexity: criterion == Criterion.Reml ? LogDeterminantRatio : Edf);
}
