namespace Mortality.Projection;

/// <summary>The name by which <see cref="PeriodTables"/> calls <see cref="SuppliedTables"/>.</summary>
internal static class OwnTables
{
    public static LifeTable FromRates(Curve rates, TableOrigin origin) => SuppliedTables.FromRates(rates, origin);

    public static TableOrigin Origin(string name, LifeTableOptions? options, IReadOnlyList<Note> notes) =>
        SuppliedTables.Origin(name, options, notes);
}
