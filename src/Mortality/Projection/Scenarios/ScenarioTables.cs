using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>Makes the period and cohort life tables of a scenario, and closes them if the options ask for it.</summary>
internal static class ScenarioTables
{
    /// <summary>The table of one year, from an age on.</summary>
    public static LifeTable Period(Scenario scenario, int year, int fromAge, LifeTableOptions options)
    {
        LogRateForecast forecast = scenario.Forecast;
        if (year < forecast.DataYears.First)
            throw ProjectionErrors.YearBeforeData(year, forecast.DataYears);
        if (year > forecast.LastYear)
            throw ProjectionErrors.YearBeyondProjection(year, forecast);

        double[] rates = scenario.LogRatesIn(year);
        ProjectedRates.ExponentiateFew(rates);
        var period = new PeriodRates(forecast.Ages.First, rates, forecast.Data.HasOpenAgeGroup);
        if (options.Closure.IsKannisto)
        {
            KannistoCurve curve = YearClosure.FitToModelledRates(forecast.Data, year, rates, options.Closure);
            period = period.ClosedBy(curve, options.Closure);
        }

        return period.From(fromAge).ToTable(OriginOf(scenario, PeriodRates.TableName, year, options));
    }

    /// <summary>The table along the diagonal of a cohort, from an age on.</summary>
    public static LifeTable Cohort(Scenario scenario, int born, int fromAge, LifeTableOptions options)
    {
        LogRateForecast forecast = scenario.Forecast;
        Closure closure = options.Closure;
        int lastAge = closure.IsKannisto ? closure.LastAge : forecast.Ages.Last;
        Guard.Between(fromAge, forecast.Ages.First, lastAge);
        RequireCohortWithin(forecast, born, fromAge, lastAge);

        // A closure may run past the model's last age, and then fills the rest.
        var rates = new double[lastAge - fromAge + 1];
        int modelledAges = Math.Min(forecast.Ages.Last, lastAge) - fromAge + 1;
        if (modelledAges > 0)
        {
            Span<double> modelled = rates.AsSpan(0, modelledAges);
            scenario.WriteCohortLogRates(born, fromAge, modelled);
            ProjectedRates.ExponentiateFew(modelled);
        }

        TableOrigin origin = OriginOf(scenario, "Cohort born", born, options);
        if (!closure.IsKannisto)
            return TableBuilder.FromRates(fromAge, rates, forecast.Data.HasOpenAgeGroup, origin);

        int firstClosedAge = CloseCohort(scenario, born, fromAge, closure, rates);
        origin = origin.With(LifeTableNotes.Closed(firstClosedAge, closure.LastAge));
        return TableBuilder.FromRates(fromAge, rates, lastIsOpen: true, origin);
    }

    private static void RequireCohortWithin(LogRateForecast forecast, int born, int fromAge, int lastAge)
    {
        // The year of birth may be any int, so these sums could overflow one.
        long firstYear = (long)born + fromAge;
        long lastYear = (long)born + lastAge;
        if (lastYear < forecast.DataYears.First)
            throw ProjectionErrors.CohortEndsBeforeData(born, forecast.DataYears);
        if (firstYear < forecast.DataYears.First)
            throw ProjectionErrors.CohortStartsBeforeData(born, fromAge, forecast.DataYears);
        if (lastYear > forecast.LastYear)
            throw ProjectionErrors.CohortOutlivesProjection(born, lastAge, forecast);
    }

    /// <summary>
    /// Closes each calendar year by itself, and takes the cohort's rate from that year's curve where the curve has
    /// taken over. Returns the first age whose rate was replaced.
    /// </summary>
    private static int CloseCohort(Scenario scenario, int born, int fromAge, Closure closure, double[] rates)
    {
        int firstClosedAge = closure.LastAge;
        int startAge = Math.Max(fromAge, EarliestTakeover(closure, scenario.Forecast.Ages));
        for (int age = startAge; age <= closure.LastAge; age++)
        {
            KannistoCurve curve = CurveIn(born + age, scenario, closure);
            if (age < curve.FirstAge)
                continue;

            rates[age - fromAge] = curve.RateAt(age);
            firstClosedAge = Math.Min(firstClosedAge, age);
        }

        return firstClosedAge;
    }

    /// <summary>
    /// No year's curve takes over below this age, so the years before the cohort reaches it need none.
    /// </summary>
    private static int EarliestTakeover(Closure closure, InclusiveRange ages)
    {
        int byDefault = Math.Min(KannistoCurve.FirstFittedAge, ages.Last);
        return Math.Min(byDefault, closure.FirstAge ?? byDefault);
    }

    private static KannistoCurve CurveIn(int year, Scenario scenario, Closure closure)
    {
        double[] rates = scenario.LogRatesIn(year);
        ProjectedRates.Exponentiate(rates);
        return YearClosure.FitToModelledRates(scenario.Forecast.Data, year, rates, closure);
    }

    private static TableOrigin OriginOf(Scenario scenario, string name, int year, LifeTableOptions options) =>
        new(name, year, options.Assumption, options.Sex ?? scenario.Forecast.Data.Sex, scenario.Notes);
}
