using Mortality.Data;

namespace Mortality.Projection;

/// <summary>
/// Forecasts beside what then happened. Errors are forecast less observed, and every row counts alike.
/// </summary>
public sealed class BacktestResult
{
    internal BacktestResult(
        MortalityData data,
        BacktestOptions options,
        int age,
        Curve observed,
        IReadOnlyList<BacktestRow> rows,
        IReadOnlyList<Note> notes
    )
    {
        Data = data;
        Options = options;
        Age = age;
        Observed = observed;
        Rows = rows;
        Notes = notes;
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
    public double LogRateError
    {
        get
        {
            double squares = Rows.Sum(row => row.LogRateError * row.LogRateError * row.CellsCompared);
            int cells = Rows.Sum(row => row.CellsCompared);
            return Math.Sqrt(squares / cells);
        }
    }

    /// <summary>The share of the rows whose interval holds the observed life expectancy.</summary>
    public double Coverage => Rows.Count(IntervalHolds) / (double)Rows.Count;

    /// <summary>The notes of the data and of each forecast.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal MortalityData Data { get; }

    /// <summary>The errors and the coverage.</summary>
    public override string ToString()
    {
        string subject = Invariant($"Backtest of life expectancy at {Age} over {Counted(Rows.Count, "forecast")}");
        string errors = Invariant(
            $"bias {Bias:F2} years, mean absolute error {MeanAbsoluteError:F2}, log rates off by {LogRateError:F3}"
        );
        string coverage = Invariant($"{Percent(Options.LifeExpectancy.Level)} intervals held {Coverage * 100:F0}%");
        return Summary($"{subject}: {errors}; {coverage}", Notes);
    }

    private static bool IntervalHolds(BacktestRow row) => row.Lower <= row.Observed && row.Observed <= row.Upper;
}
