using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Forecasts beside what then happened. Errors are forecast less observed, and every row counts alike.</summary>
public sealed class BacktestResult
{
    internal BacktestResult(
        MortalityData data,
        int[] origins,
        List<LifeExpectancyForecast> forecasts,
        BacktestOptions options
    )
    {
        List<BacktestRow> rows = [];
        SortedSet<int> unobserved = [];
        Curve? observed = null;
        foreach ((int origin, LifeExpectancyForecast forecast) in origins.Zip(forecasts))
        {
            MortalityProjection projection = forecast.Paths.Projection;
            MortalityData alike = OnAgesOf(projection.Model.Data, data);
            observed = LifeExpectancyForecast.History(alike, forecast.Age, options.LifeExpectancy.LifeTable);
            foreach (
                int year in projection.Years.Where(year =>
                    year > origin && year - origin <= options.MaxHorizon && year <= data.Years.Last
                )
            )
            {
                if (double.IsNaN(observed[year]))
                    unobserved.Add(year);
                else
                    rows.Add(Row(origin, year, observed[year], forecast, alike));
            }
        }

        if (rows.Count == 0)
        {
            throw new MortalityException(
                Invariant(
                    $"There is nothing to compare with: the data give no life table for {Labelled("year", unobserved)}. "
                        + $"Choose other origins, or fewer ages."
                )
            );
        }

        (Data, Options, Age, Observed, Rows) = (data, options, forecasts[^1].Age, observed!, rows.AsReadOnly());
        Notes =
        [
            .. data.Notes,
            .. origins
                .Zip(forecasts)
                .SelectMany(pair =>
                    pair.Second.Notes.Except(data.Notes)
                        .Select(note =>
                            origins.Length == 1
                                ? note
                                : new(note.Kind, Invariant($"From the origin {pair.First}: {note}"))
                        )
                ),
            .. unobserved.Count == 0
                ? []
                : (Note[])
                    [
                        new(
                            NoteKind.YearsLeftOut,
                            Invariant(
                                $"The data give no life table for {Labelled("year", unobserved)}, so nothing is compared there."
                            )
                        ),
                    ],
        ];
    }

    /// <summary>The choices that were made.</summary>
    public BacktestOptions Options { get; }

    /// <summary>The age at which life expectancy is compared.</summary>
    public int Age { get; }

    /// <summary>
    /// Life expectancy by the observed rates, in every year of the data. Missing in years that give no life table.
    /// </summary>
    public Curve Observed { get; }

    /// <summary>A row for each origin and each year after it.</summary>
    public IReadOnlyList<BacktestRow> Rows { get; }

    /// <summary>The mean error of life expectancy, in years. Below 0, people lived longer than was forecast.</summary>
    public double Bias => Rows.Average(row => row.Forecast - row.Observed);

    /// <summary>The mean absolute error of life expectancy, in years.</summary>
    public double MeanAbsoluteError => Rows.Average(row => Math.Abs(row.Forecast - row.Observed));

    /// <summary>The root mean square error of the log rates, over all ages and years that have deaths.</summary>
    public double LogRateError =>
        Math.Sqrt(
            Rows.Sum(row => row.LogRateError * row.LogRateError * row.CellsCompared)
                / Rows.Sum(row => row.CellsCompared)
        );

    /// <summary>The share of the rows whose interval holds the observed life expectancy.</summary>
    public double Coverage => Rows.Average(row => row.Lower <= row.Observed && row.Observed <= row.Upper ? 1.0 : 0);

    /// <summary>The notes of the data and of each forecast.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal MortalityData Data { get; }

    /// <summary>The errors and the coverage.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"Backtest of life expectancy at {Age} over {Counted(Rows.Count, "forecast")}: "
                    + $"bias {Bias:F2} years, mean absolute error {MeanAbsoluteError:F2}, "
                    + $"log rates off by {LogRateError:F3}; {Percent(Options.LifeExpectancy.Level)} intervals held "
                    + $"{Coverage * 100:F0}%"
            ),
            Notes
        );

    // The recipe may have pooled or dropped ages, and like must be compared with like.
    private static MortalityData OnAgesOf(MortalityRates fitted, MortalityData data) =>
        (fitted.HasOpenAgeGroup ? data.PoolAgesFrom(fitted.Ages.Last) : data).ForAges(
            fitted.Ages.First,
            fitted.Ages.Last
        );

    private static BacktestRow Row(
        int origin,
        int year,
        double observed,
        LifeExpectancyForecast forecast,
        MortalityData data
    )
    {
        double[] errors =
        [
            .. data
                .Ages.Where(age => data.Rates[age, year] > 0)
                .Select(age => Math.Log(forecast.Paths.Projection.Rates[age, year] / data.Rates[age, year])),
        ];
        return new()
        {
            Origin = origin,
            Year = year,
            Observed = observed,
            Forecast = forecast.Central[year],
            Lower = forecast.Interval.Lower[year],
            Upper = forecast.Interval.Upper[year],
            LogRateError = Math.Sqrt(errors.Average(error => error * error)),
            CellsCompared = errors.Length,
        };
    }
}
