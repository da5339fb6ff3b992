using CsCheck;

namespace Mortality.Tests.Valuation;

/// <summary>A basis, a life and a term, on which a property of valuation is checked.</summary>
internal sealed record ValuationCase(ValuationBasis Basis, double Interest, int Age, int Term)
{
    /// <summary>Two tables that end and two with an open last age: each at constant force, then uniform.</summary>
    public static LifeTable[] Tables => [Makeham, UniformMakeham, Open, UniformOpen];

    public static LifeTable Makeham { get; } = Simulated.Makeham();

    public static LifeTable UniformMakeham { get; } = Simulated.Makeham(DeathAssumption.UniformDeaths);

    public static LifeTable Open { get; } = Simulated.Country.PeriodLifeTable(2020);

    public static LifeTable UniformOpen { get; } =
        Simulated.Country.PeriodLifeTable(1975, new LifeTableOptions { Assumption = DeathAssumption.UniformDeaths });

    /// <summary>Interest may be 0, negative or tiny, and ages and terms may pass an open last age.</summary>
    public static Gen<ValuationCase> Any { get; } =
        Gen.Select(OneOf(Tables), OneOf(0, 0.05, -0.02, 1e-9), Gen.Int[20, 105], Gen.Int[1, 45], Of);

    private static ValuationCase Of(LifeTable table, double interest, int age, int term) =>
        new(table.AtInterest(interest), interest, age, term);
}
