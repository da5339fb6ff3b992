using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Models;

namespace Mortality.Valuation;

/// <summary>The way into a comparison of models, from observed data.</summary>
public static class ModelComparer
{
    private const int UsualYearsHeldOut = 10;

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
        options = SettledFor(data, options ?? new ComparisonOptions());

        var control = new RunControl(options.Backtest.Simulation.MaxThreads, progress, cancellationToken);
        List<ModelTrial> trials = [];
        foreach ((int part, CandidateModel candidate) in options.Models.Index())
            trials.Add(new ModelTrial(candidate, data, options, control.ForPart(part, options.Models.Count)));

        MortalityModel[] fitted = [.. trials.Select(trial => trial.Model).OfType<MortalityModel>()];
        if (fitted.Length == 0)
            throw ComparisonMessages.NoModelFits(trials[0]);

        var cells = new CommonCells(fitted);
        IReadOnlyList<ComparisonRow> rows = [.. trials.Select(trial => trial.ToRow(cells))];
        IReadOnlyList<Note> notes = [.. data.Notes, .. ComparisonMessages.Notes(data, options, cells, trials)];
        return new ModelComparison(data, options, cells.Count, rows, notes);
    }

    /// <summary>The options, with the origins and the annuity's age that these data give them.</summary>
    private static ComparisonOptions SettledFor(MortalityData data, ComparisonOptions options)
    {
        if (data.Years.Count < 2)
            throw ComparisonMessages.NothingToHoldOut(data.Years);

        int usualOrigin = data.Years.Last - Math.Min(UsualYearsHeldOut, data.Years.Count / 2);
        return options with
        {
            Origins = options.Origins.Count > 0 ? options.Origins : [usualOrigin],
            AnnuityAge = Math.Clamp(options.AnnuityAge, data.Ages.First, data.Ages.Last),
        };
    }
}
