// Writes the simulated files under data/ from the library's seeded generator.
// dotnet run --file samples/scripts/make-data.cs -- data
#:project ../../src/Mortality/Mortality.csproj

using System.Globalization;
using Mortality;
using Mortality.Data;
using Mortality.Reporting;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string folder = args is [var given] ? given : "data";
Directory.CreateDirectory(Path.Combine(folder, "population"));

MortalityData[] sexes = [SampleData.Population(Sex.Female), SampleData.Population(Sex.Male), SampleData.Population()];
WriteAsHmd("Deaths", "Deaths", "F2", data => data.ObservedDeaths);
WriteAsHmd("Exposures", "Exposure to risk", "F2", data => data.Exposures);
WriteAsHmd("Mx", "Death rates", "F6", data => data.Rates);

WriteCsv("annuitants.csv", SampleData.Annuitants().ToSheet().WriteCsv);
WriteCsv("long-term-care.csv", SampleData.LongTermCare().ToSheet().WriteCsv);
WriteCsv("records.csv", (file, _) =>
{
    file.WriteLine("birth_date,entry_date,exit_date,died");
    foreach (DatedLife life in SampleData.Lives())
        file.WriteLine($"{life.BirthDate:O},{life.EntryDate:O},{life.ExitDate:O},{(life.Died ? 1 : 0)}");
});

void WriteAsHmd(string name, string title, string format, Func<MortalityData, Surface> part)
{
    using var file = new StreamWriter(Path.Combine(folder, "population", name + "_1x1.txt")) { NewLine = "\n" };
    file.WriteLine(
        $"Simulated population, {title} (period 1x1), \tLast modified: "
            + $"21 Dec 2026;  Simulated data in the format of the HMD, of no real people\n"
    );
    file.WriteLine("  Year          Age             Female            Male           Total");
    foreach (int year in sexes[0].Years)
    {
        foreach (int age in sexes[0].Ages)
        {
            string[] cells =
            [
                .. sexes
                    .Select(data => part(data)[age, year])
                    .Select(value => double.IsNaN(value) ? "." : value.ToString(format, null)),
            ];
            file.WriteLine(
                $"{year, 6}{age, 12}{(age == sexes[0].Ages.Last ? "+" : " ")}{cells[0], 20}{cells[1], 16}{cells[2], 16}"
            );
        }
    }
}

void WriteCsv(string name, Action<TextWriter, CsvOptions?> write)
{
    using var file = new StreamWriter(Path.Combine(folder, name)) { NewLine = "\n" };
    file.WriteLine("# Simulated data, of no real people");
    write(file, null);
}
