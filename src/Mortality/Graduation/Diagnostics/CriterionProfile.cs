namespace Mortality.Graduation;

/// <summary>The criteria of one smoothing problem over a grid of lambdas.</summary>
public sealed class CriterionProfile
{
    private CriterionProfile(SmoothingFit fit, IReadOnlyList<CriterionPoint> points)
    {
        Fit = fit;
        Points = points;
    }

    /// <summary>The fit whose data and options were used.</summary>
    public SmoothingFit Fit { get; }

    /// <summary>A point for each lambda, or pair of them, in the order given.</summary>
    public IReadOnlyList<CriterionPoint> Points { get; }

    /// <summary>The notes of the fit.</summary>
    public IReadOnlyList<Note> Notes => Fit.Notes;

    /// <summary>The number of points, and the best of them.</summary>
    public override string ToString()
    {
        CriterionPoint? best = Points.MinBy(point => point.Statistics.JudgedBy(Fit.Options.Criterion).Objective);
        return $"Criteria at {Counted(Points.Count, "point")}; the best is {best}";
    }

    /// <summary>Fits a problem again at each pair of lambdas, each time from where the last fit ended.</summary>
    internal static CriterionProfile Of(SmoothingFit fit, LambdaPair[] lambdas, RunControl control)
    {
        CheckLambdas(lambdas);
        SmoothingProblem problem = fit.Solution.Problem;
        Smoother smoother = problem.Likelihood.CreateSmoother(new PenalisedSystems(problem, control));
        FitStart start = FitStart.Cold;
        List<CriterionPoint> points = [];
        foreach (LambdaPair pair in lambdas)
        {
            PenalisedFit refit = smoother.Fit(pair, start);
            FitStatistics statistics = smoother.Invert(refit).Statistics;
            points.Add(new CriterionPoint(pair.X, problem.IsSurface ? pair.Z : null, statistics));
            start = refit.NextStart;
            control.Report(points.Count / (double)lambdas.Length);
        }

        return new CriterionProfile(fit, points.AsReadOnly());
    }

    private static void CheckLambdas(LambdaPair[] lambdas)
    {
        if (lambdas.Length == 0)
            throw new ArgumentException("A profile needs at least one lambda.", nameof(lambdas));
        foreach (LambdaPair pair in lambdas)
        {
            if (!(pair.X > 0))
                Guard.Refuse(nameof(lambdas), pair.X, "above 0");
            if (!(pair.Z > 0))
                Guard.Refuse(nameof(lambdas), pair.Z, "above 0");
        }
    }
}
