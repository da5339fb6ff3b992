using Mortality.Data;
using Mortality.Graduation;

namespace Mortality.Projection;

/// <summary>Makes the life table of a smoothed portfolio.</summary>
internal static class PortfolioTable
{
    public static LifeTable Of(SmoothedCurve fit, LifeTableOptions? options)
    {
        Curve rates = fit.Rates;
        int lastAge = rates.Axis.Labels.Last;
        TableOrigin origin = SuppliedTables.Origin(fit.Observations.Name, options, fit.Notes);
        bool endsInOpenGroup =
            fit.Observations.Origin.HasOpenAgeGroup && lastAge == fit.Observations.Shape.X.Labels.Last;
        if (!OpenGroupRule.KeepsOut(endsInOpenGroup, lastAge))
            return SuppliedTables.FromRates(rates, origin, lastIsOpen: endsInOpenGroup);

        // The fit there is the rate of the single age, which is far below that of the group.
        double ofGroup = ((ExperienceCurve)fit.Observations).Rates[lastAge];
        if (!(ofGroup > 0))
            return SuppliedTables.FromRates(rates, origin, lastIsOpen: false);

        IEnumerable<Note> otherNotes = fit.Notes.Where(note => note.Kind != NoteKind.OpenGroupNotSmoothed);
        origin = origin with { Notes = [.. otherNotes, OpenGroupRule.NoteOnKeptRate(lastAge)] };
        Curve withGroup = Curve.Own(rates.Axis, [.. rates.Cells[..^1], ofGroup]);
        return SuppliedTables.FromRates(withGroup, origin, lastIsOpen: true);
    }
}
