namespace Mortality.Samples;

internal sealed class ForecastVerb()
    : Verb(
        "forecast",
        "Projected death rates, with exact bounds, or with bounds from --paths or --bootstrap.",
        Population
    )
{
    protected override IEnumerable<Option> Options => ProjectionFlags.All;

    protected override void Run(Call call)
    {
        LeeCarterModel model = ModelFlags.Fit(SelectionFlags.Load(call), call);
        MortalityProjection projection = model.Project(
            call.Get(ProjectionFlags.Horizon) ?? ProjectionFlags.UsualHorizon,
            ProjectionFlags.Read(call)
        );
        SimulatedPaths? paths = ProjectionFlags.WantsPaths(call)
            ? ProjectionFlags.Simulate(model, projection, call)
            : null;
        double level = ProjectionFlags.Level(call);
        call.Write(
            () => paths?.ToSheet(level) ?? projection.ToSheet(level),
            projection.ToSummarySheet,
            paths?.Notes ?? projection.Notes
        );
    }
}
