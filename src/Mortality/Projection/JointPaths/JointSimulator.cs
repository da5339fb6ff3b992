using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>The way into a joint simulation, from the projections of several populations.</summary>
public static class JointSimulator
{
    // The draws of a path grow with the square of their number.
    private const int MostPopulations = 100;

    /// <summary>
    /// Random futures of several populations, such as men and women, whose shocks are correlated. Simulated apart, they
    /// would move in lockstep with one seed, and not together at all with two.
    /// </summary>
    /// <param name="projections">
    /// From 2 to 100, of one kind of model and from one last fitted year. Their horizons may differ.
    /// </param>
    public static JointPaths SimulateJointly(
        this IEnumerable<MortalityProjection> projections,
        JointSimulationOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(projections);
        options ??= new JointSimulationOptions();

        MortalityProjection[] all = [.. projections.Take(MostPopulations + 1)];
        if (all.Length is < 2 or > MostPopulations)
            throw JointMessages.WrongNumber(all.Length, MostPopulations, nameof(projections));
        foreach (MortalityProjection other in all)
            RequireAlike(all[0], Guard.NotNull(other, nameof(projections)), nameof(projections));

        double[][] mixtures = MixturesFor(all.Length, options.Correlation);
        return new JointPaths([.. all.Zip(mixtures, PathsOf)], options);

        SimulatedPaths PathsOf(MortalityProjection projection, double[] mixture) =>
            new(projection, options.Simulation, bootstrap: null, mixture);
    }

    /// <summary>The nth draw of each must stand for the same thing: one index, in one year or cohort.</summary>
    private static void RequireAlike(MortalityProjection first, MortalityProjection other, string argument)
    {
        if (first.Model.Name != other.Model.Name)
            throw JointMessages.ModelsDiffer(first.Model, other.Model, argument);

        LogRateForecast ofFirst = first.Forecast;
        LogRateForecast ofOther = other.Forecast;
        if (ofFirst.JumpOffYear != ofOther.JumpOffYear)
            throw JointMessages.JumpOffsDiffer(ofFirst, ofOther, argument);
        if (ofFirst.Cohorts?.LastFittedCohort != ofOther.Cohorts?.LastFittedCohort)
            throw JointMessages.CohortsDiffer(ofFirst, ofOther, argument);
    }

    /// <summary>
    /// The rows of the Cholesky factor of the correlations. So the first population has the paths that it has alone.
    /// </summary>
    private static double[][] MixturesFor(int populations, double correlation)
    {
        double[] matrix = Vectors.Filled(populations * populations, correlation);
        for (int i = 0; i < populations; i++)
            matrix[i * populations + i] = 1;

        SmallCholesky.Factorise(matrix, populations);
        return [.. matrix.Chunk(populations).Select((row, i) => row[..(i + 1)])];
    }
}
