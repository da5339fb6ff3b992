// The quick start as a .csx script, on simulated data. With the dotnet-script tool, from the root of the checkout:
//   dotnet pack src/Mortality -o artifacts
//   dotnet script samples/scripts/quick-start.csx -s "$PWD/artifacts"
#r "nuget: Mortality, 0.1.0"

using System;
using Mortality;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;
using Mortality.Valuation;

var data = SampleData.Population(Sex.Male).ForYears(1970, 2019).PoolAgesFrom(100);
var table = data.Graduate().FitLeeCarter().Project(horizon: 50).CohortLifeTable(born: 1961, fromAge: 65);
Console.WriteLine(table);
Console.WriteLine($"Annuity: {table.AtInterest(0.03).AnnuityDue(age: 65):F4}");
