using Mortality.Valuation;
using OxyPlot;

namespace Mortality.Reporting;

/// <summary>A dot at the ratio of each band, on a line between its bounds.</summary>
internal static class ExperienceChart
{
    private const double DotSize = 4;

    // Lives and amounts stand this share of a band to either side of its middle.
    private const double Offset = 0.12;

    // The bounds of a thin band may run to many times its ratio, and would flatten all the others.
    private const double TopOverWhole = 2.5;

    private static readonly Look Lives = new("lives", Colours.Blue, MarkerType.Circle);
    private static readonly Look Amounts = new("amounts", Colours.Red, MarkerType.Diamond);

    public static Chart Draw(ExperienceStudy study)
    {
        var canvas = new Canvas(
            title: Invariant($"Actual over expected deaths, with {Percent(study.Options.Level)} bounds"),
            subtitle: $"{Subjects.Of(study)}, against {study.Basis.Name}",
            xTitle: Captions.Age,
            yTitle: "Actual over expected"
        );
        SetAxes(canvas, study);
        canvas.HorizontalRule(1);

        double offset = study.ByAmounts is null ? 0 : Offset * study.Options.BandWidth;
        DrawRatios(canvas, study, band => band.ByLives, -offset, Lives);
        if (study.ByAmounts is not null)
            DrawRatios(canvas, study, band => band.ByAmounts!, offset, Amounts);
        return canvas.ToChart();
    }

    private static void SetAxes(Canvas canvas, ExperienceStudy study)
    {
        IEnumerable<ExperienceRatio> ratios = study
            .Bands.SelectMany(band => new[] { band.ByLives, band.ByAmounts })
            .OfType<ExperienceRatio>();
        double highestBound = ratios.Select(ratio => ratio.Upper).Append(1).Max();
        double highestRatio = ratios.Select(ratio => ratio.Ratio).Append(1).Max();
        double limit = Math.Max(highestRatio, TopOverWhole * Math.Max(1, study.ByLives.Ratio));

        canvas.Y.Minimum = 0;
        canvas.Y.Maximum = 1.05 * Math.Min(highestBound, limit);
        canvas.X.Minimum = study.Whole.Ages.First - 1;
        canvas.X.Maximum = study.Whole.Ages.Last + 2;
    }

    private static void DrawRatios(
        Canvas canvas,
        ExperienceStudy study,
        Func<ExperienceBand, ExperienceRatio> ratioOf,
        double offset,
        Look look
    )
    {
        List<DataPoint> dots = [];
        foreach (ExperienceBand band in study.Bands)
        {
            ExperienceRatio ratio = ratioOf(band);
            double middle = band.Ages.First + band.Ages.Count / 2.0 + offset;
            canvas.Line(
                [new DataPoint(middle, ratio.Lower), new DataPoint(middle, ratio.Upper)],
                look.Colour,
                thickness: 1.2
            );
            dots.Add(new DataPoint(middle, ratio.Ratio));
        }

        string name = Invariant($"By {look.Measure}: {ratioOf(study.Whole).Ratio:F2} in all");
        canvas.Dots(dots, look.Colour, name, DotSize, look.Marker);
    }

    private sealed record Look(string Measure, OxyColor Colour, MarkerType Marker);
}
