using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>The way into a comparison of models, from observed data.</summary>
public static class ModelComparer
{
    private const int UsualYearsHeldOut = 10;
    private const int UsualAnnuityAge = 65;

    /// <summary>
    /// Fits several models, backtests each, and values one annuity on each forecast. A model that fails keeps its row,
    /// with missing figures and a note.
    /// </summary>
    public static ModelComparison CompareModels(
        this MortalityData data,
        ComparisonOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(data);
        options ??= new ComparisonOptions();
        if (data.Years.Count < 2)
            throw ComparisonMessages.NothingToHoldOut(data.Years);

        ModelTrial[] trials = [.. options.Models.Select(model => ModelTrial.Fit(model, data, cancellationToken))];
        MortalityModel[] fitted = [.. trials.Select(trial => trial.Model).OfType<MortalityModel>()];
        if (fitted.Length == 0)
            throw ComparisonMessages.NoModelFits(trials[0]);

        options = Settled(options, data.Years, fitted);
        var control = new RunControl(options.Backtest.Simulation.MaxThreads, progress, cancellationToken);
        for (int i = 0; i < trials.Length; i++)
            trials[i] = trials[i].Valued(options).Backtested(options, control.ForPart(i, trials.Length));

        var cells = new CommonCells(fitted);
        IReadOnlyList<ComparisonRow> rows = [.. trials.Select(trial => trial.ToRow(cells))];
        IReadOnlyList<Note> notes =
        [
            .. data.Notes.Union(options.Interest.Notes),
            .. ComparisonMessages.Notes(data, options, cells, trials),
        ];
        return new ModelComparison(data, options, cells.Count, rows, notes);
    }

    /// <summary>The options, with origins and ages that are the same for all the models.</summary>
    private static ComparisonOptions Settled(ComparisonOptions options, InclusiveRange years, MortalityModel[] models)
    {
        Closure closure = options.Backtest.LifeExpectancy.LifeTable.Closure;
        int youngest = models.Max(model => model.Ages.First);
        int oldest = closure.IsKannisto ? closure.LastAge : models.Min(model => model.Ages.Last);
        if (youngest > oldest)
            throw ComparisonMessages.NoCommonAge(youngest, oldest);

        int annuityAge = options.AnnuityAge ?? Math.Clamp(UsualAnnuityAge, youngest, oldest);
        int usualOrigin = years.Last - Math.Min(UsualYearsHeldOut, years.Count / 2);
        return options with
        {
            Origins = options.Origins.Count > 0 ? options.Origins : [usualOrigin],
            AnnuityAge = Guard.Between(annuityAge, youngest, oldest, nameof(options.AnnuityAge)),
            Backtest = options.Backtest with { Age = options.Backtest.Age ?? youngest },
        };
    }
}
