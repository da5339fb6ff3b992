using Mortality.Data;

namespace Mortality.Projection;

/// <summary>
/// The way into the life table of a cohort that has died out, from observed or graduated rates alone.
/// </summary>
public static class CohortTables
{
    /// <summary>
    /// The life table of those born in one year, who meet the rate of age x in year <c>born + x</c>. The data must
    /// cover them to the last age. Observed top ages are pooled until the last has deaths and none lacks exposure.
    /// </summary>
    public static LifeTable CohortLifeTable(
        this MortalityRates rates,
        int born,
        int fromAge,
        LifeTableOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(rates);
        options ??= LifeTableOptions.Default;

        var cohort = Diagonal.Of(born, fromAge, rates.Ages, options.Closure);
        RequireCovered(cohort, rates);

        RatesByAge settled = WithTopAgesSettled(cohort, rates, options.Closure);
        int[] missingAges = settled.MissingAges();
        if (missingAges.Length > 0)
            throw CohortMessages.AgesWithoutRates(born, missingAges);

        return settled.ToTable(TableOrigin.Of(Diagonal.TableName, born, rates, options, rates.Notes));
    }

    private static void RequireCovered(Diagonal cohort, MortalityRates data)
    {
        cohort.RequireStartWithin(data.Years, advice: "keep earlier years");
        if (cohort.LastYear > data.Years.Last)
            throw CohortMessages.OutlivesData(cohort.Born, cohort.Ages.Last, data.Years);

        // A year without data is a hole at any age, and must not pass for a thin top age.
        int[] agesInEmptyYears = [.. cohort.Ages.Where(age => !data.HasRates(cohort.Born + age))];
        if (agesInEmptyYears.Length > 0)
            throw CohortMessages.AgesWithoutRates(cohort.Born, agesInEmptyYears);
    }

    /// <summary>
    /// A closure replaces the top ages. Without one, observed top ages are pooled, and graduated ones stay.
    /// </summary>
    private static RatesByAge WithTopAgesSettled(Diagonal cohort, MortalityRates data, Closure closure)
    {
        double[] rates = cohort.On(data.Rates);
        if (closure.IsKannisto)
        {
            Note note = CohortClosure.Apply(rates, cohort, closure, data.Ages, year =>
                YearClosure.FitToData(data, year, closure)
            );
            return new RatesByAge(cohort.Ages.First, rates, LastIsOpen: true) { NoteOnTopAges = note };
        }

        if (data is not MortalityData)
            return new RatesByAge(cohort.Ages.First, rates, data.HasOpenAgeGroup);

        return TopAgePooling.Apply(AsOneYear(cohort, data), whose: Invariant($"among those born in {cohort.Born}"));
    }

    /// <summary>The cohort's own deaths and exposures, as data of one year.</summary>
    private static MortalityData AsOneYear(Diagonal cohort, MortalityRates data)
    {
        var shape = new Shape(Axis.OfAges(cohort.Ages), Axis.OfYears(InclusiveRange.Starting(cohort.Born, count: 1)));
        Surface deaths = shape.ToSurface(cohort.On(data.ObservedDeaths));
        Surface exposures = shape.ToSurface(cohort.On(data.Exposures));
        return new MortalityData(deaths, exposures, data.Origin, notes: []);
    }
}
