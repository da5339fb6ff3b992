using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Survival from one age on, for a period or a cohort, with 100,000 lives at the first age.</summary>
/// <remarks>
/// The last age has q = 1. Either it is open, and lives go on there at its constant force for as long as they last, or the table
/// ends there, and all die within that year, evenly.
/// </remarks>
public sealed partial class LifeTable
{
    private const double Radix = 100_000;

    private readonly TableOrigin _origin;

    // Given where the table was not made from rates at a constant force, whose years need no more than those rates.
    private readonly YearOfAge[]? _years;
    private readonly double[] _rates;

    internal LifeTable(int firstAge, double[] rates, double[] survivals, YearOfAge[]? years, TableOrigin origin)
    {
        (Ages, _rates, Survivals, _years, _origin) = (
            InclusiveRange.Starting(firstAge, rates.Length),
            rates,
            survivals,
            years,
            origin
        );
        HasOpenAgeGroup = years is null || years[^1].IsConstantForce;
    }

    /// <summary>The ages that have a row.</summary>
    public InclusiveRange Ages { get; }

    /// <summary>Whether the last age stands for that age and all above it. If not, nobody outlives it.</summary>
    public bool HasOpenAgeGroup { get; }

    /// <summary>How deaths fall within a year of age.</summary>
    public DeathAssumption Assumption => _origin.Assumption;

    /// <summary>Whose table it is.</summary>
    public Sex Sex => _origin.Sex;

    /// <summary>What the table describes, such as <c>Cohort born 1961</c>.</summary>
    public string Name => _origin.Year is int year ? Invariant($"{_origin.Name} {year}") : _origin.Name;

    /// <summary>What was assumed, filled in or left out, from the data to this table.</summary>
    public IReadOnlyList<Note> Notes => _origin.Notes;

    /// <summary>m: the central death rates.</summary>
    public Curve Rates => field ??= Column(i => _rates[i]);

    /// <summary>q: the probabilities of dying before the next age.</summary>
    public Curve DeathProbabilities => field ??= Column(i => i == Last ? 1 : Year(i).Death);

    /// <summary>l: the lives that reach each age.</summary>
    public Curve Survivors => field ??= Curve.Own(Axis.OfAges(Ages), Cumulated());

    /// <summary>d: the deaths at each age.</summary>
    public Curve Deaths => field ??= Column(i => Survivors.Cells[i] * DeathProbabilities.Cells[i]);

    /// <summary>L: the years lived at each age.</summary>
    public Curve PersonYears =>
        field ??= Column(i => Survivors.Cells[i] * (i == Last ? 1 / _rates[i] : Year(i).LivedBetween(0, 1)));

    /// <summary>T: the years lived at each age and above.</summary>
    public Curve PersonYearsAbove => field ??= Column(i => Survivors.Cells[i] * Expectancies[i]);

    /// <summary>e: the complete life expectancies.</summary>
    public Curve LifeExpectancies => field ??= Curve.Own(Axis.OfAges(Ages), Expectancies);

    /// <summary>The probability of living through each year; at an open last age, through each of its years.</summary>
    internal double[] Survivals { get; }

    internal int Last => _rates.Length - 1;

    // e = L / l + p e', which needs no l: that may have fallen to 0 long before the end.
    private double[] Expectancies => field ??= Expected();

    /// <summary>A table from your own central death rates. The last age is open.</summary>
    public static LifeTable FromRates(Curve rates, LifeTableOptions? options = null) =>
        OwnTables.FromRates(rates, OwnTables.Origin("Life table", options, []));

    /// <summary>A table from your own probabilities of death. It ends at the first q of 1, or one age after the last.</summary>
    public static LifeTable FromDeathProbabilities(Curve deathProbabilities, LifeTableOptions? options = null) =>
        OwnTables.FromProbabilities(deathProbabilities, options);

    /// <summary>A table from your own survivors, on any radix. It ends at the last age that has any.</summary>
    public static LifeTable FromSurvivors(Curve survivors, LifeTableOptions? options = null) =>
        OwnTables.FromSurvivors(survivors, options);

    /// <summary>
    /// Loads a table of <c>age</c> with <c>mx</c>, <c>qx</c> or <c>lx</c>. Of several, the first of those is used.
    /// </summary>
    public static LifeTable Load(string path, LifeTableOptions? options = null, TableOptions? table = null) =>
        LifeTableFile.Read(TextSource.OfFile(path), options, table);

