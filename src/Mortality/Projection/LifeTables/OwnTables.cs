using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Life tables from the caller's own m, q or l.</summary>
internal static class OwnTables
{
    public static LifeTable FromRates(Curve rates, TableOrigin origin) =>
        TableBuilder.FromRates(Checked(rates, nameof(rates), RateProblem), rates.ToArray(), lastIsOpen: false, origin);

    public static LifeTable FromProbabilities(Curve deathProbabilities, LifeTableOptions? options) =>
        FromProbabilities(
            Checked(deathProbabilities, nameof(deathProbabilities), ProbabilityProblem),
            deathProbabilities.Cells,
            Origin("Life table", options, [])
        );

    public static LifeTable FromSurvivors(Curve survivors, LifeTableOptions? options) =>
        FromSurvivors(
            Checked(survivors, nameof(survivors), SurvivorsProblem),
            survivors.Cells,
            Origin("Life table", options, [])
        );

    public static LifeTable FromProbabilities(int firstAge, double[] deaths, TableOrigin origin)
    {
        int end = Array.IndexOf(deaths, 1);
        if (end < 0)
        {
            origin = origin.With(
                new(
                    NoteKind.TableEnd,
                    Invariant(
                        $"No q is 1, so the table ends with one more age, {firstAge + deaths.Length}, in which all who "
                            + $"are left die."
                    )
                )
            );
        }
        else if (deaths.Skip(end).Any(q => q < 1))
        {
            origin = origin.With(
                new(
                    NoteKind.TableEnd,
                    Invariant(
                        $"q is 1 at age {firstAge + end}, so the table ends there, and the later ages are left out."
                    )
                )
            );
        }

        YearOfAge[] years =
        [
            .. deaths
                .TakeWhile(q => q < 1)
                .Select((q, i) => YearOfAge.OfProbability(q, firstAge + i, origin.Assumption, origin.Sex)),
            YearOfAge.Final,
        ];
        return TableBuilder.FromYears(firstAge, years, origin);
    }

    public static LifeTable FromSurvivors(int firstAge, double[] survivors, TableOrigin origin) =>
        FromProbabilities(firstAge, [.. survivors.Zip(survivors.Skip(1), (now, next) => (now - next) / now)], origin);

    public static TableOrigin Origin(string name, LifeTableOptions? options, IReadOnlyList<Note> notes) =>
        options?.Closure.IsKannisto == true
            ? throw new ArgumentException(
                "A closure is fitted to deaths and exposures, which your own table does not have. "
                    + "Make it from MortalityData instead.",
                nameof(options)
            )
            : new(name, null, options?.Assumption ?? default, options?.Sex ?? default, notes);

    // Each says what is wrong with the value at a position, if anything. Ages after the end of a table may hold anything.
    public static string? RateProblem(double[] rates, int i) =>
        rates[i] >= 0 && double.IsFinite(rates[i]) ? null : "m must be finite and at least 0";

    public static string? ProbabilityProblem(double[] deaths, int i) =>
        deaths[i] is >= 0 and <= 1 || deaths.AsSpan(0, i).Contains(1)
            ? null
            : "q must be from 0 to 1 (not per cent or per thousand)";

    public static string? SurvivorsProblem(double[] survivors, int i) =>
        i == 0 ? (survivors[0] > 0 && double.IsFinite(survivors[0]) ? null : "l must start above 0")
        : (survivors[i] >= 0 && survivors[i] <= survivors[i - 1])
        || (double.IsNaN(survivors[i]) && survivors.AsSpan(0, i).Contains(0))
            ? null
        : "l must be at least 0 and must never rise";

    private static int Checked(Curve values, string name, Func<double[], int, string?> problemAt)
    {
        InclusiveRange ages = Guard.NotNull(values, name).Axis.Labels;
        if (ages.First < 0 || ages.Last > MortalityData.MaxAge)
        {
            throw new ArgumentException(
                Invariant($"Ages run from 0 to {MortalityData.MaxAge}, but these are {ages}."),
                name
            );
        }

        for (int i = 0; i < ages.Count; i++)
        {
            if (problemAt(values.Cells, i) is { } problem)
            {
                throw new ArgumentException(
                    Invariant($"{problem}, but at age {ages.First + i} it is {values.Cells[i]}."),
                    name
                );
            }
        }

        return ages.First;
    }
}
