using Mortality.Data;
using Mortality.Graduation;

namespace Mortality.Projection;

/// <summary>Makes the life table of a smoothed portfolio.</summary>
internal static class PortfolioTable
{
    public static LifeTable Of(SmoothedCurve fit, LifeTableOptions? options)
    {
        options ??= LifeTableOptions.Default;
        var origin = new TableOrigin(
            fit.Observations.Name,
            Year: null,
            options.Assumption,
            options.Sex ?? Sex.Total,
            fit.Notes
        )
        {
            Source = fit.Observations.Origin.Source,
        };
        return options.Closure.IsKannisto ? Closed(fit, options.Closure, origin) : AsFitted(fit, origin);
    }

    /// <summary>As for graduated rates, the curve is fitted to the deaths that the smoothed rates imply.</summary>
    private static LifeTable Closed(SmoothedCurve fit, Closure closure, TableOrigin origin)
    {
        Curve rates = fit.Rates;
        SuppliedValues.Check(rates, nameof(fit), SuppliedValues.RateProblem);

        InclusiveRange ages = rates.Axis.Labels;
        double[] exposures = [.. ages.Select(age => ExposureAt(age, (ExperienceCurve)fit.Observations))];
        double[] deaths = [.. rates.Cells.Zip(exposures, (rate, exposure) => rate * exposure)];
        var singleAges = new ObservedAges(ages, HasOpenAgeGroup: false);
        var curve = KannistoCurve.Fit(singleAges, deaths, exposures, closure, year: null);
        return new RatesByAge(ages.First, rates.Cells, LastIsOpen: false).ClosedBy(curve, closure).ToTable(origin);
    }

    /// <summary>There is none at an age that the fit was extended to, and an open group's is not of one age.</summary>
    private static double ExposureAt(int age, ExperienceCurve portfolio)
    {
        InclusiveRange observed = portfolio.Exposures.Axis.Labels;
        bool isOpenGroup = portfolio.Origin.HasOpenAgeGroup && age == observed.Last;
        return observed.Contains(age) && !isOpenGroup ? portfolio.Exposures[age] : 0;
    }

    private static LifeTable AsFitted(SmoothedCurve fit, TableOrigin origin)
    {
        Curve rates = fit.Rates;
        int lastAge = rates.Axis.Labels.Last;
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
