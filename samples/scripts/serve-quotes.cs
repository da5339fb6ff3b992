// Serves annuity quotes from a web API, on the simulated population. The projection is built once, and shared.
// dotnet run --file samples/scripts/serve-quotes.cs -- --urls http://127.0.0.1:5000
// curl "http://127.0.0.1:5000/quote?age=65&interest=0.03"
#:sdk Microsoft.NET.Sdk.Web
#:project ../../src/Mortality/Mortality.csproj

using System.Text.Json.Serialization;
using Mortality;
using Mortality.Data;
using Mortality.Models;
using Mortality.Projection;
using Mortality.Valuation;

// Results are immutable, so requests need no lock. This horizon takes the newborn to the last age.
MortalityProjection projection = SampleData.Population(Sex.Female).PoolAgesFrom(100).FitTrend().Project(horizon: 101);

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolver = QuoteJson.Default);
WebApplication app = builder.Build();

app.MapGet("/quote", (int age, double interest) =>
{
    try
    {
        return Results.Ok(QuoteFor(age, interest));
    }
    catch (Exception error) when (error is ArgumentException or MortalityException)
    {
        return Results.BadRequest(error.Message);
    }
});
app.MapGet("/rates", () => projection.Rates);
app.Run();

Quote QuoteFor(int age, double interest)
{
    LifeTable table = projection.CohortLifeTable(born: projection.Years.First - age, fromAge: age);
    ValuationBasis basis = table.AtInterest(interest);
    return new Quote(basis.AnnuityDue(age), table.Survivors, [.. basis.Notes.Select(note => note.Finding)]);
}

/// <param name="Annuity">The price of 1 a year for life, paid in advance.</param>
internal sealed record Quote(double Annuity, Curve Survivors, string[] Notes);

[JsonSerializable(typeof(Quote))]
[JsonSerializable(typeof(Surface))]
internal sealed partial class QuoteJson : JsonSerializerContext;
