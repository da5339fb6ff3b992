using Mortality.Data;

namespace Mortality.Projection;

/// <summary>The rules that a supplied column of m, q or l must obey.</summary>
/// <remarks>
/// Each rule says what is wrong with the value at an index, or gives null. It throws nothing, so that an argument's
/// error can name the age, and a file's the line.
/// </remarks>
internal static class SuppliedValues
{
    /// <summary>Refuses an argument whose ages are impossible, or that breaks a rule at any of them.</summary>
    public static void Check(Curve column, string parameter, Func<double[], int, string?> problemAt)
    {
        Guard.NotNull(column, parameter);
        InclusiveRange ages = column.Axis.Labels;
        if (ages.First < 0 || ages.Last > MortalityData.MaxAge)
            throw LifeTableErrors.ImpossibleAges(ages, parameter);

        for (int i = 0; i < ages.Count; i++)
        {
            if (problemAt(column.Cells, i) is string problem)
                throw LifeTableErrors.ImpossibleValue(problem, ages.First + i, column.Cells[i], parameter);
        }
    }

    public static string? RateProblem(double[] rates, int i) =>
        rates[i] >= 0 && double.IsFinite(rates[i]) ? null : "m must be finite and at least 0";

    public static string? ProbabilityProblem(double[] deathProbabilities, int i)
    {
        if (deathProbabilities[i] is >= 0 and <= 1)
            return null;

        // Ages after the end of the table may hold anything.
        bool tableHasEnded = deathProbabilities.AsSpan(0, i).Contains(1);
        return tableHasEnded ? null : "q must be from 0 to 1 (not per cent or per thousand)";
    }

    public static string? SurvivorsProblem(double[] survivors, int i)
    {
        double lives = survivors[i];
        if (i == 0)
            return lives > 0 && double.IsFinite(lives) ? null : "l must start above 0";
        if (lives >= 0 && lives <= survivors[i - 1])
            return null;

        bool isMissingAfterTheEnd = double.IsNaN(lives) && survivors.AsSpan(0, i).Contains(0);
        return isMissingAfterTheEnd ? null : "l must be at least 0 and must never rise";
    }
}
