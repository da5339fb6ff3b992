using System.Data.Common;
using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Survival from one age on, for a period or a cohort, with 100,000 lives at the first age.</summary>
/// <remarks>
/// The last age has q = 1. Either it is open, and lives go on there at its constant force for as long as they last, or
/// the table ends there, and all die within that year, evenly.
/// </remarks>
public sealed partial class LifeTable
{
    private readonly double[] _rates;

    // Null for a table made from rates at a constant force, whose years need no more than those rates.
    private readonly YearOfAge[]? _years;

    /// <summary>Keeps the arrays themselves. Each has an entry for every age, at its index from the first.</summary>
    internal LifeTable(int firstAge, double[] rates, double[] survivals, YearOfAge[]? years, TableOrigin origin)
    {
        Ages = InclusiveRange.Starting(firstAge, rates.Length);
        HasOpenAgeGroup = years is null || years[^1].IsConstantForce;
        Survivals = survivals;
        _rates = rates;
        _years = years;
        Origin = origin;
    }

    /// <summary>The ages that have a row.</summary>
    public InclusiveRange Ages { get; }

    /// <summary>Whether the last age stands for that age and all above it. If not, nobody outlives it.</summary>
    public bool HasOpenAgeGroup { get; }

    /// <summary>How deaths fall within a year of age.</summary>
    public DeathAssumption Assumption => Origin.Assumption;

    /// <summary>Whose table it is.</summary>
    public Sex Sex => Origin.Sex;

    /// <summary>What the table describes, such as <c>Cohort born 1961</c>.</summary>
    public string Name => Origin.Year is int year ? Invariant($"{Origin.Name} {year}") : Origin.Name;

    /// <summary>What was assumed, filled in or left out, from the data to this table.</summary>
    public IReadOnlyList<Note> Notes => Origin.Notes;

    internal TableOrigin Origin { get; }

    /// <summary>p: the probability of living through each year; at an open last age, each of its years.</summary>
    internal double[] Survivals { get; }

    /// <summary>The index of the last age.</summary>
    internal int LastIndex => _rates.Length - 1;

    /// <summary>How summaries introduce the table: <c>Cohort born 1961, ages 65-100+</c>.</summary>
    internal string NameAndAges => Invariant($"{Name}, ages {Ages}{(HasOpenAgeGroup ? "+" : "")}");

    /// <summary>A table from your own central death rates. The last age is open.</summary>
    public static LifeTable FromRates(Curve rates, LifeTableOptions? options = null) =>
        SuppliedTables.FromRates(rates, options);

    /// <summary>
    /// A table from your own probabilities of death. It ends at the first q of 1, or one age after the last.
    /// </summary>
    public static LifeTable FromDeathProbabilities(Curve deathProbabilities, LifeTableOptions? options = null) =>
        SuppliedTables.FromProbabilities(deathProbabilities, options);

    /// <summary>A table from your own survivors, on any radix. It ends at the last age that has any.</summary>
    public static LifeTable FromSurvivors(Curve survivors, LifeTableOptions? options = null) =>
        SuppliedTables.FromSurvivors(survivors, options);

    /// <summary>
    /// Loads a table of <c>age</c> with <c>mx</c>, <c>qx</c> or <c>lx</c>, from a text or a workbook, or from a folder
    /// or a zip that has just one. Of several such columns, the first of those is used, and checked against the others.
    /// A <see cref="PublishedTable"/> gives its ultimate rates.
    /// </summary>
    public static LifeTable Load(string path, LifeTableOptions? options = null, TableOptions? table = null) =>
        LifeTableFile.Read(choices => SourceFiles.At(path, choices), options, table).ToLifeTable();

    /// <summary>Reads such a table from a stream, which is left open.</summary>
    public static LifeTable Read(Stream stream, LifeTableOptions? options = null, TableOptions? table = null) =>
        LifeTableFile.Read(choices => SourceFiles.In(stream, choices), options, table).ToLifeTable();

    /// <summary>Reads such a table from text.</summary>
    public static LifeTable Read(TextReader reader, LifeTableOptions? options = null, TableOptions? table = null) =>
        LifeTableFile.Read(choices => SourceFiles.Of([ByteSource.Of(reader)], choices), options, table).ToLifeTable();

    /// <summary>Reads such a table from the result of a query. The reader is left open.</summary>
    public static LifeTable Read(DbDataReader reader, LifeTableOptions? options = null, TableOptions? table = null) =>
        LifeTableFile.Read(choices => SourceFiles.Of(reader, choices), options, table).ToLifeTable();

    /// <summary>The name, the ages, and life expectancy at the first.</summary>
    public override string ToString() =>
        Summary(Invariant($"{NameAndAges}: life expectancy {Expectancies[0]:F2} at age {Ages.First}"), Notes);

    internal LifeTable WithNote(Note note) => new(Ages.First, _rates, Survivals, _years, Origin.With(note));

    /// <summary>Checks a life's age, and counts it from the first. It may lie past an open last age.</summary>
    internal int IndexOf(int age, string parameter = "age")
    {
        int oldest = HasOpenAgeGroup ? MortalityData.MaxAge : Ages.Last;
        return Guard.Between(age, Ages.First, oldest, parameter) - Ages.First;
    }

    /// <summary>The year of age at an index from the first age. Past the last, it is the last.</summary>
    internal YearOfAge YearAt(int index)
    {
        index = Math.Min(index, LastIndex);
        return _years is null ? YearOfAge.ConstantForce(_rates[index]) : _years[index];
    }
}
