// Forecasts a country's life expectancy. With no arguments, it uses the simulated population.
// dotnet run --file samples/scripts/forecast-country.cs -- downloads/SWE
#:project ../../src/Mortality/Mortality.csproj

using Mortality;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;

MortalityData allYears = args is [var path] ? Hmd.Load(path, Sex.Female) : SampleData.Population(Sex.Female);
MortalityData data = allYears.ForLastYears(25).PoolAgesFrom(100);
GraduatedRates rates = data.Graduate();

int[] pandemicYears = [2020, 2021, 2022];
LeeCarterModel model = rates.FitLeeCarter(new LeeCarterOptions { SkipYears = pandemicYears });

var options = new ProjectionOptions { JumpOff = JumpOff.Observed, DriftUncertainty = true };
MortalityProjection projection = model.Project(horizon: 30, options);
SimulatedPaths paths = projection.Simulate();

Console.WriteLine(model);
Console.WriteLine(projection);
Console.WriteLine(paths.LifeExpectancy(age: 0));
Console.WriteLine(paths.LifeExpectancy(age: 65));
foreach (Note note in paths.Notes)
    Console.WriteLine($"Note: {note}");
