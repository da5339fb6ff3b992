using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>The loop of any model's bootstrap: draws the deaths again and again, and fits each draw.</summary>
internal static class Refits
{
    // Beyond this share of failures, the replicates that are left no longer stand for all.
    private const double MostFailures = 0.05;

    /// <summary>The replicates that could be fitted, and the model's notes with one on any that could not.</summary>
    /// <param name="refit">Fits the redrawn rates, which have been through any graduation again.</param>
    public static (T[] Replicates, IReadOnlyList<Note> Notes) Run<T>(
        MortalityModel model,
        Func<MortalityRates, T> refit,
        BootstrapOptions options,
        RunControl control
    )
        where T : class
    {
        var replicates = new T?[options.Replicates];
        var errors = new FitException?[options.Replicates];
        control.For(options.Replicates, Attempt);

        FitException[] failures = [.. errors.OfType<FitException>()];
        if (failures.Length > MostFailures * errors.Length)
            throw LeeCarterErrors.TooManyFailedReplicates(failures.Length, errors.Length, MostFailures, failures[0]);

        IReadOnlyList<Note> notes = model.Notes;
        if (failures.Length > 0)
            notes = [.. notes, LeeCarterNotes.ReplicatesLeftOut(failures.Length, errors.Length)];

        return ([.. replicates.OfType<T>()], notes);

        void Attempt(int replicate)
        {
            var random = new RandomStream(options.Seed, RandomUse.Bootstrap, replicate);
            try
            {
                MortalityRates redrawn = model.Data.Redrawn(deaths => random.Poisson(deaths), control.Nested);
                replicates[replicate] = refit(redrawn);
            }
            catch (FitException failure)
            {
                errors[replicate] = failure;
            }
        }
    }

    /// <summary>What moves the mean of some replicates to the original: the original less that mean.</summary>
    public static double[] ShiftOf<T>(Func<T, double[]> part, T[] replicates, T original)
    {
        double[] shift = [.. part(original)];
        foreach (T replicate in replicates)
            Vectors.AddScaled(shift, part(replicate), -1.0 / replicates.Length);

        return shift;
    }
}
