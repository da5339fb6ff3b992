namespace Mortality.Samples;

/// <summary>Smooths any table along its one axis or two, and extends the fit on request.</summary>
internal sealed class SmoothVerb : Verb
{
    private static readonly Option<InclusiveRange[]> Extend = Flag.Parsed(
        "--extend",
        "A-B[,C-D]",
        "Carry the fit to these labels.",
        text => Parse.List(text, Parse.Range),
        wanted: "a range for each axis, such as 60-109,0-19"
    );

    protected override string Name => "smooth";

    protected override string Help => "A portfolio's log death rates, or any series or grid, smoothed with bands.";

    protected override string PathHelp => "A table of age[,duration],deaths,exposure or of x[,z],y[,weight].";

    private static Option[] FlagsOfFile =>
        [FileFlags.SexOfRows, FileFlags.Exposure, FileFlags.Unit, .. FileFlags.Common];

    protected override Option[] Flags => [.. SmoothingFlags.All, Extend, UncertaintyFlags.Level, .. FlagsOfFile];

    protected override OutKind[] OutKinds => [OutKind.Csv, OutKind.Workbook, OutKind.Report];

    protected override bool AnyNameIsReport => true;

    protected override void Run(Call call)
    {
        Observations observations = Observations.Load(call.InputPath, FileFlags.Read(call));
        if (observations is WeightedCurve or WeightedSurface)
            call.MarkIdle("the table has values, and no exposure", FileFlags.Exposure);

        SmoothingFit fit = call.Terminal.WithProgress("Smoothing", progress =>
            observations.Smooth(SmoothingFlags.Read(call), progress)
        );

        InclusiveRange[] ranges = call.Get(Extend) ?? [];
        if (ranges.Length > 0)
            fit = Extended(fit, ranges);

        if (call.OutFor(OutKind.Report) is string file)
            call.Files.Save(fit.ToReport(new ReportOptions { Level = UncertaintyFlags.ReadLevel(call) }), file);
        else if (call.WantsSummary)
            call.MarkIdle("the summary has no cells and no bands", Extend, UncertaintyFlags.Level);

        Sheet sheet = call.WantsSummary ? fit.ToSummarySheet() : fit.ToSheet(UncertaintyFlags.ReadLevel(call));
        call.Write(sheet, fit.Notes);
    }

    private static SmoothingFit Extended(SmoothingFit fit, InclusiveRange[] ranges)
    {
        if (ranges.Length > fit.Axes.Count)
            throw UsageErrors.TooManyRanges(fit.Axes.Count);
        if (fit is SmoothedCurve curve)
            return curve.Extend(ranges[0]);

        // With one range, a surface keeps its second axis as it is.
        var surface = (SmoothedSurface)fit;
        InclusiveRange secondRange = ranges.Length == 2 ? ranges[1] : surface.Axes[1].Labels;
        return surface.Extend(ranges[0], secondRange);
    }
}
