namespace Mortality.Graduation;

/// <summary>The few numbers of a fit that its criteria are made from.</summary>
/// <param name="Cells">How many cells have weight: n.</param>
/// <param name="Nullity">How many patterns the penalty leaves free: k.</param>
/// <param name="LogDeterminantRatio"><c>ln det(W + P) - ln det+(P)</c>.</param>
internal readonly record struct FitStatistics(
    int Cells,
    int Nullity,
    bool IsDispersionEstimated,
    double Deviance,
    double Penalty,
    double LogDeterminantRatio,
    double Edf
)
{
    /// <summary>n - edf, or NaN where the fit has used up every cell.</summary>
    public double ResidualFreedom => Cells - Edf > 1e-12 * Cells ? Cells - Edf : double.NaN;

    public bool IsNearInterpolation => Edf > 0.9 * Cells;

    public double Dispersion => IsDispersionEstimated ? Deviance / ResidualFreedom : 1;

    /// <summary>The derivative of twice REML in the penalised deviance.</summary>
    public double RemlSlope => IsDispersionEstimated ? (Cells - Nullity) / (Deviance + Penalty) : 1;

    private double Misfit => IsDispersionEstimated ? Cells * Math.Log(Deviance / Cells) : Deviance;

    public double Score(Criterion criterion) =>
        criterion switch
        {
            Criterion.Aic => Misfit + 2 * Edf,
            Criterion.Bic => Misfit + Math.Log(Cells) * Edf,
            Criterion.Gcv => Cells * Deviance / (ResidualFreedom * ResidualFreedom),
            _ => (
                (IsDispersionEstimated ? (Cells - Nullity) * Math.Log(Deviance + Penalty) : Deviance + Penalty)
                + LogDeterminantRatio
                - Nullity * Math.Log(2 * Math.PI)
            ) / 2,
        };

    /// <summary>
    /// The score as a search sees it: in units of log-likelihood, whatever the scale of the data, and never NaN.
    /// </summary>
    public double Objective(Criterion criterion)
    {
        double score = criterion == Criterion.Gcv ? Cells * Math.Log(Score(criterion)) : Score(criterion);
        return double.IsNaN(score) ? double.PositiveInfinity : score;
    }

    /// <summary>
    /// This fit's misfit with another's complexity. Misfit rises with lambda and complexity falls, so that bounds the scores
    /// between.
    /// </summary>
    public FitStatistics WithComplexityOf(FitStatistics other) =>
        this with
        {
            LogDeterminantRatio = other.LogDeterminantRatio,
            Edf = other.Edf,
        };
}
