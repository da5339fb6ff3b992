namespace Mortality.Projection;

/// <summary>One life table for all time, perhaps with select tables beside it.</summary>
internal sealed class TableBasis(LifeTable table, Func<int, LifeTable?>? selectTable = null)
    : MortalityBasis(table.Name, table.Sex, table.Notes)
{
    internal override string NameAndSource => $"{Name} ({table.Origin.Source})";

    internal override LifeTable UnchangingTable => table;

    public override LifeTable CohortLifeTable(int born, int fromAge) => table.From(fromAge);

    public override LifeTable PeriodLifeTable(int year) => table;

    internal override MortalityBasis? SelectedAt(int age) =>
        selectTable?.Invoke(age) is LifeTable select ? Of(select) : null;
}
