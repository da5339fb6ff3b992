namespace Mortality.Graduation;

/// <summary>What a search learns from one fit.</summary>
/// <param name="Score">Null where there is no fit.</param>
internal readonly record struct Trial(CriterionScore? Score, FitStart NextStart)
{
    /// <summary>The value that the search minimises; infinity where there is no fit.</summary>
    public double Objective { get; } = Score?.Objective ?? double.PositiveInfinity;

    /// <summary>A fit that failed leaves nothing to start from.</summary>
    public static Trial Failure(FitStart start) => new(Score: null, start.Cooled());

    /// <summary>Whether this trial shows that no smaller lambda can beat the best objective so far.</summary>
    public bool RulesOutSmallerLambdas(double best) =>
        Score is CriterionScore score && Objective > best && score.BoundAtSmallerLambdas() > best;

    /// <summary>Whether it shows the same for every larger lambda, with the trial at the infinite limit.</summary>
    public bool RulesOutLargerLambdas(double best, Trial atLimit)
    {
        if (Score is not CriterionScore score || atLimit.Score is not CriterionScore limit)
            return false;
        bool areFinite = double.IsFinite(Objective) && double.IsFinite(atLimit.Objective);
        return areFinite && Objective > best && score.BoundAtLargerLambdas(limit) > best;
    }
}
