using Mortality.Data;
using Mortality.LeeCarter;

namespace Mortality.Models;

/// <summary>The way into the age-period-cohort family, from observed or graduated rates.</summary>
public static class AgePeriodCohortFitter
{
    /// <summary>
    /// Fits one model of the family by the likelihood of Poisson deaths. Observed ages above 100 are first pooled as
    /// far as they lack deaths.
    /// </summary>
    public static AgePeriodCohortModel FitAgePeriodCohort(
        this MortalityRates rates,
        AgePeriodCohortForm form,
        AgePeriodCohortOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(rates);
        var definition = ModelDefinition.Of(Guard.Defined(form));
        options ??= new AgePeriodCohortOptions();

        (FitCells selected, IReadOnlyList<Note> notes) = CellSelection.Select(
            rates,
            options.SkipYears,
            definition.Name
        );
        var cells = new FamilyCells(definition, selected);
        FamilyFit fit = FamilyFit.Run(cells, guess: null, cancellationToken);
        notes = [.. rates.Notes, .. notes, .. FamilyNotes.OnCells(cells), .. fit.Notes];
        return new AgePeriodCohortModel(form, cells, fit.Parameters, options, notes);
    }
}
