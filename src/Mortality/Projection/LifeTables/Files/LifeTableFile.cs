using Mortality.Data;
using static Mortality.Data.TableColumn;

namespace Mortality.Projection;

/// <summary>
/// Reads a life table of m, q or l by age: finds its columns, reads them, chooses one, and checks the result.
/// A published table is handed on to its own readers.
/// </summary>
internal static class LifeTableFile
{
    // Up to this age, a real open group has about 1.5 times the rate of the age before it, or more. A single age has
    // about 1.1 times.
    private const int OldestDistinctGroup = 90;
    private const double LeastStepToGroup = 1.25;

    public static MortalityBasis Read(
        Func<TableOptions, SourceFiles> open,
        LifeTableOptions? options,
        TableOptions? tableOptions
    )
    {
        tableOptions ??= new TableOptions();
        using SourceFiles source = open(tableOptions);
        if (PublishedFile.TryRead(source, tableOptions) is PublishedTable published)
            return PublishedMortality.BasisOf(published, options);

        TableLayout layout = TableChoice.In(source, LifeTableHeader.Kind, tableOptions);
        if (SelectGrid.IsSurely(layout.Header) && !LifeTableHeader.IsSettled(layout))
            return PublishedMortality.BasisOf(SelectGridFile.Read(layout), options);
        return ReadPlain(layout, options);
    }

    private static LifeTable ReadPlain(TableLayout layout, LifeTableOptions? options)
    {
        List<Note> notes = layout.Options.Part is null ? [] : [PublishedMessages.PartIgnored(layout.Name)];
        LifeTableCells cells = LifeTableRows.Read(layout, notes);
        LifeColumn column = ColumnChoice.Make(layout, cells, notes);
        notes.AddRange(ColumnNotes.OnIdleUnit(layout.Options, notes));

        TableOrigin origin = OriginOf(layout, cells, options, notes);
        LifeTable table = Build(layout, column, cells, origin);
        return TablePlausibility.Check(table, layout, column);
    }

    private static TableOrigin OriginOf(
        TableLayout layout,
        LifeTableCells cells,
        LifeTableOptions? options,
        List<Note> notes
    )
    {
        string name = $"{layout.Source.ShortName} {cells.Period}".TrimEnd();
        TableOrigin origin = SuppliedTables.Origin(name, options, [.. notes.Distinct()]);
        if (cells.Assumption is DeathAssumption stated && stated != origin.Assumption && origin.Assumption != default)
            origin = origin.With(LifeTableFileNotes.OwnAssumptionKept(layout));
        if (options?.Sex is Mortality.Sex ofInfants && cells.Sex is Mortality.Sex read && read != ofInfants)
            origin = origin.With(LifeTableFileNotes.OtherSexRead(layout, read, ofInfants));

        return origin with
        {
            Assumption = cells.Assumption ?? origin.Assumption,
            Sex = options?.Sex ?? cells.Sex ?? layout.Options.Sex ?? default,
            Source = layout.Name,
        };
    }

    private static LifeTable Build(TableLayout layout, LifeColumn column, LifeTableCells cells, TableOrigin origin)
    {
        int lastAge = column.Ages.Last;
        bool? isOpen = cells.IsOpenAt(lastAge);
        if (column.Kind == Rate)
            return FromRates(layout, column, isOpen, origin);

        LifeTable table =
            column.Kind == Survivors
                ? SuppliedTables.FromSurvivors(column.Ages.First, column.Values, origin)
                : SuppliedTables.FromProbabilities(column.Ages.First, column.Values, origin);
        bool losesOpenGroup = isOpen == true && table.Ages.Last >= lastAge;
        return losesOpenGroup ? table.WithNote(LifeTableFileNotes.OpenGroupEnded(layout, lastAge)) : table;
    }

    /// <param name="isOpen">Whether the last age is open; null where the table does not say.</param>
    private static LifeTable FromRates(TableLayout layout, LifeColumn column, bool? isOpen, TableOrigin origin)
    {
        double[] rates = column.Values;
        int firstAge = column.Ages.First;
        if (rates[^1] == 0)
            throw LifeTableFileErrors.LastRateIsZero(layout, column);

        // A table that ends with a year that nobody survives is saved with that year's rate, and as not open.
        if (isOpen == false && rates[^1] == YearOfAge.Final.Rate)
        {
            IEnumerable<YearOfAge> years = rates[..^1]
                .Select((rate, i) => YearOfAge.OfRate(rate, firstAge + i, origin.Assumption, origin.Sex));
            return TableBuilder.FromYears(firstAge, [.. years, YearOfAge.Final], origin);
        }

        if (isOpen == true && LooksCutOff(column))
            origin = origin.With(LifeTableNotes.OpenAgeLooksSingle(layout.Name, column.Ages.Last));
        return TableBuilder.FromRates(firstAge, rates, lastIsOpen: isOpen == true, origin);
    }

    /// <summary>A table of ages 55-79 is saved with its last age open, since it treats it so.</summary>
    private static bool LooksCutOff(LifeColumn rates) =>
        rates.Ages.Last <= OldestDistinctGroup
        && rates.Values is [.., double before, double last]
        && last < LeastStepToGroup * before;
}