    /// <summary>Reads such a table from a stream, which is left open.</summary>
    public static LifeTable Read(Stream stream, LifeTableOptions? options = null, TableOptions? table = null) =>
        LifeTableFile.Read(TextSource.Of(stream), options, table);

    /// <summary>Reads such a table from text.</summary>
    public static LifeTable Read(TextReader reader, LifeTableOptions? options = null, TableOptions? table = null) =>
        LifeTableFile.Read(TextSource.Of(reader), options, table);

    /// <summary>Multiplies every q by a factor, up to 1: 0.8 is the longevity shock of Solvency II.</summary>
    /// <remarks>An open last age is shocked by its yearly q, and stays open below 1. A table that ends keeps its end.</remarks>
    public LifeTable Shock(double factor)
    {
        if (!(factor > 0 && double.IsFinite(factor)))
            Guard.Refuse(nameof(factor), factor, "finite and above 0", " To lower q by 20%, pass 0.8.");
        YearOfAge[] years =
        [
            .. Ages.Select(
                (age, i) =>
                    i == Last && !HasOpenAgeGroup
                        ? YearOfAge.Final
                        : YearOfAge.OfProbability(
                            factor * Year(i).Death,
                            age,
                            i == Last ? DeathAssumption.ConstantForce : Assumption,
                            Sex
                        )
            ),
        ];
        TableOrigin origin = _origin with { Name = Invariant($"{Name}, q times {factor}"), Year = null };
        return TableBuilder.FromYears(
            Ages.First,
            years,
            origin.With(new(NoteKind.Scenario, Invariant($"Every q is multiplied by {factor}.")))
        );
    }

    /// <summary>
    /// Ends the table: all who reach this age die within the year. An open last age is carried on to it at its own rate.
    /// </summary>
    public LifeTable EndAt(int age)
    {
        Guard.Between(age, Ages.First, HasOpenAgeGroup ? Math.Max(Ages.Last, MortalityData.MaxAge) : Ages.Last);
        YearOfAge[] years =
        [
            .. Enumerable.Range(0, age - Ages.First).Select(i => i < Last ? Year(i) : Continued(i)),
            YearOfAge.Final,
        ];
        return TableBuilder.FromYears(
            Ages.First,
            years,
            _origin.With(
                new(NoteKind.TableEnd, Invariant($"The table is ended at age {age}: nobody lives to {age + 1}."))
            )
        );

        YearOfAge Continued(int i) =>
            Assumption == DeathAssumption.ConstantForce
                ? Year(i)
                : YearOfAge.OfProbability(Year(i).Death, Ages.First + i, Assumption, Sex);
    }

    /// <summary>The name, the ages, and life expectancy at the first.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"{Name}, ages {Ages}{(HasOpenAgeGroup ? "+" : "")}: life expectancy {Expectancies[0]:F2} at age {Ages.First}"
            ),
            Notes
        );

    /// <summary>The year at a position from the first age. Past the last, it is the last.</summary>
    internal YearOfAge Year(int index) =>
        _years?[Math.Min(index, Last)] ?? YearOfAge.ConstantForce(_rates[Math.Min(index, Last)]);

    private Curve Column(Func<int, double> value) =>
        Curve.Own(Axis.OfAges(Ages), [.. Enumerable.Range(0, _rates.Length).Select(value)]);

    private double[] Cumulated()
    {
        var survivors = new double[_rates.Length];
        survivors[0] = Radix;
        for (int i = 0; i < Last; i++)
            survivors[i + 1] = survivors[i] * Survivals[i];
        return survivors;
    }

    private double[] Expected()
    {
        var expectancies = new double[_rates.Length];
        expectancies[Last] = 1 / _rates[Last];
        for (int i = Last - 1; i >= 0; i--)
        {
            // At a constant force L / l is (1 - p) / m, which cancels for small rates.
            double m = _rates[i],
                lived = _years is not null ? _years[i].LivedBetween(0, 1)
                : m > 0.01 ? (1 - Survivals[i]) / m
                : 1 - m * (1.0 / 2 - m * (1.0 / 6 - m * (1.0 / 24 - m * (1.0 / 120 - m / 720))));
            expectancies[i] = lived + Survivals[i] * expectancies[i + 1];
        }

        return expectancies;
    }
}
