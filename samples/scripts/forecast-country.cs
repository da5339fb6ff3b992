// Forecasts a country's life expectancy. With no arguments, it uses the simulated population.
// dotnet run --file samples/scripts/forecast-country.cs -- downloads/SWE
#:project ../../src/Mortality/Mortality.csproj

using Mortality;
using Mortality.Data;
using Mortality.Models;
using Mortality.Projection;

MortalityData data = args is [var path] ? Hmd.Load(path, Sex.Female) : SampleData.Population(Sex.Female);

int[] pandemicYears = [2020, 2021, 2022];
var options = new TrendOptions { LongTermRate = 0.02, SkipYears = pandemicYears };
TrendModel model = data.PoolAgesFrom(100).FitTrend(options);

MortalityProjection projection = model.Project(horizon: 30);
SimulatedPaths paths = projection.Simulate();

Console.WriteLine(model);
Console.WriteLine(projection);
Console.WriteLine(paths.LifeExpectancy(age: 0));
Console.WriteLine(paths.LifeExpectancy(age: 65));
foreach (Note note in paths.Notes)
    Console.WriteLine($"Note: {note}");
