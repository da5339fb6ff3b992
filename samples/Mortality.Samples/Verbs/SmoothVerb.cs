namespace Mortality.Samples;

internal sealed class SmoothVerb()
    : Verb(
        "smooth",
        "A portfolio's log death rates, or any series or grid, smoothed with bands.",
        "A table of age[,duration],deaths,exposure or of x[,z],y[,weight]."
    )
{
    private static readonly Option<InclusiveRange[]> Extend = Flag.Parsed(
        "--extend",
        "A-B[,C-D]",
        "Carry the fit to these labels.",
        text => Array.ConvertAll(text.Split(','), Flag.RangeIn),
        "a range for each axis, such as 60-109,0-19"
    );

    private static readonly Option<string> Out = new("--out")
    {
        HelpName = "FILE",
        Description = "Also write an HTML report to this file.",
    };

    protected override IEnumerable<Option> Options =>
        [.. SmoothingFlags.All, Extend, Out, ProjectionFlags.Levels, FileFlags.SexToRead, .. FileFlags.All];

    protected override void Run(Call call)
    {
        Observations observations = Observations.Load(call.Path, FileFlags.Read(call));
        SmoothingFit fit = call.Terminal.WithProgress("Smoothing", progress =>
            observations.Smooth(SmoothingFlags.Read(call), progress)
        );
        fit = (fit, call.Get(Extend)) switch
        {
            (_, null or []) => fit,
            (SmoothedCurve curve, [var labels]) => curve.Extend(labels),
            (SmoothedSurface surface, [var x]) => surface.Extend(x, surface.Axes[1].Labels),
            (SmoothedSurface surface, [var x, var z]) => surface.Extend(x, z),
            _ => throw new UsageException(
                $"--extend takes one range for each axis, and the data have {fit.Axes.Count}."
            ),
        };
        if (call.Get(Out) is { } path)
            call.Save(fit.ToReport(new() { Level = ProjectionFlags.Level(call) }), path);
        call.Write(() => fit.ToSheet(ProjectionFlags.Level(call)), fit.ToSummarySheet, fit.Notes);
    }
}
