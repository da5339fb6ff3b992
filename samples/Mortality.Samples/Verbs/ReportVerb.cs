namespace Mortality.Samples;

internal sealed class ReportVerb()
    : Verb("report", "One HTML page on a projection: data, choices, notes, diagnostics, charts and tables.", Population)
{
    private static readonly Option<string> Out = new("--out")
    {
        HelpName = "FILE",
        Description = "The file to write (report.html).",
    };
    private static readonly Option<double?> Interest = Flag.Number(
        "--interest",
        "I",
        "The interest of the report's annuity (0.03)."
    );
    private static readonly Option<int?> Age = Flag.Whole("--age", "X", "The age of the report's annuity (65).");

    protected override IEnumerable<Option> Options => [Out, Interest, Age, .. TableFlags.All, .. ProjectionFlags.All];

    protected override void Run(Call call)
    {
        LeeCarterModel model = ModelFlags.Fit(SelectionFlags.Load(call), call);
        MortalityProjection projection = model.Project(
            call.Get(ProjectionFlags.Horizon) ?? ProjectionFlags.UsualHorizon,
            ProjectionFlags.Read(call)
        );
        Report report = ProjectionFlags
            .Simulate(model, projection, call)
            .ToReport(
                new()
                {
                    Level = ProjectionFlags.Level(call),
                    LifeTable = TableFlags.Read(call),
                    AnnuityAge = call.Get(Age) ?? 65,
                    Interest = call.Get(Interest) ?? 0.03,
                }
            );
        call.Save(report, call.Get(Out) ?? "report.html");
        if (call.WantsSummary)
            call.Terminal.Write(projection.ToSummarySheet(), []);
        call.Terminal.Write(report.Notes);
    }
}
