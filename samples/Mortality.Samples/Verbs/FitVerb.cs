namespace Mortality.Samples;

internal sealed class FitVerb()
    : Verb("fit", "The Lee-Carter parameters a, b and k; with --bootstrap, their intervals too.", Population)
{
    protected override IEnumerable<Option> Options =>
        [
            .. SelectionFlags.All,
            .. ModelFlags.All,
            ProjectionFlags.Replicates,
            ProjectionFlags.Seed,
            ProjectionFlags.Levels,
        ];

    protected override void Run(Call call)
    {
        LeeCarterModel model = ModelFlags.Fit(SelectionFlags.Load(call), call);
        LeeCarterBootstrap? bootstrap = ProjectionFlags.Bootstrap(model, call);
        call.Write(
            () => bootstrap?.ToSheet(ProjectionFlags.Level(call)) ?? model.ToSheet(),
            model.ToSummarySheet,
            bootstrap?.Notes ?? model.Notes
        );
    }
}
