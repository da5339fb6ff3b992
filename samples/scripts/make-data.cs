// Writes the simulated files under data/ from the library's seeded generator.
// dotnet run --file samples/scripts/make-data.cs -- data
#:project ../../src/Mortality/Mortality.csproj

using System.Globalization;
using Mortality;
using Mortality.Data;
using Mortality.Reporting;

const string CsvTitle = "# Simulated data, of no real people";

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
string folder = args is [var given] ? given : "data";
Directory.CreateDirectory(Path.Combine(folder, "population"));

MortalityData female = SampleData.Population(Sex.Female);
MortalityData male = SampleData.Population(Sex.Male);
MortalityData total = SampleData.Population(Sex.Total);
WriteHmdFile("Deaths_1x1.txt", title: "Deaths", format: "F2", data => data.ObservedDeaths);
WriteHmdFile("Exposures_1x1.txt", title: "Exposure to risk", format: "F2", data => data.Exposures);
WriteHmdFile("Mx_1x1.txt", title: "Death rates", format: "F6", data => data.Rates);

WritePortfolio("annuitants.csv", SampleData.Annuitants());
WritePortfolio("long-term-care.csv", SampleData.LongTermCare());
WriteRecords("records.csv", SampleData.Lives());

void WriteHmdFile(string name, string title, string format, Func<MortalityData, Surface> quantity)
{
    const string Release = "Last modified: 21 Dec 2026;  Simulated data in the format of the HMD, of no real people";
    using StreamWriter file = CreateFile(Path.Combine("population", name));
    file.WriteLine($"Simulated population, {title} (period 1x1), \t{Release}");
    file.WriteLine();
    file.WriteLine("  Year          Age             Female            Male           Total");
    foreach (int year in total.Years)
    {
        foreach (int age in total.Ages)
        {
            string openMark = age == total.Ages.Last ? "+" : " ";
            string females = HmdNumber(quantity(female)[age, year], format);
            string males = HmdNumber(quantity(male)[age, year], format);
            string both = HmdNumber(quantity(total)[age, year], format);
            file.WriteLine($"{year, 6}{age, 12}{openMark}{females, 20}{males, 16}{both, 16}");
        }
    }
}

static string HmdNumber(double value, string format) =>
    double.IsNaN(value) ? "." : value.ToString(format, CultureInfo.InvariantCulture);

void WritePortfolio(string name, Observations portfolio)
{
    using StreamWriter file = CreateFile(name);
    file.WriteLine(CsvTitle);
    portfolio.ToSheet().WriteCsv(file);
}

void WriteRecords(string name, IEnumerable<DatedLife> lives)
{
    using StreamWriter file = CreateFile(name);
    file.WriteLine(CsvTitle);
    file.WriteLine("birth_date,entry_date,exit_date,died");
    foreach (DatedLife life in lives)
    {
        int died = life.Died ? 1 : 0;
        file.WriteLine($"{life.BirthDate:O},{life.EntryDate:O},{life.ExitDate:O},{died}");
    }
}

// Lines end alike on every system, so that the files are the same wherever they are made.
StreamWriter CreateFile(string name) => new(Path.Combine(folder, name)) { NewLine = "\n" };
