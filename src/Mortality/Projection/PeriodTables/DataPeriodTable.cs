using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Makes period life tables from observed or graduated rates, without a model.</summary>
internal static class DataPeriodTable
{
    /// <summary>The table of one year, from an age on. Younger ages may be missing.</summary>
    public static LifeTable Of(MortalityRates data, int year, int fromAge, LifeTableOptions options)
    {
        var given = new PeriodRates(data.Ages.First, data.Rates.Column(year).Cells, data.HasOpenAgeGroup);
        if (Array.TrueForAll(given.Rates, double.IsNaN))
            throw PeriodTableErrors.YearWithoutData(year);

        PeriodRates period = WithTopAgesSettled(given, data, year, options.Closure).From(fromAge);
        int[] missingAges = [.. period.Ages.Where((_, x) => double.IsNaN(period.Rates[x]))];
        if (missingAges.Length > 0)
            throw PeriodTableErrors.AgesWithoutRates(year, missingAges);

        var origin = new TableOrigin(
            PeriodRates.TableName,
            year,
            options.Assumption,
            options.Sex ?? data.Sex,
            data.Notes
        );
        return period.ToTable(origin);
    }

    /// <summary>Life expectancy at an age in each year of the data. Missing in years that give no life table.</summary>
    public static Curve LifeExpectancyByYear(MortalityData data, int age, LifeTableOptions options)
    {
        return Curve.Own(Axis.OfYears(data.Years), [.. data.Years.Select(LifeExpectancyIn)]);

        double LifeExpectancyIn(int year)
        {
            try
            {
                return Of(data, year, age, options).LifeExpectancy(age);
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
    private static PeriodRates WithTopAgesSettled(PeriodRates given, MortalityRates data, int year, Closure closure)
    {
        if (data is MortalityData observed)
        {
            return closure.IsKannisto
                ? given.ClosedBy(YearClosure.FitToObservedDeaths(observed, year, closure), closure)
                : TopAgePooling.Apply(given, observed, year);
        }

        if (!closure.IsKannisto)
            return given;

        return given.ClosedBy(YearClosure.FitToModelledRates(data, year, given.Rates, closure), closure);
    }
}
