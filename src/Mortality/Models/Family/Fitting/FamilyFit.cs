using Mortality.LeeCarter;

namespace Mortality.Models;

/// <summary>The maximum of a model's likelihood, under its constraints.</summary>
internal sealed record FamilyFit(FamilyParameters Parameters, IReadOnlyList<Note> Notes)
{
    /// <param name="guess">Where a model that is not linear starts, if there is a good guess.</param>
    public static FamilyFit Run(FamilyCells cells, FamilyParameters? guess, CancellationToken cancellationToken)
    {
        FamilyChecks.RequireFittable(cells);

        Climb[] climbs = ClimbFromEachStart(cells, guess, cancellationToken);
        Outcome[] ranked = [.. climbs.OrderBy(climb => climb.Misfit).Select(Judge)];
        Outcome? best = Array.Find(ranked, outcome => outcome.Failure is null);
        if (best is null)
            throw FamilyErrors.NoUsableMaximum(cells.Definition, ranked[0].Failure!);

        return new FamilyFit(Constrained(best.Climb.Point, cells.Definition), NotesOnRival(best, ranked));

        Outcome Judge(Climb climb) => new(climb, FamilyChecks.FailureOf(climb, cells));
    }

    /// <summary>A linear model has one maximum at most. Renshaw-Haberman can have two.</summary>
    private static Climb[] ClimbFromEachStart(
        FamilyCells cells,
        FamilyParameters? guess,
        CancellationToken cancellationToken
    )
    {
        using var climber = new FamilyClimber(cells, cancellationToken);
        if (!cells.Definition.FitsLoading)
            return [climber.FromLeastSquares()];
        if (guess is not null)
            return [climber.From(guess)];

        return [.. RenshawHabermanStarts.For(cells, cancellationToken).Select(climber.From)];
    }

    /// <summary>The steps have kept the constraints on g. These are the others.</summary>
    private static FamilyParameters Constrained(FamilyParameters point, ModelDefinition model)
    {
        if (model.FitsLoading)
            point = point.Rescaled(LeeCarterParameters.SumToScaleBy(point.B[0]));

        return model.HasAgePattern ? point.Centred() : point;
    }

    private static Note[] NotesOnRival(Outcome best, Outcome[] ranked)
    {
        // Only a climb that failed can rank above the best.
        if (ranked[0].Climb.Misfit < best.Climb.Misfit - PoissonFit.SameDeviance)
            return [LeeCarterNotes.HigherLikelihoodIsUnusable(ranked[0].Failure!)];

        double extraDeviance = ranked[^1].Climb.Misfit - best.Climb.Misfit;
        bool isRival =
            ranked[^1].Failure is null && extraDeviance is > PoissonFit.SameDeviance and < PoissonFit.RivalDeviance;
        return isRival ? [LeeCarterNotes.SecondMaximum(extraDeviance)] : [];
    }

    private sealed record Outcome(Climb Climb, string? Failure);
}
