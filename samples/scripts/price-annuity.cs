// Prices a monthly, indexed pension on the simulated population, and measures its longevity risk.
// dotnet run --file samples/scripts/price-annuity.cs
#:project ../../src/Mortality/Mortality.csproj

using Mortality;
using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Projection;
using Mortality.Valuation;

LeeCarterModel model = SampleData
    .Population(Sex.Male)
    .ForAges(55, 94)
    .FitLeeCarter(new() { Method = LeeCarterMethod.Poisson });
MortalityProjection projection = model.Project(horizon: 60, new() { DriftUncertainty = true });
Contract pension = Contract.Annuity(
    new()
    {
        PaymentsPerYear = 12,
        Indexation = 0.02,
        Guarantee = 5,
    }
);

LifeTable central = TableOf(projection.Central);
PathDistribution spread = projection
    .Simulate(model.Bootstrap(new() { Replicates = 200 }), new() { Paths = 2_000 })
    .Distribution(path => Price(TableOf(path)));

Console.WriteLine($"Best estimate:        {Price(central):F3}");
Console.WriteLine($"99.5% quantile:       {spread.Quantile(0.995):F3}");
Console.WriteLine($"With q lower by 20%:  {Price(central.Shock(0.8)):F3}");
foreach (Note note in spread.Notes)
    Console.WriteLine($"Note: {note}");

static LifeTable TableOf(Scenario scenario) =>
    scenario.CohortLifeTable(born: 1959, fromAge: 65, new() { Closure = Closure.Kannisto });

double Price(LifeTable table) => table.AtInterest(0.03).PresentValue(pension, age: 65);
