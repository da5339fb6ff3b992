using Mortality.Data;

namespace Mortality.LeeCarter;

/// <summary>The way into the bootstrap, from a fitted model.</summary>
public static class Bootstrapper
{
    /// <summary>
    /// Draws Poisson deaths around the observed ones, and repeats any graduation and the fit on each draw.
    /// </summary>
    public static LeeCarterBootstrap Bootstrap(
        this LeeCarterModel model,
        BootstrapOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        options ??= new BootstrapOptions();
        return Run(model, options, new RunControl(options.MaxThreads, progress, cancellationToken));
    }

    internal static LeeCarterBootstrap Run(LeeCarterModel model, BootstrapOptions options, RunControl control)
    {
        RequireRoom(model, options.Replicates);

        LeeCarterOptions refitOptions = RefitOptionsOf(model);
        (ForecastInputs[] replicates, IReadOnlyList<Note> notes) = Refits.Run(model, Refit, options, control);
        if (ReplicateScale.IsUnstable(replicates.Select(inputs => inputs.Parameters.B), model.Estimates.B))
        {
            for (int i = 0; i < replicates.Length; i++)
                replicates[i] = ReplicateScale.Aligned(replicates[i], model.Estimates.B);
            notes = [.. notes, LeeCarterNotes.ReplicatesRescaled()];
        }

        var original = ForecastInputs.Of(model.Cells, model.Estimates);
        return new LeeCarterBootstrap(model, options, BiasCorrection.Apply(replicates, original), notes);

        ForecastInputs Refit(MortalityRates redrawn)
        {
            FitCells cells = model.Cells with { Data = redrawn };
            ParameterFit fit = LeeCarterFitter.Estimate(cells, refitOptions, start: model.Estimates);
            return ForecastInputs.Of(cells, fit.Parameters);
        }
    }

    /// <summary>A replicate has a, b, k and its last rates, as fitted, as rescaled and as corrected.</summary>
    private static void RequireRoom(LeeCarterModel model, int replicates)
    {
        double values = 3.0 * replicates * (3 * model.Ages.Count + model.Years.Count);
        if (!MemoryLimit.Allows(values))
            throw LeeCarterErrors.TooManyReplicates(replicates, values);
    }

    /// <summary>
    /// Where the original k was not matched, the replicates must be like it. Otherwise each is matched unless it would
    /// run away itself.
    /// </summary>
    private static LeeCarterOptions RefitOptionsOf(LeeCarterModel model) =>
        model.IsIndexMatched ? model.Options : model.Options with { Adjustment = IndexAdjustment.None };
}
