namespace Mortality.Samples;

/// <summary>Projects a population's death rates, and simulates paths on request.</summary>
internal sealed class ForecastVerb : Verb
{
    protected override string Name => "forecast";

    protected override string Help =>
        "Projected death rates, with exact bounds, or with bounds from --paths or --bootstrap.";

    protected override Option[] Flags => ProjectionFlags.WholePipeline;

    protected override void Run(Call call)
    {
        MortalityData data = Pipeline.Load(call);
        LeeCarterModel model = Pipeline.Fit(data, call);
        MortalityProjection projection = Pipeline.Project(model, call);
        double level = UncertaintyFlags.ReadLevel(call);

        if (UncertaintyFlags.WantsPaths(call))
        {
            SimulatedPaths paths = Pipeline.Simulate(model, projection, call);
            Sheet sheet = call.WantsSummary ? projection.ToSummarySheet() : paths.ToSheet(level);
            call.Terminal.Write(sheet, paths.Notes);
        }
        else
        {
            Sheet sheet = call.WantsSummary ? projection.ToSummarySheet() : projection.ToSheet(level);
            call.Terminal.Write(sheet, projection.Notes);
        }
    }
}
