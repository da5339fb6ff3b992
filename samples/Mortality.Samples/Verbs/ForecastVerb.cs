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
        MortalityModel model = Pipeline.GraduateAndFit(data, call);
        MortalityProjection projection = Pipeline.Project(model, call);

        if (call.WantsSummary)
        {
            call.MarkIdle("the summary has no rates and no bounds", ProjectionFlags.OfRatesAndBounds);
            call.Write(projection.ToSummarySheet(), projection.Notes);
        }
        else if (UncertaintyFlags.WantsPaths(call, model))
        {
            SimulatedPaths paths = Pipeline.Simulate(projection, call);
            call.Write(paths.ToSheet(UncertaintyFlags.ReadLevel(call)), paths.Notes);
        }
        else
        {
            call.MarkIdle("the bounds are exact, so nothing is drawn", UncertaintyFlags.OfPaths);
            call.Write(projection.ToSheet(UncertaintyFlags.ReadLevel(call)), projection.Notes);
        }
    }
}
