// The quick start as a .csx script, on simulated data. With the dotnet-script tool, from the root of the checkout:
//   dotnet pack src/Mortality -o artifacts
//   dotnet script samples/scripts/quick-start.csx -s "$PWD/artifacts"
#r "nuget: Mortality, 0.2.0"

using System;
using Mortality;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;
using Mortality.Valuation;

MortalityData data = SampleData.Population(Sex.Male).ForYears(1970, 2019).PoolAgesFrom(100);
GraduatedRates rates = data.Graduate();
LeeCarterModel model = rates.FitLeeCarter();
MortalityProjection projection = model.Project(horizon: 50);
LifeTable table = projection.CohortLifeTable(born: 1961, fromAge: 65);
double annuity = table.AtInterest(0.03).AnnuityDue(age: 65);

Console.WriteLine(table);
Console.WriteLine($"Annuity: {annuity:F4}");
