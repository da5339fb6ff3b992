namespace Mortality.Samples;

/// <summary>Runs the whole pipeline, and saves the library's report on it.</summary>
internal sealed class ReportVerb : Verb
{
    private static readonly Option<int?> Age = Flag.Whole(
        "--age",
        "X",
        "The age of the report's annuity (65), at 3% unless it is given interest."
    );

    protected override string Name => "report";

    protected override string Help =>
        "One HTML page on a projection, report.html: the forecast, how far to trust it, and how it was made.";

    protected override Option[] Flags =>
        [Age, .. InterestFlags.All, .. LifeTableFlags.All, .. ProjectionFlags.WholePipeline];

    protected override OutKind[] OutKinds => [OutKind.Report];

    protected override bool AnyNameIsReport => true;

    protected override void Run(Call call)
    {
        MortalityData data = Pipeline.Load(call);
        MortalityModel model = Pipeline.GraduateAndFit(data, call);
        MortalityProjection projection = Pipeline.Project(model, call);
        SimulatedPaths paths = Pipeline.Simulate(projection, call);

        var options = new ReportOptions
        {
            Level = UncertaintyFlags.ReadLevel(call),
            LifeTable = LifeTableFlags.Read(call),
            AnnuityAge = call.Get(Age) ?? 65,
            YieldCurve = InterestFlags.Read(call),
        };
        Report report = paths.ToReport(options);
        call.Files.Save(report, call.OutFor(OutKind.Report) ?? "report.html");

        if (call.WantsSummary)
            call.Write(projection.ToSummarySheet(), report.Notes);
        else
            call.WriteNotes(report.Notes);
        if (call.Has(Age) && !model.Ages.Contains(options.AnnuityAge))
            call.Terminal.WriteMessage("note", $"--age lies outside the ages {model.Ages}, so the nearest is taken.");
    }
}
