namespace Mortality.Projection;

/// <summary>Life tables from a column of m, q or l that the caller supplies, in code or in a file.</summary>
/// <remarks>A curve is checked here. An array must already have passed <see cref="SuppliedValues"/>.</remarks>
internal static class SuppliedTables
{
    private const string DefaultName = "Life table";

    public static LifeTable FromRates(Curve rates, LifeTableOptions? options) =>
        FromRates(rates, Origin(DefaultName, options, notes: []), lastIsOpen: false);

    public static LifeTable FromRates(Curve rates, TableOrigin origin, bool lastIsOpen)
    {
        SuppliedValues.Check(rates, nameof(rates), SuppliedValues.RateProblem);
        return TableBuilder.FromRates(FirstAgeOf(rates), rates.ToArray(), lastIsOpen, origin);
    }

    public static LifeTable FromProbabilities(Curve deathProbabilities, LifeTableOptions? options)
    {
        SuppliedValues.Check(deathProbabilities, nameof(deathProbabilities), SuppliedValues.ProbabilityProblem);
        TableOrigin origin = Origin(DefaultName, options, notes: []);
        return FromProbabilities(FirstAgeOf(deathProbabilities), deathProbabilities.Cells, origin);
    }

    /// <summary>The table ends at the first q of 1. If there is none, one more age is added.</summary>
    public static LifeTable FromProbabilities(int firstAge, double[] deathProbabilities, TableOrigin origin)
    {
        int final = Array.IndexOf(deathProbabilities, 1.0);
        if (final < 0)
            origin = origin.With(LifeTableNotes.FinalAgeAdded(firstAge + deathProbabilities.Length));
        else if (deathProbabilities.Skip(final).Any(q => q < 1))
            origin = origin.With(LifeTableNotes.LaterAgesLeftOut(firstAge + final));

        IEnumerable<YearOfAge> yearsWithSurvivors = deathProbabilities
            .TakeWhile(q => q < 1)
            .Select((q, i) => YearOfAge.OfProbability(q, firstAge + i, origin.Assumption, origin.Sex));
        return TableBuilder.FromYears(firstAge, [.. yearsWithSurvivors, YearOfAge.Final], origin);
    }

    public static LifeTable FromSurvivors(Curve survivors, LifeTableOptions? options)
    {
        SuppliedValues.Check(survivors, nameof(survivors), SuppliedValues.SurvivorsProblem);
        TableOrigin origin = Origin(DefaultName, options, notes: []);
        return FromSurvivors(FirstAgeOf(survivors), survivors.Cells, origin);
    }

    public static LifeTable FromSurvivors(int firstAge, double[] survivors, TableOrigin origin)
    {
        double[] deathProbabilities = [.. survivors.Zip(survivors.Skip(1), (now, next) => (now - next) / now)];
        return FromProbabilities(firstAge, deathProbabilities, origin);
    }

    /// <summary>The origin of a supplied table. Options that ask for a closure are refused.</summary>
    public static TableOrigin Origin(string name, LifeTableOptions? options, IReadOnlyList<Note> notes)
    {
        options ??= LifeTableOptions.Default;
        if (options.Closure.IsKannisto)
            throw LifeTableErrors.ClosureWithoutExposures(nameof(options));
        return new TableOrigin(name, Year: null, options.Assumption, options.Sex ?? Sex.Total, notes)
        {
            IsSupplied = true,
        };
    }

    private static int FirstAgeOf(Curve column) => column.Axis.Labels.First;
}
