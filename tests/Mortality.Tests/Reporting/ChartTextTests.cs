using System.Xml.Linq;

namespace Mortality.Tests.Reporting;

public class ChartTextTests
{
    // Chromium's widths of these texts in DejaVu Sans at 12 pixels.
    [Theory]
    [InlineData("99.5% quantile 15.66", 129.04)]
    [InlineData("Period table of 2020", 121.36)]
    [InlineData("Österreich, Männer", 114.96)]
    public void Text_is_measured_as_wide_as_the_widest_usual_font(string text, double pixels) =>
        RoomyTextMeasurer.WidthOf(text, fontSize: 12, fontWeight: 400).Should().BeInRange(pixels, 1.1 * pixels);

    [Fact]
    public void A_legend_is_under_no_clip_but_the_lines_still_are()
    {
        LifeTable table = Simulated.Country.PeriodLifeTable(2020);

        XElement[] elements = [.. XElement.Parse(table.PlotSurvival().ToSvg()).Descendants()];

        XElement legend = elements.Single(element => element.Name.LocalName == "text" && element.Value == table.Name);
        XElement line = elements.Where(element => element.Name.LocalName == "polyline").MaxBy(LengthOfPoints)!;
        legend.Ancestors().Attributes("clip-path").Should().BeEmpty();
        line.Ancestors().Attributes("clip-path").Should().NotBeEmpty();

        static int LengthOfPoints(XElement polyline) => polyline.Attribute("points")!.Value.Length;
    }

    [Fact]
    public void Only_a_title_that_would_pass_the_edge_gets_a_smaller_font()
    {
        Chart chart = Simulated.Model.PlotKt();
        double usual = SizeOfTitle(chart);

        chart.Model.Title = new string('W', 60);

        usual.Should().Be(15);
        (60 * SizeOfTitle(chart)).Should().BeInRange(0.7 * chart.Width, chart.Width);
    }

    [Fact]
    public void A_long_name_is_cut_and_the_figures_after_it_are_not()
    {
        var counts = new ExperienceSurface(Simulated.Country.ObservedDeaths, Simulated.Country.Exposures);
        MortalityData data = MortalityData.FromExperience(counts, new() { Population = new string('n', 200) });

        Chart chart = data.FitLeeCarter().Project(horizon: 5).PlotKt();

        chart.Model.Subtitle.Should().Match("nnn*n...n*n, both sexes. Fan: 50%, 80%, 95%");
    }

    private static double SizeOfTitle(Chart chart)
    {
        IEnumerable<XElement> texts = XElement
            .Parse(chart.ToSvg())
            .Descendants()
            .Where(each => each.Name.LocalName == "text");
        return (double)texts.Single(text => text.Value == chart.Model.Title).Attribute("font-size")!;
    }
}
