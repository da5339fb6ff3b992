using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>Gives an effect to the cohorts that have no fitted one.</summary>
internal static class CohortEffects
{
    /// <summary>From the oldest fitted cohort to the youngest. A gap is filled by the line across it.</summary>
    /// <param name="g">At the positions of the cells.</param>
    public static double[] OldestFirst(FamilyCells cells, double[] g)
    {
        int[] positions = [.. cells.FittedCohorts.Reverse()];
        int[] born = Array.ConvertAll(positions, cells.BornAt);
        double[] effects = Array.ConvertAll(positions, cohort => g[cohort]);
        return [.. cells.FittedBirthYears.Select(year => RandomWalk.Interpolate(born, effects, year))];
    }

    /// <summary>
    /// For each of some years of birth, from the youngest on. Those before the fitted ones have the effect of the
    /// oldest, and those after them a forecast.
    /// </summary>
    public static double[] YoungestFirst(FamilyCells cells, double[] g, CohortWalk walk, InclusiveRange born)
    {
        if (!cells.Definition.HasCohorts)
            return new double[born.Count];

        InclusiveRange fitted = cells.FittedBirthYears;
        double[] known = OldestFirst(cells, g);
        double[] older = Vectors.Filled(fitted.First - born.First, known[0]);
        double[] younger = walk.Continue(known, count: born.Last - fitted.Last);
        double[] effects = [.. older, .. known, .. younger];
        Array.Reverse(effects);
        return effects;
    }
}
