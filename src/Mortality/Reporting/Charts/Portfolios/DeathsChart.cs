using Mortality.Valuation;
using OxyPlot;
using OxyPlot.Series;

namespace Mortality.Reporting;

/// <summary>A bar for the deaths of each band, and a mark at those that were expected.</summary>
internal static class DeathsChart
{
    public static Chart Draw(ExperienceStudy study)
    {
        var canvas = new Canvas("Where the deaths are", Subjects.Of(study), Captions.Age, "Deaths in the band");
        canvas.Y.Minimum = 0;
        canvas.Bars(study.Bands.Select(ActualBar), Colours.PaleBlue, "Actual");
        canvas.Dots(study.Bands.Select(ExpectedPoint), Colours.Ink, "Expected", size: 3.5);
        return canvas.ToChart();
    }

    private static RectangleBarItem ActualBar(ExperienceBand band) =>
        new(x0: band.Ages.First, y0: 0, x1: band.Ages.Last + 1, y1: band.ByLives.Actual);

    private static DataPoint ExpectedPoint(ExperienceBand band) =>
        new(band.Ages.First + band.Ages.Count / 2.0, band.ByLives.Expected);
}
