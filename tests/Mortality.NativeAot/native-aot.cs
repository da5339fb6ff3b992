// Takes each dependency through its work, as a program that was compiled ahead of time. It throws at the first fault.
#:project ../../src/Mortality/Mortality.csproj

using System.Data;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using Mortality;
using Mortality.Data;
using Mortality.Graduation;
using Mortality.LeeCarter;
using Mortality.Projection;
using Mortality.Reporting;

Check("it runs with no compiler", !RuntimeFeature.IsDynamicCodeSupported);

var names = new MortalityDataOptions { Population = "Simulated, \"West\"", HasOpenAgeGroup = true };
MortalityData simulated = SampleData.Population().PoolAgesFrom(100);
MortalityData data = MortalityData.FromExperience(new(simulated.ObservedDeaths, simulated.Exposures), names);
Sheet sheet = data.ToSheet();

using var csv = new StringWriter();
sheet.WriteCsv(csv);
Check("CSV reads back", IsSame(Hmd.Read(new StringReader(csv.ToString()))));

using var workbook = new MemoryStream();
sheet.WriteXlsx(workbook);
workbook.Position = 0;
Check("a workbook reads back", IsSame(Hmd.Read(workbook)));
Check("a data reader reads back", IsSame(Hmd.Read(sheet.ToDataReader())));

using DataTable schema = sheet.ToDataReader().GetSchemaTable()!;
Check("a data reader has a schema", schema.Rows.Count == sheet.Columns.Count);

string json = JsonSerializer.Serialize(data.Rates, RatesJson.Default.Surface);
Surface rates = JsonSerializer.Deserialize(json, RatesJson.Default.Surface)!;
Check("JSON reads back", rates.AsSpan().SequenceEqual(data.Rates.AsSpan()));

string html = data.Graduate().FitLeeCarter().Project(horizon: 30).ToReport().ToHtml();
Check("a report has its charts", html.Contains("<image", StringComparison.Ordinal));
Check("a report has its comparison", html.Contains("Renshaw-Haberman", StringComparison.Ordinal));

bool IsSame(MortalityData back) =>
    back.Population == data.Population && back.Rates.AsSpan().SequenceEqual(data.Rates.AsSpan());

static void Check(string claim, bool holds)
{
    if (!holds)
        throw new InvalidOperationException($"It is not true that {claim}.");
    Console.WriteLine($"Native: {claim}");
}

[JsonSerializable(typeof(Surface))]
internal sealed partial class RatesJson : JsonSerializerContext;
