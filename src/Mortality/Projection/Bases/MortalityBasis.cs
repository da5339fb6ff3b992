using System.Diagnostics.CodeAnalysis;
using Mortality.Data;

namespace Mortality.Projection;

/// <summary>Mortality as it is assumed to be: the life table of any cohort, or of any year.</summary>
/// <remarks>
/// Books and studies of experience take one. A life table, a projection, a scenario and observed or graduated rates
/// each convert to one by themselves, and a table with an improvement scale is one.
/// </remarks>
[SuppressMessage("Usage", "CA2225", Justification = "The named alternative to each conversion is Of.")]
public abstract class MortalityBasis
{
    private protected MortalityBasis(string name, Sex sex, IReadOnlyList<Note> notes)
    {
        Name = name;
        Sex = sex;
        Notes = notes;
    }

    /// <summary>What it describes.</summary>
    public string Name { get; }

    /// <summary>Whose mortality it is. It is both sexes unless its source says otherwise.</summary>
    public Sex Sex { get; }

    /// <summary>What was assumed, filled in or left out so far. Each life table may add to these.</summary>
    public IReadOnlyList<Note> Notes { get; }

    /// <summary>What files that people keep say of it: its name, and its data where that does not tell them.</summary>
    internal virtual string NameAndSource => Name;

    /// <summary>The one table that it has at all times; null if it changes.</summary>
    internal virtual LifeTable? UnchangingTable => null;

    /// <inheritdoc cref="Of(LifeTable)"/>
    public static implicit operator MortalityBasis(LifeTable table) => Of(table);

    /// <summary>The central forecast.</summary>
    public static implicit operator MortalityBasis(MortalityProjection projection) =>
        Of(Guard.NotNull(projection).Central);

    /// <inheritdoc cref="Of(Scenario, LifeTableOptions?)"/>
    public static implicit operator MortalityBasis(Scenario scenario) => Of(scenario);

    /// <inheritdoc cref="Of(MortalityRates, LifeTableOptions?)"/>
    public static implicit operator MortalityBasis(MortalityRates rates) => Of(rates);

    /// <summary>The same table in every year.</summary>
    public static MortalityBasis Of(LifeTable table) => new TableBasis(Guard.NotNull(table));

    /// <summary>One future, and the fitted years before it.</summary>
    public static MortalityBasis Of(Scenario scenario, LifeTableOptions? options = null) =>
        new ScenarioBasis(Guard.NotNull(scenario), options ?? LifeTableOptions.Default);

    /// <summary>Observed or graduated rates, in the years that they cover.</summary>
    public static MortalityBasis Of(MortalityRates rates, LifeTableOptions? options = null) =>
        new ObservedBasis(Guard.NotNull(rates), options ?? LifeTableOptions.Default);

    /// <summary>
    /// Loads any file that <see cref="LifeTable.Load"/> reads. A published table keeps its select rates, or its rates
    /// of every year or generation.
    /// </summary>
    public static MortalityBasis Load(string path, LifeTableOptions? options = null, TableOptions? table = null) =>
        LifeTableFile.Read(choices => SourceFiles.At(path, choices), options, table);

    /// <summary>
    /// The life table of those born in one year, from an age on. Past an open last age, it starts at that group.
    /// </summary>
    public abstract LifeTable CohortLifeTable(int born, int fromAge);

    /// <summary>The life table of one calendar year.</summary>
    public abstract LifeTable PeriodLifeTable(int year);

    /// <summary>The one table of a basis that does not change with time. Any other needs a cohort or a year.</summary>
    public virtual LifeTable ToLifeTable() => UnchangingTable ?? throw BasisMessages.ChangesWithTime(Name);

    /// <summary>The name.</summary>
    public override string ToString() => Summary($"Mortality basis: {Name}", Notes);

    /// <summary>The basis of lives that were selected at an age; null if it has no select rates for that age.</summary>
    internal virtual MortalityBasis? SelectedAt(int age) => null;

    /// <summary>Its own notes, and of those that some of its tables add, the first of each kind.</summary>
    internal IEnumerable<Note> NotesWith(IEnumerable<LifeTable> tables)
    {
        IEnumerable<Note> added = tables.SelectMany(table => table.Notes).Except(Notes);
        return Notes.Concat(added.DistinctBy(note => note.Kind));
    }

    /// <summary>The age at which a cohort's table can start, where rates end in an open last age.</summary>
    private protected static int StartOfCohort(int fromAge, InclusiveRange ages, Closure closure)
    {
        Guard.Between(fromAge, ages.First, MortalityData.MaxAge, "age");
        return Math.Min(fromAge, closure.IsKannisto ? closure.LastAge : ages.Last);
    }
}
