// Prices a monthly, indexed pension on the simulated population, and measures its longevity risk.
// dotnet run --file samples/scripts/price-annuity.cs
#:project ../../src/Mortality/Mortality.csproj

using Mortality;
using Mortality.Data;
using Mortality.LeeCarter;
using Mortality.Projection;
using Mortality.Valuation;

const int PensionAge = 65;

MortalityData data = SampleData.Population(Sex.Male).ForAges(55, 94);
LeeCarterModel model = data.FitLeeCarter(new LeeCarterOptions { Method = LeeCarterMethod.Poisson });
MortalityProjection projection = model.Project(horizon: 60, new ProjectionOptions { DriftUncertainty = true });

var terms = new AnnuityOptions
{
    PaymentsPerYear = 12,
    Indexation = 0.02,
    Guarantee = 5,
};
Contract pension = Contract.Annuity(terms);
LifeTable central = PensionersTable(projection.Central);

// The paths carry the uncertainty of the future, and the bootstrap adds that of the fit.
LeeCarterBootstrap bootstrap = model.Bootstrap(new BootstrapOptions { Replicates = 200 });
SimulatedPaths paths = projection.Simulate(bootstrap, new SimulationOptions { Paths = 2_000 });
PathDistribution prices = paths.Distribution(path => Price(PensionersTable(path)));

Console.WriteLine($"Best estimate:        {Price(central):F3}");
Console.WriteLine($"99.5% quantile:       {prices.Quantile(0.995):F3}");
Console.WriteLine($"With q lower by 20%:  {Price(central.Shock(0.8)):F3}");
foreach (Note note in prices.Notes)
    Console.WriteLine($"Note: {note}");

// The model stops at 94, and Kannisto's curve gives the ages above.
static LifeTable PensionersTable(Scenario scenario) =>
    scenario.CohortLifeTable(born: 1959, fromAge: PensionAge, new LifeTableOptions { Closure = Closure.Kannisto });

double Price(LifeTable table) => table.AtInterest(0.03).PresentValue(pension, PensionAge);
