using Mortality.Data;
using Mortality.LeeCarter;

namespace Mortality.Models;

/// <summary>The way into the bootstrap, from a model of the age-period-cohort family.</summary>
public static class AgePeriodCohortBootstrapper
{
    /// <inheritdoc cref="Bootstrapper.Bootstrap"/>
    public static AgePeriodCohortBootstrap Bootstrap(
        this AgePeriodCohortModel model,
        BootstrapOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        options ??= new BootstrapOptions();
        return Run(model, options, new RunControl(options.MaxThreads, progress, cancellationToken));
    }

    internal static AgePeriodCohortBootstrap Run(
        AgePeriodCohortModel model,
        BootstrapOptions options,
        RunControl control
    )
    {
        FamilyCells cells = model.Cells;
        RequireRoom(cells, options.Replicates);

        (FamilyForecastInputs[] replicates, IReadOnlyList<Note> notes) = Refits.Run(model, Refit, options, control);
        double[] originalB = model.Estimates.B[0];
        if (ReplicateScale.IsUnstable(replicates.Select(inputs => inputs.Parameters.B[0]), originalB))
        {
            replicates = Array.ConvertAll(replicates, replicate => Aligned(replicate, originalB));
            notes = [.. notes, LeeCarterNotes.ReplicatesRescaled()];
        }

        var original = FamilyForecastInputs.Of(cells, model.Estimates);
        return new AgePeriodCohortBootstrap(model, options, FamilyBiasCorrection.Apply(replicates, original), notes);

        FamilyForecastInputs Refit(MortalityRates redrawn)
        {
            var redrawnCells = new FamilyCells(cells.Definition, cells.Selected with { Data = redrawn });
            FamilyFit fit = FamilyFit.Run(redrawnCells, guess: model.Estimates, control.CancellationToken);
            return FamilyForecastInputs.Of(redrawnCells, fit.Parameters);
        }
    }

    /// <summary>A replicate has its parameters and its last rates, as fitted, as rescaled and as corrected.</summary>
    private static void RequireRoom(FamilyCells cells, int replicates)
    {
        int ofIndexes = cells.Definition.IndexCount * (cells.AgeCount + cells.YearCount);
        double values = 3.0 * replicates * (2 * cells.AgeCount + ofIndexes + cells.CohortCount);
        if (!MemoryLimit.Allows(values))
            throw LeeCarterErrors.TooManyReplicates(replicates, values);
    }

    /// <inheritdoc cref="ReplicateScale.Aligned"/>
    /// <remarks>Only a model with one index estimates its b, so the walk's factor is that index's sigma.</remarks>
    private static FamilyForecastInputs Aligned(FamilyForecastInputs replicate, double[] originalB)
    {
        double size = ReplicateScale.SizeOfB(replicate.Parameters.B[0], originalB);
        double sigma = replicate.WalkFactor[0] * Math.Abs(size);
        return replicate with { Parameters = replicate.Parameters.Rescaled(size), WalkFactor = [sigma] };
    }
}
