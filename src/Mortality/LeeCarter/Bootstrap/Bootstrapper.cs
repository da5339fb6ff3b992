using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>The way into the bootstrap, from a fitted model.</summary>
public static class Bootstrapper
{
    // Beyond this share of failures, the replicates that are left no longer stand for all.
    private const double MostFailures = 0.05;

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
        var attempts = new Attempt[options.Replicates];
        control.For(attempts.Length, replicate =>
        {
            var random = new RandomStream(options.Seed, RandomUse.Bootstrap, replicate);
            attempts[replicate] = Refit(model, refitOptions, random, control.Nested);
        });

        FitException[] failures = [.. attempts.Select(attempt => attempt.Failure).OfType<FitException>()];
        if (failures.Length > MostFailures * attempts.Length)
            throw LeeCarterErrors.TooManyFailedReplicates(failures.Length, attempts.Length, MostFailures, failures[0]);

        IReadOnlyList<Note> notes = model.Notes;
        if (failures.Length > 0)
            notes = [.. notes, LeeCarterNotes.ReplicatesLeftOut(failures.Length, attempts.Length)];

        ForecastInputs[] replicates = [.. attempts.Select(attempt => attempt.Replicate).OfType<ForecastInputs>()];
        if (ReplicateScale.IsUnstable(replicates, model.Estimates.B))
        {
            for (int i = 0; i < replicates.Length; i++)
                replicates[i] = ReplicateScale.Aligned(replicates[i], model.Estimates.B);
            notes = [.. notes, LeeCarterNotes.ReplicatesRescaled()];
        }

        var original = ForecastInputs.Of(model.Cells, model.Estimates);
        return new LeeCarterBootstrap(model, options, BiasCorrection.Apply(replicates, original), notes);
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

    private static Attempt Refit(
        LeeCarterModel model,
        LeeCarterOptions options,
        RandomStream random,
        RunControl control
    )
    {
        try
        {
            MortalityRates redrawn = model.Data.Redrawn(deaths => random.Poisson(deaths), control);
            FitCells cells = model.Cells with { Data = redrawn };
            ParameterFit fit = LeeCarterFitter.Estimate(cells, options, start: model.Estimates);
            return new Attempt(ForecastInputs.Of(cells, fit.Parameters), Failure: null);
        }
        catch (FitException failure)
        {
            return new Attempt(Replicate: null, failure);
        }
    }

    /// <summary>A replicate, or the reason why it could not be fitted.</summary>
    private readonly record struct Attempt(ForecastInputs? Replicate, FitException? Failure);
}
