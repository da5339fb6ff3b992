using Mortality.Data;
using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>Makes the life table of a cohort in one scenario.</summary>
internal static class ScenarioCohortTable
{
    // A table with more years of fitted rates than this gets a note.
    private const int MostFittedYearsUnremarked = 5;

    public static LifeTable Of(Scenario scenario, int born, int fromAge, LifeTableOptions options)
    {
        LogRateForecast forecast = scenario.Forecast;
        var cohort = Diagonal.Of(born, fromAge, forecast.Ages, options.Closure);
        cohort.RequireStartWithin(forecast.DataYears, forecast.AdviceOnEarlierYears);
        if (cohort.LastYear > forecast.LastYear)
            throw ProjectionErrors.CohortOutlivesProjection(born, cohort.Ages.Last, forecast);

        var rates = new double[cohort.Ages.Count];
        Span<double> modelled = rates.AsSpan(0, cohort.CountWithin(forecast.Ages));
        if (!modelled.IsEmpty)
        {
            scenario.WriteCohortLogRates(born, fromAge, modelled);
            ProjectedRates.ExponentiateFew(modelled);
        }

        TableOrigin origin = TableOrigin.Of(Diagonal.TableName, born, scenario, options);
        int pastYears = Math.Clamp(forecast.DataYears.Last + 1 - (born + fromAge), 0, modelled.Length);
        if (options.Past == PastRates.Observed)
            origin = TakePastFromData(modelled[..pastYears], cohort, forecast.Data, origin);
        else if (pastYears > MostFittedYearsUnremarked)
            origin = origin.With(CohortMessages.PastIsFitted(InclusiveRange.Starting(born + fromAge, pastYears)));

        if (!options.Closure.IsKannisto)
            return TableBuilder.FromRates(fromAge, rates, forecast.Data.HasOpenAgeGroup, origin);

        return Closed(rates, cohort, scenario, options, origin);
    }

    /// <summary>Replaces fitted rates by the data's own, and notes any that had to stay.</summary>
    private static TableOrigin TakePastFromData(
        Span<double> rates,
        Diagonal cohort,
        MortalityRates data,
        TableOrigin origin
    )
    {
        List<int> agesLeftFitted = [];
        for (int i = 0; i < rates.Length; i++)
        {
            int age = cohort.Ages.First + i;
            double own = data.Rates[age, cohort.Born + age];

            // Without deaths at the open last age, life expectancy would be infinite.
            if (double.IsNaN(own) || (own == 0 && age == data.Ages.Last))
                agesLeftFitted.Add(age);
            else
                rates[i] = own;
        }

        return agesLeftFitted.Count == 0
            ? origin
            : origin.With(CohortMessages.AgesLeftFitted(cohort.Born, agesLeftFitted));
    }

    private static LifeTable Closed(
        double[] rates,
        Diagonal cohort,
        Scenario scenario,
        LifeTableOptions options,
        TableOrigin origin
    )
    {
        InclusiveRange ages = scenario.Forecast.Ages;
        Note note = CohortClosure.Apply(rates, cohort, options.Closure, ages, KeptOrFitted);
        return TableBuilder.FromRates(cohort.Ages.First, rates, lastIsOpen: true, origin.With(note));

        KannistoCurve KeptOrFitted(int year) =>
            scenario.ClosureCurves.GetOrAdd((year, options), _ => CurveIn(year, scenario, options));
    }

    private static KannistoCurve CurveIn(int year, Scenario scenario, LifeTableOptions options)
    {
        MortalityRates data = scenario.Forecast.Data;
        if (options.TakesFromData(year, data))
            return YearClosure.FitToData(data, year, options.Closure);

        double[] rates = scenario.LogRatesIn(year);
        ProjectedRates.Exponentiate(rates);
        return YearClosure.FitToModelledRates(data, year, rates, options.Closure);
    }
}
