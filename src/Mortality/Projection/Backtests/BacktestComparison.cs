using Mortality.Data;
using Mortality.LeeCarter;

namespace Mortality.Projection;

/// <summary>A forecast, and the last year that it could see.</summary>
internal sealed record ForecastFromOrigin(int Origin, LifeExpectancyForecast LifeExpectancy)
{
    public MortalityProjection Projection => LifeExpectancy.Paths.Projection;
}

/// <summary>Sets forecasts beside what then happened in the data.</summary>
internal sealed class BacktestComparison(MortalityData data, BacktestOptions options)
{
    // Most recipes fit the same ages from every origin, and then one outcome serves them all.
    private readonly Dictionary<AgesCompared, Outcome> _outcomes = [];

    public BacktestResult Compare(List<ForecastFromOrigin> forecasts)
    {
        List<BacktestRow> rows = [];
        List<int> yearsWithoutTable = [];
        foreach (ForecastFromOrigin forecast in forecasts)
        {
            Outcome outcome = OutcomeFor(forecast);
            foreach (int year in YearsToCompare(forecast))
            {
                if (double.IsNaN(outcome.LifeExpectancy[year]))
                    yearsWithoutTable.Add(year);
                else
                    rows.Add(Row(forecast, outcome, year));
            }
        }

        if (rows.Count == 0)
            throw BacktestMessages.NothingToCompare(yearsWithoutTable);

        List<Note> notes = [.. data.Notes, .. NotesOf(forecasts)];
        int[] pandemicYears = [.. rows.Select(row => row.Year).Where(Pandemic.Years.Contains)];
        if (pandemicYears.Length > 0)
            notes.Add(BacktestMessages.PandemicCompared(pandemicYears));

        bool lacksBootstrap = forecasts.Any(forecast => forecast.LifeExpectancy.Paths.Bootstrap is null);
        if (options.BootstrapReplicates > 0 && lacksBootstrap)
            notes.Add(BacktestMessages.BootstrapIgnored());
        if (yearsWithoutTable.Count > 0)
            notes.Add(BacktestMessages.YearsNotCompared(yearsWithoutTable));

        // The result shows one history: that on the ages of the latest origin.
        ForecastFromOrigin latest = forecasts[^1];
        Curve history = OutcomeFor(latest).LifeExpectancy;
        return new BacktestResult(
            data,
            options,
            latest.LifeExpectancy.Age,
            history,
            rows.AsReadOnly(),
            notes.AsReadOnly()
        );
    }

    private static BacktestRow Row(ForecastFromOrigin forecast, Outcome outcome, int year)
    {
        Surface forecastRates = forecast.Projection.Rates;
        Surface observedRates = outcome.Data.Rates;
        IEnumerable<int> agesWithDeaths = outcome.Data.Ages.Where(age => observedRates[age, year] > 0);
        double[] errors =
        [
            .. agesWithDeaths.Select(age => Math.Log(forecastRates[age, year] / observedRates[age, year])),
        ];

        return new BacktestRow
        {
            Origin = forecast.Origin,
            Year = year,
            Observed = outcome.LifeExpectancy[year],
            Forecast = forecast.LifeExpectancy.Central[year],
            Lower = forecast.LifeExpectancy.Interval.Lower[year],
            Upper = forecast.LifeExpectancy.Interval.Upper[year],
            LogRateError = Math.Sqrt(errors.Average(error => error * error)),
            CellsCompared = errors.Length,
        };
    }

    /// <remarks>A recipe may end its fit before the origin, or project further than it was asked to.</remarks>
    private IEnumerable<int> YearsToCompare(ForecastFromOrigin forecast)
    {
        int horizon = Math.Min(options.MaxHorizon, data.Years.Last - forecast.Origin);
        var wanted = InclusiveRange.Starting(forecast.Origin + 1, horizon);
        return forecast.Projection.Years.Where(wanted.Contains);
    }

    private Outcome OutcomeFor(ForecastFromOrigin forecast)
    {
        MortalityRates fitted = forecast.Projection.Model.Data;
        var ages = new AgesCompared(fitted.Ages, fitted.HasOpenAgeGroup, forecast.LifeExpectancy.Age);
        if (!_outcomes.TryGetValue(ages, out Outcome? outcome))
        {
            outcome = OutcomeOn(ages);
            _outcomes.Add(ages, outcome);
        }

        return outcome;
    }

    /// <summary>The recipe may have pooled or dropped ages, and like must be compared with like.</summary>
    private Outcome OutcomeOn(AgesCompared ages)
    {
        MortalityData pooled = ages.LastIsOpen ? data.PoolAgesFrom(ages.Fitted.Last) : data;
        MortalityData alike = pooled.ForAges(ages.Fitted.First, ages.Fitted.Last);
        LifeTableOptions tables = options.LifeExpectancy.LifeTable;
        return new Outcome(alike, DataPeriodTable.LifeExpectancyByYear(alike, ages.OfLifeExpectancy, tables));
    }

    /// <summary>
    /// The notes that each forecast adds to the data's. Where there are several origins, they name theirs.
    /// </summary>
    private IEnumerable<Note> NotesOf(List<ForecastFromOrigin> forecasts)
    {
        IEnumerable<(int Origin, Note Note)> notes = forecasts.SelectMany(OwnNotes);
        foreach (IGrouping<Note, int> origins in notes.GroupBy(pair => pair.Note, pair => pair.Origin))
        {
            Note note = origins.Key;
            if (forecasts.Count == 1)
                yield return note;
            else
                yield return new Note(note.Kind, BacktestMessages.FromOrigins(origins, note.Diagnosis));
        }

        IEnumerable<(int, Note)> OwnNotes(ForecastFromOrigin forecast) =>
            forecast.LifeExpectancy.Notes.Except(data.Notes).Select(note => (forecast.Origin, note));
    }

    private readonly record struct AgesCompared(InclusiveRange Fitted, bool LastIsOpen, int OfLifeExpectancy);

    /// <summary>What happened: the data on the ages of a forecast, and their life expectancy in each year.</summary>
    private sealed record Outcome(MortalityData Data, Curve LifeExpectancy);
}
