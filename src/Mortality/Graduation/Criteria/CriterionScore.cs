namespace Mortality.Graduation;

/// <summary>A criterion at one fit, as a trade between misfit and complexity.</summary>
/// <remarks>
/// Misfit rises with lambda and complexity falls. So one fit's misfit, with the complexity of a smoother fit, gives a
/// lower bound for the scores between the two.
/// </remarks>
/// <param name="Complexity">For REML, <c>ln det(W + P) - ln det+(P)</c>. For the other criteria, the edf.</param>
internal readonly record struct CriterionScore(Criterion Criterion, Misfit Misfit, double Complexity)
{
    /// <summary>The score as it is reported.</summary>
    public double Value =>
        Criterion switch
        {
            Criterion.Aic => Misfit.InformationTerm + 2 * Complexity,
            Criterion.Bic => Misfit.InformationTerm + Math.Log(Misfit.Cells) * Complexity,
            Criterion.Gcv => Gcv(),
            _ => (Misfit.RemlTerm + Complexity - Misfit.Nullity * Math.Log(2 * Math.PI)) / 2,
        };

    /// <summary>
    /// The score as a search sees it: in units of log-likelihood, whatever the scale of the data, and never NaN.
    /// </summary>
    public double Objective
    {
        get
        {
            double objective = Criterion == Criterion.Gcv ? Misfit.Cells * Math.Log(Value) : Value;
            return double.IsNaN(objective) ? double.PositiveInfinity : objective;
        }
    }

    /// <summary>A lower bound for the objective at every smaller lambda, where at best the misfit vanishes.</summary>
    public double BoundAtSmallerLambdas()
    {
        Misfit none = Misfit with { Deviance = 0, Penalty = 0 };
        return new CriterionScore(Criterion, none, Complexity).Objective;
    }

    /// <summary>A lower bound for the objective at every larger lambda, given the score at an infinite one.</summary>
    public double BoundAtLargerLambdas(CriterionScore limit) =>
        new CriterionScore(Criterion, Misfit, limit.Complexity).Objective;

    private double Gcv()
    {
        double freedom = Misfit.ResidualFreedom(edf: Complexity);
        return Misfit.Cells * Misfit.Deviance / (freedom * freedom);
    }
}
