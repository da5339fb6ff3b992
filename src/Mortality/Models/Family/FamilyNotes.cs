using Mortality.LeeCarter;

namespace Mortality.Models;

/// <summary>What a fit of the age-period-cohort family left out, or doubts.</summary>
internal static class FamilyNotes
{
    // Below this age, log rates are nothing like a line or a parabola.
    private const int YoungestSuitedAge = 40;

    public static List<Note> OnCells(FamilyCells cells)
    {
        List<Note> notes = [];
        InclusiveRange ages = cells.Selected.Data.Ages;
        if (!cells.Definition.HasAgePattern && ages.First < YoungestSuitedAge)
            notes.Add(AgesUnsuited(cells.Definition, ages));
        if (!cells.Definition.HasAgePattern && WideOpenGroup.IsIn(cells.Selected.Data))
            notes.Add(OpenGroupUnsuited(cells.Definition, ages.Last));
        if (cells.Definition.HasCohorts)
            notes.Add(CohortsLeftOut(cells));

        List<int> missing = cells.Selected.WithoutRates();
        if (missing.Count > 0)
            notes.Add(LeeCarterNotes.MissingCells(cells.Selected.Data.Shape.Describe(missing)));

        return notes;
    }

    public static Note[] OnSetWalk(ForecastRequest request)
    {
        if (request.Drift is null && request.Sigma is null)
            return [];

        const string Message =
            "A drift or sigma that is set is that of the first index alone. Any other index, and the cohorts, keep "
            + "their own trends and shocks, so even a drift of 0 does not hold the rates still.";
        return [new Note(NoteKind.Scenario, Message)];
    }

    private static Note AgesUnsuited(ModelDefinition model, InclusiveRange ages)
    {
        string message = Invariant(
            $"{model.Name} has no age pattern of its own and suits older ages only, but it is fitted from age "
                + $"{ages.First}, which distorts every age. Start at {YoungestSuitedAge} or above, such as 55-89."
        );
        return new Note(NoteKind.AgesUnsuited, message);
    }

    private static Note OpenGroupUnsuited(ModelDefinition model, int age)
    {
        string message = Invariant(
            $"{model.Name} has no age pattern of its own, and takes the open group {age}+ for age {age}, which bends "
                + $"its curve. Drop that group, and close the life table instead."
        );
        return new Note(NoteKind.AgesUnsuited, message);
    }

    private static Note CohortsLeftOut(FamilyCells cells)
    {
        return new Note(NoteKind.CohortsLeftOut, new Diagnosis(Finding));

        string Finding()
        {
            IEnumerable<int> leftOut = Enumerable.Range(0, cells.CohortCount).Except(cells.FittedCohorts);
            string cohorts = Labelled("cohort", leftOut.Select(cells.BornAt));
            return $"The {cohorts} have too few cells, and are left out of the fit. "
                + "The youngest take a forecast effect, and the others that of their fitted neighbours.";
        }
    }
}
