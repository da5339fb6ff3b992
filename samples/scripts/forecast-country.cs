// Forecasts a country's life expectancy. With no arguments, it uses the simulated population.
// dotnet run --file samples/scripts/forecast-country.cs -- downloads/SWE
#:project ../../src/Mortality/Mortality.csproj

using Mortality;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;

MortalityData all = args is [var path] ? Hmd.Load(path, Sex.Female) : SampleData.Population(Sex.Female);
LeeCarterModel model = all.ForLastYears(25)
    .PoolAgesFrom(100)
    .Graduate()
    .FitLeeCarter(new() { SkipYears = [2020, 2021, 2022] });
MortalityProjection projection = model.Project(
    horizon: 30,
    new() { JumpOff = JumpOff.Observed, DriftUncertainty = true }
);
SimulatedPaths paths = projection.Simulate();

Console.WriteLine(model);
Console.WriteLine(projection);
Console.WriteLine(paths.LifeExpectancy(age: 0));
Console.WriteLine(paths.LifeExpectancy(age: 65));
foreach (Note note in paths.Notes)
    Console.WriteLine($"Note: {note}");
