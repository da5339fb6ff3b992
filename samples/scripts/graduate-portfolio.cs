// Goes from individual records to graduated rates. With no arguments, it uses simulated lives.
// dotnet run --file samples/scripts/graduate-portfolio.cs -- data/records.csv
#:project ../../src/Mortality/Mortality.csproj

using Mortality.Data;
using Mortality.Graduation;
using Mortality.Reporting;

ExposureTally tally = args is [var path] ? Records.Load(path) : SampleData.Lives(count: 20_000).Tally();
ExperienceCurve experience = tally.ToCurve();
SmoothedCurve fit = experience.Smooth();

Console.WriteLine(tally);
Console.WriteLine(fit);
Console.WriteLine(fit.Test());
Console.WriteLine(fit.Rates.ToSheet());
