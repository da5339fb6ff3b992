using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Makes period life tables from observed or graduated rates, without a model.</summary>
internal static class DataPeriodTable
{
    /// <summary>The table of one year, from an age on. Younger ages may be missing.</summary>
    /// <param name="notes">Those of the data, or of a result that was made from them.</param>
    public static LifeTable Of(
        MortalityRates data,
        int year,
        int fromAge,
        LifeTableOptions options,
        IReadOnlyList<Note> notes
    )
    {
        if (!data.HasRates(year))
            throw PeriodTableErrors.YearWithoutData(year);

        RatesByAge period = WithTopAgesSettled(data, year, options.Closure).From(fromAge);
        int[] missingAges = period.MissingAges();
        if (missingAges.Length > 0)
            throw PeriodTableErrors.AgesWithoutRates(year, missingAges);

        return period.ToTable(TableOrigin.Of(PeriodTables.TableName, year, data, options, notes));
    }

    /// <summary>Life expectancy at an age in each year of the data. Missing in years that give no life table.</summary>
    public static Curve LifeExpectancyByYear(MortalityData data, int age, LifeTableOptions options)
    {
        return Curve.Own(Axis.OfYears(data.Years), [.. data.Years.Select(LifeExpectancyIn)]);

        double LifeExpectancyIn(int year)
        {
            try
            {
                return Of(data, year, age, options, notes: []).LifeExpectancy(age);
            }
            catch (MortalityException)
            {
                return double.NaN;
            }
        }
    }

    /// <summary>
    /// A closure replaces the top ages. Without one, observed top ages are pooled, and graduated ones stay.
    /// </summary>
    private static RatesByAge WithTopAgesSettled(MortalityRates data, int year, Closure closure)
    {
        if (data is MortalityData observed && !closure.IsKannisto)
            return TopAgePooling.Apply(observed.ForYears(year, year), whose: Invariant($"in {year}"));

        var given = new RatesByAge(data.Ages.First, data.Rates.Column(year).Cells, data.HasOpenAgeGroup);
        return closure.IsKannisto ? given.ClosedBy(YearClosure.FitToData(data, year, closure), closure) : given;
    }
}
