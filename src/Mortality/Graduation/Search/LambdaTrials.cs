namespace Mortality.Graduation;

/// <summary>Fits and scores the lambdas that a search tries, and reports its progress.</summary>
internal sealed class LambdaTrials(Smoother smoother, RunControl control)
{
    // One Newton step of this length is enough for REML's gradient. Near the optimum the steps are far shorter anyway.
    private const double RoughTolerance = 0.03;

    // In this many trials the progress still to be made falls by a factor of e.
    private const double TrialsToProgressByReml = 8;
    private const double TrialsToProgressOtherwise = 40;

    private int _trialsMade;

    public Smoother Smoother => smoother;

    public SmoothingProblem Problem => smoother.Problem;

    private Criterion Criterion => Problem.Options.Criterion;

    /// <summary>Scores a fit that has fully converged.</summary>
    public Trial Exact(LambdaPair lambdas, FitStart start)
    {
        if (TryFit(lambdas, start, Smoother.ExactTolerance) is not PenalisedFit fit)
            return Trial.Failure(start);
        if (Criterion != Criterion.Reml)
            return Score(smoother.Invert(fit));

        // REML needs no edf, which spares the inversion.
        var reml = new CriterionScore(Criterion.Reml, fit.Misfit, Complexity: fit.System.LogDeterminantRatio);
        return new Trial(reml, fit.NextStart);
    }

    /// <summary>Scores a fit whose Newton steps stop early.</summary>
    public Trial Rough(LambdaPair lambdas, FitStart start) =>
        TryRoughFit(lambdas, start) is InvertedFit fit ? Score(fit) : Trial.Failure(start);

    /// <summary>
    /// A fit whose Newton steps stop early. It is always inverted, which corrects REML's determinant for the last step.
    /// </summary>
    public InvertedFit? TryRoughFit(LambdaPair lambdas, FitStart start) =>
        TryFit(lambdas, start, RoughTolerance) is PenalisedFit fit ? smoother.Invert(fit) : null;

    public Trial Score(InvertedFit inverted) => new(inverted.Statistics.JudgedBy(Criterion), inverted.Fit.NextStart);

    private PenalisedFit? TryFit(LambdaPair lambdas, FitStart start, double tolerance)
    {
        // The number of trials is not known beforehand, so progress only approaches 1.
        double scale = Criterion == Criterion.Reml ? TrialsToProgressByReml : TrialsToProgressOtherwise;
        control.Report(1 - Math.Exp(-_trialsMade / scale));
        _trialsMade++;
        return smoother.TryFit(lambdas, start, tolerance);
    }
}
