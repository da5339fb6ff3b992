using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>The way into the bootstrap, from a fitted model.</summary>
public static class Bootstrapper
{
    private const double MostFailures = 0.05;

    /// <summary>Draws Poisson deaths around the observed ones, and repeats any graduation and the fit on each draw.</summary>
    public static LeeCarterBootstrap Bootstrap(
        this LeeCarterModel model,
        BootstrapOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new();
        return Run(Guard.NotNull(model), options, new(options.MaxThreads, progress, cancellationToken));
    }

    internal static LeeCarterBootstrap Run(LeeCarterModel model, BootstrapOptions options, RunControl control)
    {
        // Where the original k could not be adjusted, the replicates must be like it.
        bool isUnadjusted = model.Notes.Any(note => note.Kind == NoteKind.IndexNotAdjusted);
        LeeCarterOptions fit = isUnadjusted ? model.Options with { Adjustment = IndexAdjustment.None } : model.Options;
        var drawn = new Replicate?[options.Replicates];
        var failures = new string?[options.Replicates];
        control.For(options.Replicates, i =>
        {
            try
            {
                drawn[i] = Refit(model, fit, new(options.Seed, RandomUse.Bootstrap, i), control.Nested);
            }
            catch (FitException error)
            {
                failures[i] = error.Message;
            }
        });

        Replicate[] replicates = [.. drawn.OfType<Replicate>()];
        int failed = drawn.Length - replicates.Length;
        string count = Invariant($"{failed} of {drawn.Length} bootstrap replicates could not be fitted");
        if (failed > MostFailures * drawn.Length)
        {
            throw new FitException(
                Invariant(
                    $"{count}, which is more than {Percent(MostFailures)}. The first: "
                        + $"{failures.First(failure => failure is not null)}"
                )
            );
        }

        RemoveBias(replicates, Replicate.Of(model.Cells, model.Estimates));
        return new(
            model,
            options,
            replicates,
            failed == 0 ? model.Notes : [.. model.Notes, new(NoteKind.ReplicatesFailed, count + ", and are left out.")]
        );
    }

    private static Replicate Refit(
        LeeCarterModel model,
        LeeCarterOptions options,
        RandomStream random,
        RunControl control
    )
    {
        FitCells cells = model.Cells with { Data = model.Data.Redrawn(deaths => random.Poisson(deaths), control) };
        return Replicate.Of(cells, LeeCarterFitter.Estimate(cells, options, model.Estimates, []));
    }

    // Refitting adds its own bias, enough to put an estimate outside its own interval.
    private static void RemoveBias(Replicate[] replicates, Replicate original)
    {
        foreach (
            Func<Replicate, double[]> part in (Func<Replicate, double[]>[])
                [r => r.Estimates.A, r => r.Estimates.B, r => r.Estimates.K, r => r.LastLogRates]
        )
        {
            double[] shift = [.. part(original)];
            foreach (Replicate replicate in replicates)
                Vectors.AddScaled(shift, part(replicate), -1.0 / replicates.Length);
            foreach (Replicate replicate in replicates)
                TensorPrimitives.Add(part(replicate), shift, part(replicate));
        }
    }
}
