using Mortality.Data;

namespace Mortality.Valuation;

/// <summary>
/// Several models on the same data: how each fits, how it would have forecast, and the annuity that it implies. The
/// spread of those annuities is the model risk, which no one model's interval shows.
/// </summary>
public sealed class ModelComparison
{
    internal ModelComparison(
        MortalityData data,
        ComparisonOptions options,
        int commonCells,
        IReadOnlyList<ComparisonRow> rows,
        IReadOnlyList<Note> notes
    )
    {
        Data = data;
        Options = options;
        CommonCells = commonCells;
        Rows = rows;
        Notes = notes;
    }

    /// <summary>The choices that were made, with the origins and the ages that were used.</summary>
    public ComparisonOptions Options { get; }

    /// <summary>How many cells all the models fit.</summary>
    public int CommonCells { get; }

    /// <summary>A row for each model, in their order.</summary>
    public IReadOnlyList<ComparisonRow> Rows { get; }

    /// <summary>The lowest annuity on a plausible forecast. Missing if there is none.</summary>
    public double LowestAnnuity => PlausibleAnnuities.Min();

    /// <summary>The highest annuity on a plausible forecast. Missing if there is none.</summary>
    public double HighestAnnuity => PlausibleAnnuities.Max();

    /// <summary>The notes of the data, what the figures are about, and the models' notes under their names.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal MortalityData Data { get; }

    private IEnumerable<double> PlausibleAnnuities =>
        Rows.Where(row => row.IsPlausible).Select(row => row.Annuity).DefaultIfEmpty(double.NaN);

    /// <summary>The range of the annuity.</summary>
    public override string ToString()
    {
        int plausible = Rows.Count(row => row.IsPlausible);
        string subject = $"Comparison of {Counted(Rows.Count, "model")}";
        if (plausible == 0)
            return Summary($"{subject}: none gives a plausible forecast", Notes);

        string range = Invariant(
            $"the annuity at {Options.AnnuityAge} runs from {LowestAnnuity:F2} to {HighestAnnuity:F2}"
        );
        return Summary($"{subject}: {range} over {Counted(plausible, "plausible forecast")}", Notes);
    }
}
